package dev.episodes.maven.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FingerprintTest {
  @TempDir Path folder;

  /** The learned search has no use for maxGap, but the manifest records it. */
  @ParameterizedTest
  @ValueSource(strings = {"fixed", "learned"})
  void maxGapIsAChangeAndThreadsAreNone(String gaps) {
    fingerprint(Map.of("gaps", gaps)).save();
    assertThat(fingerprint(Map.of("gaps", gaps, "threads", "7")).change()).isEmpty();
    assertThat(fingerprint(Map.of("gaps", gaps, "maxGap", "5")).change())
        .contains("a parameter has changed");
  }

  private Fingerprint fingerprint(Map<String, String> parameters) {
    return new Fingerprint(folder, Settings.of(parameters), List.of(), "1");
  }
}
