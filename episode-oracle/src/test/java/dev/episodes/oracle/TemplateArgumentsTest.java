package dev.episodes.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.Episodes;
import dev.episodes.Findings;
import dev.episodes.sequence.Corpus;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@EpisodeCorpus(resource = "words/a.txt")
class TemplateArgumentsTest {
  static Stream<Arguments> namedFindings() {
    return Stream.of(Arguments.of("[own]", Episodes.mine(Corpus.of("own"))));
  }

  @ParameterizedTest
  @MethodSource("namedFindings")
  void anArgumentIsLeftToItsSourceAndTheRestInjected(
      String name, Findings argument, Findings injected) {
    assertThat(argument.corpus()).hasToString(name);
    assertThat(injected.corpus()).hasToString("[one two]");
  }

  @ParameterizedTest
  @ValueSource(strings = "[one two]")
  void aCorpusAfterTheArgumentsIsInjected(String expected, Corpus corpus) {
    assertThat(corpus).hasToString(expected);
  }
}
