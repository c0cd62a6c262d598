package dev.episodes.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.Episodes;
import dev.episodes.sequence.Corpus;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files after faults that were seen in real ones. */
class FileCasesTest extends Folder {
  private static final Path CASES = Path.of("src/test/resources/cases");

  @ParameterizedTest
  @CsvSource({
    "total-row.csv, 8, reserve -1-> charge -1-> ship",
    "traceid-missing.json, 9, reserve -1-> charge -1-> ship",
    "orders.xes, 8, reserve -1-> charge -1-> ship",
    "zipkin.json, 8, reserve -1-> charge -1-> ship",
    "otlp.json, 8, reserve -1-> charge -1-> ship",
    "activityid.csv, 8, 1 -1-> 2 -1-> 3",
    "lifecycle.csv, 8, reserve+start -1-> reserve+complete -1-> charge+start -1-> charge+complete -1-> ship+start -1-> ship+complete"
  })
  void theFlowIsFoundEightTimes(String name, int sequences, String flow) {
    Corpus corpus = read(CASES.resolve(name));
    assertThat(corpus.sequenceCount()).isEqualTo(sequences);
    assertThat(Episodes.mine(corpus).episodes())
        .map(row -> row.frequency() + " x " + row.episode())
        .containsExactly("8 x " + flow);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      posts                | for-sale/4 (line 1): replaced bytes that are not UTF-8, in 1 line
      posts                | hockey/4: looks like format labelled, but is read as text
      one-bad-byte.log     | one-bad-byte.log (line 7): replaced bytes that are not UTF-8, in 1 line
      total-row.csv        | total-row.csv: set aside 1 record, starting at line 26: there is no value for "activity"
      traceid-missing.json | traceid-missing.json: no traceId in 1 record, starting at line 1; kept apart
      """)
  void whatIsOddGetsAWarningWithItsPlace(String name, String warning) {
    read(CASES.resolve(name));
    assertThat(notices).anyMatch(notice -> notice.startsWith("warning: " + warning));
  }

  @Test
  void oddPostsAreDocumentsLikeTheOthers() {
    Corpus corpus = read(CASES.resolve("posts"));
    assertThat(
            IntStream.range(0, corpus.sequenceCount()).mapToObj(s -> corpus.label(s).orElseThrow()))
        .hasSize(10)
        .containsOnly("for-sale", "hockey");
  }

  @Test
  void linesOfIdsAreSequences() {
    assertThat(read(CASES.resolve("id-lines")).sequenceCount()).isEqualTo(12);
    assertThat(read(CASES.resolve("id-lines"), "format=text").sequenceCount()).isOne();
  }

  @Test
  void aZipIsReadLikeAFolder() {
    assertThat(read(CASES.resolve("export.zip"))).isEqualTo(read(CASES.resolve("funnel.csv")));
  }

  @Test
  void numbersInJsonKeepTheirSpelling() {
    Corpus corpus = read(CASES.resolve("versions.jsonl"));
    assertThat(IntStream.range(0, corpus.sequenceCount()).mapToObj(corpus::id))
        .containsExactly("1.10", "1.1", "100.0");
  }
}
