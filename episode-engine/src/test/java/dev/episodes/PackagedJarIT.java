package dev.episodes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.input.Analysis;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Checks the jar that users get, in which the libraries are bundled and trimmed. */
class PackagedJarIT {
  private static final Path JAR =
      Path.of(
          URI.create(
              Analysis.class.getProtectionDomain().getCodeSource().getLocation().toString()));
  private static final Path CLASSES = Path.of("target/classes");

  @Test
  void noEntryCanClashWithAnotherJars() throws IOException {
    assertThat(entries())
        .anyMatch(name -> name.startsWith("dev/episodes/bundled/"))
        .as("entries that need a relocation or a filter in the POM")
        .allMatch(name -> name.matches("(dev/episodes|META-INF/(bundled|maven))/.*|.*MANIFEST.MF"));
  }

  @Test
  void theJarStaysWithinItsBudget() throws IOException {
    assertThat(Files.size(JAR)).isLessThan(8_000_000);
  }

  @Test
  void everyBundledLibraryHasItsLicence() throws IOException {
    List<String> entries = entries();
    String readme = Files.readString(CLASSES.resolve("META-INF/bundled/README.txt"));
    assertThat(libraries()).hasSizeGreaterThan(5);
    for (String library : libraries()) {
      String name = Path.of(library).getFileName().toString().replace(".jar", "");
      if (!readme.contains(name.replaceFirst("-\\d.*", "") + " holds none")) {
        assertThat(entries)
            .as("a licence for %s, or a line in META-INF/bundled/README.txt", name)
            .anyMatch(entry -> entry.startsWith("META-INF/bundled/" + name + "/META-INF/LICENSE"));
      }
    }
  }

  /** Returns the jars that were bundled. */
  private static List<String> libraries() throws IOException {
    return List.of(Files.readString(Path.of("target/bundled.txt")).split(File.pathSeparator, -1));
  }

  private static List<String> entries() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      return jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }
}
