package dev.episodes.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.input.text.Languages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A stored dictionary names its analyzer, which must go on giving the tokens that it gave when it
 * was released. This guards against a newer Lucene, and against a class trimmed from the jar.
 */
class AnalyzersTest {
  private static final Path FOLDER = Path.of("src/test/resources/analyzers");

  @Test
  void everyAnalyzerGivesTheTokensThatItAlwaysGave() throws IOException {
    String text = Files.readString(FOLDER.resolve("text.txt"));
    List<String> lines =
        Stream.concat(Stream.of(Analysis.STANDARD), Languages.names().stream())
            .map(name -> name + "\t" + String.join(" ", Analysis.of(name).tokens(text)))
            .toList();
    assertThat(lines).containsExactlyElementsOf(Files.readAllLines(FOLDER.resolve("tokens.tsv")));
  }
}
