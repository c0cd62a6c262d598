package dev.episodes.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.Episodes;
import dev.episodes.sequence.Corpus;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small logs and timed tables after faults that were seen in real ones. */
class LogCasesTest extends Folder {
  private static final Path CASES = Path.of("src/test/resources/cases");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      logstash.json          |  1 |  8 x 'Order <*> received' -1-> 'Payment for order <*> accepted' -1-> 'Parcel <*> handed over'
      spring-interleaved.log | 40 | 40 x 'Order <*> received' -1-> 'Payment for order <*> accepted' -1-> 'Parcel <*> handed over'
      logfmt.log             |  8 |  8 x 'order received' -1-> 'payment was accepted' -1-> 'parcel handed to carrier'
      access.log             |  8 |  8 x 'POST /login 302' -1-> 'GET /cart 200' -1-> 'POST /checkout 500'
      status-words.log       |  1 |  8 x 'POST /orders returned 201' -1-> 'GET /stock returned 200' -1-> 'POST /payments returned 500'
      epoch-millis.csv       |  8 |  8 x reserve -1-> charge -1-> ship
      """)
  void theFlowIsFound(String name, int sequences, String flow) {
    Corpus corpus = read(CASES.resolve(name));
    assertThat(corpus.sequenceCount()).isEqualTo(sequences);
    assertThat(corpus.timeScale().format(corpus.time(0))).startsWith("2024-03-14T09:00:00");
    assertThat(Episodes.mine(corpus).episodes())
        .map(row -> row.frequency() + " x " + row.episode())
        .containsExactly(flow);
    assertThat(notices).noneMatch(notice -> notice.startsWith("warning"));
  }

  @Test
  void aNamedMessageFieldIsMaskedUnlessMaskingIsOff() {
    Path file = CASES.resolve("logstash.json");
    assertThat(read(file, "eventColumn=message")).isEqualTo(read(file));
    assertThat(read(file, "eventColumn=message", "masking=false").alphabet().names()).hasSize(24);
  }

  @Test
  void aPackedStampIsReadUnderAPatternToo() {
    Path file = CASES.resolve("hdfs-stamp.log");
    Corpus byLayout =
        read(file, "logPattern=^(?<time>\\d+ \\d+) .*: (?<event>.* (?<sequence>blk_\\d+))");
    assertThat(byLayout).isEqualTo(read(file, "sequencePattern=blk_-?\\d+"));
    assertThat(byLayout.sequenceCount()).isEqualTo(8);
    assertThat(byLayout.timeScale().format(byLayout.time(0))).isEqualTo("2024-03-14T09:00:00");
  }

  @Test
  void numbersThatAreTakenForDatesGetANotice() {
    read(CASES.resolve("epoch-millis.csv"));
    assertThat(notices).anyMatch(notice -> notice.contains("taken for dates, in milliseconds"));
  }

  @Test
  void weeksAreDates() {
    assertThat(read(CASES.resolve("weeks.csv"), "timeFormat=YYYY-'W'ww-e HH:mm"))
        .hasToString(
            "[first@2024-01-01T09:00:00 second@2024-01-05T07:00:00 third@2024-01-08T08:00:00]");
  }
}
