package dev.episodes.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.episodes.maven.Declared.Spec;
import dev.episodes.sequence.EpisodesException;
import java.io.StringReader;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclaredTest {
  @Test
  void everyParameterIsDeclaredToMaven() {
    assertThat(
            Stream.of(CorpusMojo.class, AssessmentMojo.class, DecodeMojo.class, ReportMojo.class)
                .flatMap(mojo -> Stream.of(mojo.getDeclaredFields())))
        .map(Field::getName)
        .containsAll(Layer.NAMES);
  }

  @Test
  void anEntryBeatsItsExecutionWhichBeatsThePlugin() throws Exception {
    Declared declared =
        declared(
            "<maxGap>1</maxGap><tick>7</tick>",
            execution(
                "mine",
                "<maxGap>2</maxGap><corpora><corpus><name>a</name></corpus><corpus><name>b</name><maxGap>3</maxGap></corpus></corpora>"));
    assertThat(declared.ofCommandLine("verify", null))
        .map(Spec::values)
        .containsExactly(
            Map.of("name", "a", "maxGap", "2", "tick", "7"),
            Map.of("name", "b", "maxGap", "3", "tick", "7"));
  }

  @Test
  void verifyAddsItsSettingsToTheCorpusThatIsMined() throws Exception {
    Declared declared =
        declared(
            "",
            execution("mine", "<name>a</name><corpus>x</corpus>")
                + execution("mine", "<name>b</name>")
                + execution("verify", "<name>a</name><seed>5</seed>"));
    assertThat(declared.ofCommandLine("verify", null))
        .map(Spec::values)
        .containsExactly(Map.of("name", "a", "corpus", "x", "seed", "5"), Map.of("name", "b"));
  }

  @Test
  void aCorpusThatOnlyAnotherGoalNamesIsFound() throws Exception {
    assertThat(
            declared("", execution("verify", "<corpus>x</corpus>")).ofCommandLine("report", null))
        .map(Spec::values)
        .containsExactly(Map.of("corpus", "x"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <maxgap>2</maxgap>                                       | Did you mean maxGap?
      <corpora><corpus><analyser>x</analyser></corpus></corpora> | Did you mean analyzer?
      <corpus><name>a</name></corpus>                          | belong in <corpora>
      <corpora><corpus>src</corpus></corpora>                  | <path>
      <corpus>a</corpus><corpus>b</corpus>                     | set twice
      """)
  void aMistakeInThePomIsNotIgnored(String configuration, String message) {
    assertThatThrownBy(() -> declared(configuration, ""))
        .isInstanceOf(EpisodesException.class)
        .hasMessageContaining(message);
  }

  private static String execution(String goal, String configuration) {
    return "<execution><goals><goal>"
        + goal
        + "</goal></goals><configuration>"
        + configuration
        + "</configuration></execution>";
  }

  private static Declared declared(String configuration, String executions) throws Exception {
    String pom =
        "<project><build><plugins><plugin><groupId>dev.episodes</groupId><artifactId>episode-maven-plugin</artifactId><configuration>"
            + configuration
            + "</configuration><executions>"
            + executions
            + "</executions></plugin></plugins></build></project>";
    return new Declared(
        new MavenProject(new MavenXpp3Reader().read(new StringReader(pom))),
        UnaryOperator.identity());
  }
}
