package dev.episodes.input;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

class MangledInputTest {
  private static final Map<String, String> CLEAN =
      new TreeMap<>(
          Map.of(
              "a.txt", "Some café text.\nAnd more.\n",
              "a.tsv", "good\tfine film\nbad\tdull film\n",
              "a.csv", "case,time,event\n1,10,a\n1,12.5,\"b\"\n2,-3,c\n",
              "dates.csv", "date;time;event\n13/02/2024;09:30:00;a\n01/03/2024;9:30 PM;b\n",
              "zoned.csv", "time,event\n2024-02-01T09:30:00.5+01:00,a\n1 Feb 2024 10:00 GMT,b\n",
              "a.jsonl", "{\"id\":\"1\",\"events\":[\"a\",\"b\"],\"times\":[1,2e1]}\n",
              "rows.jsonl",
                  "{\"case\":1,\"time\":1.5,\"event\":\"a\\u00e9\"}\n{\"case\":1,\"time\":2,\"event\":\"b\"}\n",
              "a.spmf", "@ITEM=1=x\n@ITEM=2=y\n<1> 1 2 -1 2 -1 -2\n",
              "a.log",
                  "2024-02-01 09:30:00,123 INFO [main] a.B: Read 3 of /x/y\n\tat a.B.c\n2024-02-01 09:30:01,000 WARN [main] a.B: k=v 0x1f\n",
              "syslog", "Feb  1 09:30:00 host a[1]: up 1\nFeb  1 09:30:02 host a[1]: down\n"));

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
  Arbitrary<String> names() {
    return Arbitraries.of(CLEAN.keySet());
  }

  @Property(seed = "12", tries = 4_000, edgeCases = EdgeCasesMode.NONE)
  void endsInAResultOrOurOwnError(
      @ForAll("names") String name,
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int edits)
      throws IOException {
    Random random = new Random(seed);
    StringBuilder bytes =
        new StringBuilder(new String(CLEAN.get(name).getBytes(UTF_8), StandardCharsets.ISO_8859_1));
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
