package dev.episodes.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.episodes.Episodes;
import dev.episodes.encoding.Archive;
import dev.episodes.sequence.Corpus;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimesTest extends Folder {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,5~2,25                      |                          | 1.5
      1.234,5                       |                          | 1234.5
      1e3                           |                          | 1000
      1.234                         | timeFormat=decimal-comma | 1234
      2024-02-01T09:30:00Z          |                          | 2024-02-01T09:30:00Z
      2024-02-01 10:30:00,5 +0100   |                          | 2024-02-01T09:30:00.5Z
      2024/2/1                      |                          | 2024-02-01T00:00:00
      01.02.2024 9:30               |                          | 2024-02-01T09:30:00
      01/02/2024~13/02/2024         |                          | 2024-02-01T00:00:00
      2/1/24 9:30 PM~2/13/24 1:00 AM |                         | 2024-02-01T21:30:00
      01/02/2024                    | timeFormat=month-first   | 2024-01-02T00:00:00
      Thu, 1 Feb 2024 09:30:00 GMT  |                          | 2024-02-01T09:30:00Z
      February 1st, 2024            |                          | 2024-02-01T00:00:00
      1. März 2024                  |                          | 2024-03-01T00:00:00
      01022024                      | timeFormat=ddMMyyyy      | 2024-02-01T00:00:00
      86400500                      | timeFormat=epoch-millis  | 1970-01-02T00:00:00.5Z
      """)
  void timesAreReadAsSpelled(String times, String parameter, String first) {
    Corpus corpus = read(file(times), parameter);
    assertThat(corpus.timeScale().format(corpus.time(0))).isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      01/02/2024~03/04/2024  | line 2 | day-first, month-first
      13/02/2024~02/14/2024  | line 3 | the other way round
      1.234                  | line 2 | decimal-point or decimal-comma
      2024-02-30             | line 2 | that exists
      1~2024-02-01           | line 3 | Spell all times alike
      9223372036854775808    | line 2 | 64 bits
      """)
  void doubtIsAnError(String times, String line, String cure) {
    assertRefused(file(times), line, cure);
  }

  @Test
  void aDateAndATimeInTwoColumnsAreOne() {
    assertThat(read(write("a.csv", "Date,Time,Event\n2024-02-02,01:00,b\n2024-02-01,23:00,a\n")))
        .hasToString("[a@2024-02-01T23:00:00 b@2024-02-02T01:00:00]");
  }

  @ParameterizedTest
  @CsvSource({
    "10~40,,30",
    "10~40,tick=10,3",
    "-1~1,tick=10,1",
    "10~40,tick=position,1",
    "0.5~2.5,,1",
    "1~2,tick=0.25,4",
    "10:00:00.9~10:00:02.1,tick=1s,2",
    "10:00~12:00,tick=30m,4"
  })
  void theTickSetsTheGapAndTheArchiveKeepsTheTimes(String times, String parameter, int gap) {
    Corpus corpus = read(file(times), parameter);
    assertThat(corpus.gap(0, 1)).isEqualTo(gap);
    assertThat(Archive.read(Archive.toBytes(Episodes.mine(corpus).table())).corpus())
        .isEqualTo(corpus)
        .hasToString(read(file(times)).toString());
  }

  @Test
  void aTickThatHidesAllEpisodesGetsAdvice() {
    assertThat(TickAdvice.of(read(file("0~1000~2000~3500")), 3).orElseThrow())
        .contains("100% of the gaps", "tick=1000");
    assertThat(TickAdvice.of(read(file("0~1~2~3500")), 3)).isEmpty();
    assertThatThrownBy(() -> read(file("1~2"), "tick=1s")).hasMessageContaining("epoch-seconds");
  }

  private Path file(String times) {
    return write("a.csv", "event;time\na;" + times.replace("~", "\nb;") + "\n");
  }
}
