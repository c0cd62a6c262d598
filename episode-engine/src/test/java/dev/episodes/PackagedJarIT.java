package dev.episodes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.input.Analysis;
import dev.episodes.input.text.Languages;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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
  private static final String TEXT =
      "The running dogs' l'été des chevaux, Häuser und Straßen; книгами читали; کتابها خواندیم"
          + " الكتب والمدارس βιβλία İstanbul'da किताबें বইগুলো புத்தகங்கள் పుస్తకాలు գրքերը"
          + " 東京都の図書館 한국어 หนังสือเรียน canções naciones kirjoissa könyvekben 3.14";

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

  @Test
  void everyAnalyzerGivesWhatTheWholeOfLuceneGives() throws Exception {
    List<URL> unbundled = new ArrayList<>(List.of(CLASSES.toUri().toURL()));
    for (String library : libraries()) {
      unbundled.add(Path.of(library).toUri().toURL());
    }
    try (URLClassLoader whole = loader(unbundled);
        URLClassLoader alone = loader(List.of(JAR.toUri().toURL()))) {
      for (String analyzer :
          Stream.concat(Stream.of(Analysis.STANDARD), Languages.names().stream()).toList()) {
        assertThat(tokens(alone, analyzer))
            .as(analyzer)
            .isNotEmpty()
            .isEqualTo(tokens(whole, analyzer));
      }
    }
  }

  private static List<Object> tokens(ClassLoader loader, String analyzer) throws Exception {
    Class<?> type = loader.loadClass(Analysis.class.getName());
    Object analysis = type.getMethod("of", String.class).invoke(null, analyzer);
    return List.copyOf((List<?>) type.getMethod("tokens", String.class).invoke(analysis, TEXT));
  }

  private static URLClassLoader loader(List<URL> path) {
    return new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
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
