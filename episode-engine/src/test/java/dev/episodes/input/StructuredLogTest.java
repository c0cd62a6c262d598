package dev.episodes.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.episodes.sequence.Corpus;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON logs, logfmt and access logs. */
class StructuredLogTest extends Folder {
  private static final String TIME = "[01/Feb/2024:10:30:00 +0100]";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'@timestamp':'2024-02-01T10:30:00.05+01:00','@version':'1','message':'%','thread_name':'w','level':'INFO','traceId':'t','message':'x'}",
        "{'@timestamp':'2024-02-01T09:30:00.05Z','log.level':'INFO','message':'%','process.thread.name':'w','event.dataset':'shop','trace.id':'t'}",
        "{'@timestamp':'2024-02-01T09:30:00.05Z','log':{'level':'INFO'},'process':{'thread':{'name':'w'}},'message':'%\\n at a.B','labels':{'trace_id':'t'}}",
        "{'instant':{'epochSecond':1706779800,'nanoOfSecond':50000000},'thread':'w','level':'INFO','message':'%','contextMap':{'requestId':'t'},'threadId':1}",
        "{'timeMillis':1706779800050,'thread':'w','level':'INFO','loggerName':'a.B','message':'%','mdc':{'X-B3-TraceId':'t'}}",
        "{'version':'1.1','short_message':'\\u001b[32m%\\u001b[0m','timestamp':1706779800.05,'level':6,'_thread':'w','_traceId':'t'}",
        "{'timeMillis':1706779800050,'thread':'w','message':'%','contextMap':[{'key':'a','value':{}},[1],{'key':'traceId','value':'t'}],'level':'INFO'}",
        "{'@t':'2024-02-01T09:30:00.05Z','@m':'%','ThreadName':'w','@tr':'t'}",
        "{'log':'%\\n','stream':'stdout','attrs':{'thread':'w','traceId':'t'},'time':'2024-02-01T09:30:00.05Z'}",
        "2024-02-01T09:30:00.05Z [w] INFO  a.Shop {requestId=t, user=u} - %",
        "ts=2024-02-01T09:30:00.05Z level=info cached msg='%' thread=w trace_id=t msg=x",
        "time='2024-02-01 09:30:00.05 +0000' msg='%\\nand \\'more\\'' empty= thread=w request_id=t"
      })
  void messageTimeAndIdsAreFound(String layout) {
    String record = layout.replace('\'', '"') + "\n";
    Path file =
        write("app", record.replace("%", "Order 1 sent") + record.replace("%", "Order 2 sent"));
    Corpus corpus = read(file);
    assertThat(corpus.typeNames(0)).containsExactly("Order <*> sent", "Order <*> sent");
    assertThat(corpus.timeScale().format(corpus.time(0))).isEqualTo("2024-02-01T09:30:00.05Z");
    assertThat(corpus.id(0)).isEqualTo("t");
    assertThat(read(file, "sequenceColumn=thread").id(0)).isEqualTo("w");
    assertThat(read(file, "sequencePattern=Order (\\d)").sequenceCount()).isEqualTo(2);
  }

  @Test
  void aFieldMayStandInTheMessage() {
    Path file = write("a.json", "{\"time\":1,\"message\":\"Sent orderId=7\"}");
    assertThat(read(file, "sequenceColumn=orderId").id(0)).isEqualTo("7");
  }

  @Test
  void whatIsNotClearlyALogIsATable() {
    Path untimed = write("a.json", "{\"level\":\"easy\",\"message\":\"Sent 2\"}");
    assertThat(read(untimed).typeNames(0)).containsExactly("sent", "2");
    Path plain = write("b.json", "{\"time\":1,\"type\":\"a1\",\"message\":\"Sent 2\"}");
    assertRefused(plain, "Set eventColumn");
    assertThat(read(plain, "eventColumn=message").typeNames(0)).containsExactly("Sent 2");
  }

  @Test
  void settingsMakeATableOfAJsonLog() {
    Path file =
        write("a.json", "{\"time\":1,\"level\":\"INFO\",\"message\":\"Sent 2\",\"type\":\"a1\"}");
    assertThat(read(file).typeNames(0)).containsExactly("Sent <*>");
    assertThat(read(file, "eventColumn=type").typeNames(0)).containsExactly("a1");
    assertThat(read(file, "textColumn=message").typeNames(0)).containsExactly("sent", "2");
  }

  @Test
  void aRecordWithoutAMessageOrTimeIsSetAside() {
    String good = "{\"time\":1,\"level\":\"INFO\",\"message\":\"up\"}\n".repeat(50);
    assertThat(read(write("a.json", good + "{\"time\":1}\n{\"message\":\"x\"}\n")).eventCount())
        .isEqualTo(50);
    assertThat(notices).anyMatch(notice -> notice.contains("set aside 2 records"));
  }

  @Test
  void logfmtWithoutAMessageGoesByItsOtherFields() {
    Path file = write("a.log", "ts=1 level=info op=save took=3ms note=\"a\\u00e9\"\n");
    assertThat(read(file).typeNames(0)).containsExactly("op=save took=<*> note=a\u00e9");
    assertThat(read(file, "eventColumn=op", "timeColumn=none")).hasToString("[save]");
    assertThatThrownBy(() -> read(file, "timeColumn=when"))
        .hasMessageContainingAll("timeColumn", "ts, level, op");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ::1 - -                      | GET / HTTP/1.1                          | ::1        | GET / 200
      a.example - ann lee          | GET /v2/orders/17/items?x=1 HTTP/2.0    | a.example  | GET /v2/orders/<*>/items 200
      shop.example:443 192.0.2.1 - - | PUT /u/a%40b.org;jsessionid=X HTTP/1.1 | 192.0.2.1 | PUT /u/<*> 200
      192.0.2.1, 10.0.0.1 - -      | GET http://shop.example/oauth2 HTTP/1.0 | 192.0.2.1  | GET /oauth2 200
      192.0.2.1 ident ann          | GET /a?q=\\"x\\" HTTP/1.1               | 192.0.2.1  | GET /a 200
      192.0.2.1 - -                | OPTIONS * HTTP/1.1                      | 192.0.2.1  | OPTIONS * 200
      192.0.2.1 - -                | \\x16\\x03\\x01                         | 192.0.2.1  | <*> 200
      """)
  void aRequestIsItsMethodRouteAndStatus(String who, String request, String client, String type) {
    Corpus corpus = read(write("access", who + " " + TIME + " \"" + request + "\" 200 -\n"));
    assertThat(corpus.typeNames(0)).containsExactly(type);
    assertThat(corpus.id(0)).isEqualTo(client);
    assertThat(corpus.timeScale().format(corpus.time(0))).isEqualTo("2024-02-01T09:30:00Z");
  }

  @Test
  void anAccessLogHasOtherFieldsToo() {
    Path file =
        write("a.log", "::1 - ann " + TIME + " \"GET /a/1?b HTTP/1.1\" 404 9 \"-\" \"Demo 1\"\n");
    assertThat(read(file, "sequenceColumn=user").id(0)).isEqualTo("ann");
    assertThat(read(file, "sequenceColumn=agent").id(0)).isEqualTo("Demo 1");
    assertThat(read(file, "sequenceColumn=none").id(0)).isEqualTo("a.log");
    assertThat(read(file, "masking=false").typeNames(0)).containsExactly("GET /a/1?b 404");
  }
}
