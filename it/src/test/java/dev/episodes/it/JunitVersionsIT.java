package dev.episodes.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("ci")
class JunitVersionsIT {
  @ParameterizedTest
  @ValueSource(strings = {"5.10.2", "5.14.5", "6.1.3"})
  void theOracleWorksOnTheProjectsJunit(String version) throws IOException {
    Build build = Build.of("ci-projects/junit-versions");
    String reports = "target/reports/" + version;
    assertThat(build.read(reports + "/example.StatementsTest.txt"))
        .contains("Tests run: 4, Failures: 1, Errors: 0", "isFalse", "lock is forbidden");
    assertThat(build.read(reports + "/example.NoEngineTest.txt"))
        .contains("Tests run: 1, Failures: 0, Errors: 1", "Add net.jqwik:jqwik-engine")
        .contains("@Lossless on NoEngineTest:", "@ForbidEpisode on NoEngineTest.neverRuns:");
  }
}
