package dev.episodes.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.Episodes;
import dev.episodes.encoding.Archive;
import dev.episodes.encoding.JsonLinesWriter;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.EpisodesException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

class MangledInputTest {
  /** A clean file of each kind that is read. */
  private static final Path SAMPLES = Path.of("src/test/resources/samples");

  private static final List<String> PIECES =
      List.of(
          "\"",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          "\0",
          "\377",
          "\303",
          "\357\273\277",
          "\37\213",
          "-",
          ":",
          "|",
          "{",
          "[",
          "]",
          "}",
          "<",
          ">",
          " ",
          "9",
          "99999999999999999999",
          "e999",
          "\\ud800",
          "null",
          ".",
          "/",
          "=",
          "\33[");

  @Provide
  Arbitrary<String> names() throws IOException {
    try (Stream<Path> files = Files.list(SAMPLES)) {
      return Arbitraries.of(files.map(file -> file.getFileName().toString()).sorted().toList());
    }
  }

  @Property(seed = "12", tries = 6_000, edgeCases = EdgeCasesMode.NONE)
  void endsInAResultOrOurOwnError(
      @ForAll("names") String name,
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int edits)
      throws IOException {
    Random random = new Random(seed);
    StringBuilder bytes =
        new StringBuilder(Files.readString(SAMPLES.resolve(name), StandardCharsets.ISO_8859_1));
    for (int i = 0; i < edits; i++) {
      int at = random.nextInt(bytes.length() + 1);
      bytes.replace(
          at,
          at + (random.nextInt(20) == 0 ? 99 : random.nextInt(3)),
          random.nextInt(5) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
    }
    Path file = Files.createDirectories(Path.of("target/mangled")).resolve(name);
    Files.writeString(file, bytes, StandardCharsets.ISO_8859_1);
    Format format =
        random.nextInt(4) == 0
            ? List.of(Format.values()).get(random.nextInt(Format.values().length))
            : Format.AUTO;
    boolean read = true;
    try {
      Corpus corpus = CorpusReader.read(file, InputSettings.builder().format(format).build());
      assertThat(Archive.read(Archive.toBytes(Episodes.mine(corpus).table())).corpus())
          .isEqualTo(corpus);
      JsonLinesWriter.write(corpus, OutputStream.nullOutputStream());
    } catch (EpisodesException e) {
      assertThat(e.getMessage()).contains(name).doesNotContain("\n", "Exception");
      read = false;
    }
    Statistics.collect(read);
    Statistics.coverage(
        cases -> {
          cases.check(true).percentage(share -> share > 10);
          cases.check(false).percentage(share -> share > 10);
        });
  }
}
