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
      20240201T093000Z              |                          | 2024-02-01T09:30:00Z
      1.2.2024 9.30.00              |                          | 2024-02-01T09:30:00
      2024-02-01T10:30+01:00[Europe/Paris] |                   | 2024-02-01T09:30:00Z
      1-Feb-24 9:30 p.m.            |                          | 2024-02-01T21:30:00
      1706779800                    |                          | 2024-02-01T09:30:00Z
      1706779800.25                 |                          | 2024-02-01T09:30:00.25Z
      1706779800250                 |                          | 2024-02-01T09:30:00.25Z
      1706779800250000              |                          | 2024-02-01T09:30:00.25Z
      1706779800250000000           |                          | 2024-02-01T09:30:00.25Z
      1706779800                    | timeFormat=number        | 1706779800
      1706779800                    | tick=1                   | 1706779800
      20240201093000                |                          | 20240201093000
      2024-W05-4 09:30              | timeFormat=YYYY-'W'ww-e HH:mm | 2024-02-01T09:30:00
      2025-W01-1                    | timeFormat=yyyy-'W'ww-e  | 2024-12-30T00:00:00
      2020-W53-7                    | timeFormat=YYYY-'W'ww-e  | 2021-01-03T00:00:00
      2024 5 Sun                    | timeFormat=YYYY w EEE    | 2024-02-04T00:00:00
      202405                        | timeFormat=YYYYww        | 2024-01-29T00:00:00
      2024-12-30                    | timeFormat=YYYY-MM-dd    | 2024-12-30T00:00:00
      2024-032 09:30                | timeFormat=yyyy-DDD HH:mm | 2024-02-01T09:30:00
      032 09:30                     | timeFormat=DDD HH:mm     | 2000-02-01T09:30:00
      01.02.99                      | timeFormat=dd.MM.yy      | 1999-02-01T00:00:00
      680201                        | timeFormat=yyMMdd        | 2068-02-01T00:00:00
      2024-10-27 02:30+01:00 Europe/Paris | timeFormat=yyyy-MM-dd HH:mmXXX VV | 2024-10-27T01:30:00Z
      2024-10-27 02:30 CET          | timeFormat=yyyy-MM-dd HH:mm z | 2024-10-27T01:30:00Z
      2024-10-27 02:30 CEST         | timeFormat=yyyy-MM-dd HH:mm z | 2024-10-27T00:30:00Z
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
      1706779800~1706779800250 | line 3 | timeFormat to number
      1~2024-02-01           | line 3 | Spell all times alike
      9223372036854775808    | line 2 | 64 bits
      """)
  void doubtIsAnError(String times, String line, String cure) {
    assertRefused(file(times), line, cure);
  }

  @ParameterizedTest
  @CsvSource({
    "EEE HH:mm, a weekday without",
    "ww-e HH:mm, a week without",
    "yyyy-MM W, a week of the month",
    "yyyy Q HH:mm, a quarter",
    "yyyy HH:mm, a year without"
  })
  void aFormatWhoseFieldsFixNoDateIsRefused(String format, String cause) {
    assertThatThrownBy(() -> InputSettings.builder().timeFormat(format))
        .hasMessageContainingAll(cause, "fixes no date");
  }

  @Test
  void wholeSequencesKeepTheirNumbers() {
    assertThat(read(write("a.jsonl", "{\"events\":[\"a\"],\"times\":[1706779800]}")))
        .hasToString("[a@1706779800]");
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
    "0.5~2.25,tick=finest,175",
    "0.5~2.25,gaps=learned,175",
    "0.50~2.50,gaps=learned,20",
    "10:00:00.9~10:00:02.1,gaps=learned,1",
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
  void aTickThatIsSetCountsWithLearnedGapsToo() {
    assertThat(read(file("0.5~2.25"), "gaps=learned", "tick=position").gap(0, 1)).isEqualTo(1);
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
