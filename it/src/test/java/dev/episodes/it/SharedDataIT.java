package dev.episodes.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("shared-data")
class SharedDataIT {
  @Test
  void aProjectOutsideTheCheckoutPackagesAndVerifiesR8(@TempDir Path scratch) throws Exception {
    Path data =
        Path.of(System.getProperty("checkout")).resolve(System.getProperty("episodes.data"));
    Build build = Build.of("projects/defaults").copyTo(scratch);
    build.passes(
        "package",
        "episodes:verify",
        "-Depisodes.corpus=" + data.resolve("data/r8/train.tsv"),
        "-Depisodes.analyzer=whitespace");
    assertThat(build.jar().get("default/dictionary.txt")).hasLineCount(1_814);
  }
}
