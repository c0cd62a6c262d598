package dev.episodes.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.sequence.Corpus;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogSequencesTest extends Folder {
  private static final String STAMP = "2024-02-01 09:30:00 ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "INFO 1 --- [shop] [exec-1] [0af7651916cd43dd8448eb211c80319#-b7ad6b7169203331] a.B : @",
        "INFO 1 --- [exec-1] [5f3a9c1077aa4b1#                -5f3a9c1077aa4b1f] a.B : @",
        "INFO [shop,5f3a9c1077aa4b1#,5f3a9c1077aa4b1f,true] 1 --- [exec-1] a.B : @",
        "[main] INFO a.B [traceId=t#, spanId=s] - @",
        "[main] INFO trace_id=t# a.B - @",
        "INFO [X-Request-Id: r#] a.B - @",
        "INFO [3f2a9c10-77aa-4b1e-9c3d-0123456789a#] @",
        "INFO a.B - @ correlation_id=#"
      })
  void anIdInAUsualPlaceSplitsTheLog(String layout) {
    assertTwoFlows(read(interleaved(STAMP + layout)));
    assertThat(read(interleaved(STAMP + layout), "sequenceColumn=none").sequenceCount()).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [exec-#] INFO [ann] a.B - @                  | sequenceColumn=thread            | exec-1
      [INFO] [exec-#] a.B - @                      | sequenceColumn=thread            | exec-1
      INFO 7 --- [shop] [ exec-#] [   ] a.[T] : @  | sequenceColumn=thread            | exec-1
      77 7# I Cart: @                              | sequenceColumn=thread            | 71
      INFO 7# --- [main] a.B : @                   | sequenceColumn=pid               | 71
      host cart[7#]: @                             | sequenceColumn=pid               | 71
      INFO [user_id=u#] a.B - @                    | sequenceColumn=userId            | u1
      INFO a.B - [instance: 7#] @                  | sequenceColumn=instance          | 71
      INFO a.B - @ blk_-7#                         | sequencePattern=blk_-?\\d+       | blk_-71
      INFO a.B - @ order 7#                        | sequencePattern=order (\\d+)     | 71
      INFO [x-7#] a.B - @                          | sequencePattern=(x)-(?<sequence>\\d+) | 71
      """)
  void aSettingSplitsTheLog(String layout, String setting, String firstId) {
    Corpus corpus = read(interleaved(STAMP + layout), setting);
    assertTwoFlows(corpus);
    assertThat(corpus.id(0)).isEqualTo(firstId);
    assertThat(notices).noneMatch(notice -> notice.startsWith("warning"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [exec-#] INFO a.B - @   | sequenceColumn=thread
      host cart[7#]: @        | sequenceColumn=pid
      INFO a.B - @ blk_-7#    | sequencePattern=blk_-?\\d+
      INFO a.B - @ Order 7#   | sequencePattern=(?i)order (-?\\d+)
      """)
  void aUsefulSettingIsSuggestedAndWorks(String layout, String setting) {
    Path file = interleaved(STAMP + layout);
    assertThat(read(file).sequenceCount()).isOne();
    assertThat(notices).anyMatch(notice -> notice.endsWith("try " + setting));
    assertTwoFlows(read(file, setting));
  }

  @Test
  void thePatternSearchesARecordsFurtherLines() {
    assertTwoFlows(read(interleaved(STAMP + "INFO @\n  in job-#"), "sequencePattern=job-\\d"));
  }

  @Test
  void aGroupOfLogPatternIsAField() {
    assertTwoFlows(
        read(
            interleaved("w# @"),
            "logPattern=(?<worker>\\S+) (?<event>.*)",
            "sequenceColumn=worker"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", "0", "00000000000000000000000000000000"})
  void recordsWithoutTheIdAreKeptApart(String none) {
    Corpus corpus = read(log("[traceId=" + none + "] up", "[traceId=a] open", "[traceId=a] close"));
    assertThat(sequences(corpus)).containsExactly(List.of("up"), List.of("open", "close"));
    assertThat(notices).anyMatch(notice -> notice.contains("no trace id in 1 record"));
  }

  @Test
  void idsThatStartLateStillSplitTheLog() {
    String start = (STAMP + "INFO starting\n").repeat(3_000);
    Corpus corpus = read(write("a.log", start + (STAMP + "INFO [traceId=a] step\n").repeat(2)));
    assertThat(sequences(corpus)).map(List::size).containsExactly(3_000, 2);
  }

  @Test
  void idsThatNoRecordsShareSplitNothing() {
    assertThat(read(log("[requestId=a] open", "[requestId=b] close")).sequenceCount()).isOne();
    assertThat(notices).noneMatch(notice -> notice.contains("try "));
  }

  @Test
  void aSettingThatFindsNothingIsReported() {
    assertThat(read(log("open", "close"), "sequenceColumn=thread").sequenceCount()).isOne();
    assertThat(notices).anyMatch(notice -> notice.matches("warning: .*no record has a thread.*"));
    read(log("open", "close"), "eventColumn=x");
    assertThat(notices).anyMatch(notice -> notice.matches("warning: .*eventColumn.*"));
  }

  private static void assertTwoFlows(Corpus corpus) {
    assertThat(sequences(corpus))
        .hasSize(2)
        .allSatisfy(
            types ->
                assertThat(types)
                    .satisfiesExactly(
                        first -> assertThat(first).contains("opened"),
                        second -> assertThat(second).contains("closed")));
  }

  private static List<List<String>> sequences(Corpus corpus) {
    return IntStream.range(0, corpus.sequenceCount()).mapToObj(corpus::typeNames).toList();
  }

  /** Writes two flows, with the id in place of # and the message in place of @. */
  private Path interleaved(String layout) {
    StringBuilder text = new StringBuilder();
    for (String message : List.of("opened", "closed")) {
      for (String id : List.of("1", "2")) {
        text.append(layout.replace("#", id).replace("@", message)).append('\n');
      }
    }
    return write("a.log", text.toString());
  }

  private Path log(String... rests) {
    return write("a.log", STAMP + "INFO " + String.join("\n" + STAMP + "INFO ", rests));
  }
}
