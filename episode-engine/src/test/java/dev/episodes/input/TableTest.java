package dev.episodes.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.Episodes;
import dev.episodes.Samples;
import dev.episodes.encoding.Archive;
import dev.episodes.encoding.JsonLinesWriter;
import dev.episodes.sequence.Corpus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest extends Folder {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sequence,time,event\n1,1,a\n1,2,b\n2,5,c\n",
        "Case ID;Timestamp;ACTIVITY\n1;2;b\n2;5;c\n1;1;a",
        "concept:name\ttime:timestamp\tcase:concept:name\na\t1\t1\nb\t2\t1\nc\t5\t2\n",
        "Export of events, May\n\nsession,date,event,note\n1,1,a,\"two\nlines\"\n,,,\n1,2,\"b\",\n2,5, c ,\n",
        "{\"trace\":1,\"time\":1,\"event\":\"a\"}\n\n{\"event\":\"b\",\"time\":\"2\",\"trace\":\"1\"}\n{\"trace\":2,\"time\":5,\"event\":\"c\"}",
        "[{\"trace\":1,\"time\":1,\"event\":\"a\"},\n{\"trace\":1,\"time\":2,\"event\":\"b\"},{\"trace\":2,\"time\":5,\"event\":\"c\"}]",
        "{\"id\":\"1\",\"events\":[\"a\",\"b\"],\"times\":[1,2]}\n{\"id\":\"2\",\"events\":[\"c\"],\"times\":[5]}"
      })
  void everyFormOfOneTableGivesTheSameCorpus(String text) {
    assertThat(read(write("events", text))).isEqualTo(Samples.timed("a@1 b@2", "c@5"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.csv|Label,Text~good,\"Fine,~film\"~bad,~",
        "a.tsv|text\tcategory~\"Fine\" film\tgood~\tbad",
        "a.jsonl|{\"text\":\"Fine\\nfilm\",\"label\":\"good\"}~{\"text\":\"\",\"label\":\"bad\"}"
      })
  void rowsMayBeDocuments(String name, String text) {
    Corpus corpus = read(write(name, text.replace('~', '\n')));
    assertThat(corpus).hasToString("[fine film] []");
    assertThat(corpus.label(1)).contains("bad");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CaseID,CompleteTimestamp,ActivityID",
        "visitorid,event_timestamp,event",
        "user_pseudo_id,event_timestamp,event_name",
        "User ID,occurredAt,action-name",
        "correlation_id,timestamp_utc,EventID"
      })
  void compoundNamesAreKnown(String header) {
    assertThat(read(write("events", header + "\n1,2,b\n2,5,c\n1,1,a")))
        .isEqualTo(Samples.timed("a@1 b@2", "c@5"));
  }

  @Test
  void aUsualNameBeatsACompoundOne() {
    Path file = write("a.csv", "user_id,session,event_id,event\nu,1,7,a\nu,2,8,b");
    assertThat(read(file)).hasToString("[a] [b]");
  }

  @Test
  void eventColumnJoinsColumnsAndLeavesTheLifecycleOut() {
    Path file =
        write("a.csv", "event,lifecycle:transition,status\na,start,\na,complete,200\na,START,");
    assertThat(read(file)).hasToString("[a+start a+complete a+start]");
    assertThat(read(file, "eventColumn=event, status")).hasToString("[a a+200 a]");
  }

  @Test
  void aNoBreakSpaceIsASpace() {
    assertThat(read(write("a.csv", "event\npay\u00A0now\npay now")).alphabet().names())
        .containsExactly("pay now");
  }

  @Test
  void columnsCanBeNamedAndTheLogSaysWhichWereUsed() {
    Path file = write("a.csv", "who,when,what,extra\nu,3,x,0\n");
    assertRefused(file, "line 1", "Set eventColumn", "who, when, what");
    assertThat(read(file, "eventColumn=What", "timeColumn=when", "sequenceColumn=who"))
        .hasToString("[x@3]");
    assertThat(notices)
        .contains("a.csv: columns sequence=who, time=when, event=what; unused: extra", "tick 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a.csv   | event,time~a,1~b,2,3          | line 3 | has 3 cells
      a.csv   | event,time~a,1~"b,2~c,3       | line 3 | Close the quote
      a.csv   | event,time~a,1~,2             | line 3 | no value for "event"
      a.csv   | event,time~a,soon             | line 2 | set timeFormat
      a.csv   | event,activity~a,b            | line 1 | could be the eventColumn
      a.jsonl | {"event":"a"}~{"event":       | line 2 | not valid JSON
      a.jsonl | {"events":["a"],"times":[]}   | line 1 | same length
      """)
  void aFaultIsLocated(String name, String text, String line, String cause) {
    assertRefused(write(name, text.replace('~', '\n')), name + ", " + line, cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "label,text\ngood,a b\nbad,\n",
        "case,time,event,label\n1,-9223372036854775808,\" a\"\"\nb\",x\n1,9223372036854775807,b,x\n",
        "time,event\n0.25,a\n0.25,a\n1.125,b\n",
        "time,event\n2024-02-01T10:00:00.123456789+02:00,a\n",
        "time,event\n1999-12-31 23:59,a\n"
      })
  void decodedJsonReadsBackToTheSameCorpus(String text) throws IOException {
    Corpus corpus = read(write("a.csv", text));
    ByteArrayOutputStream decoded = new ByteArrayOutputStream();
    JsonLinesWriter.write(
        Archive.read(Archive.toBytes(Episodes.mine(corpus).table())).corpus(), decoded);
    assertThat(read(write("decoded.jsonl", decoded.toByteArray()))).isEqualTo(corpus);
  }
}
