package dev.episodes.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.sequence.Corpus;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a log's messages become types. */
class LogTypesTest extends Folder {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Took 12.5 ms for 10.0.0.1:8080                    | Took <*> for <*>
      Job 3f2a9c10-77aa-4b1e-9c3d-0123456789ab done     | Job <*> done
      Opened /var/data/a.txt and C:\\tmp\\b             | Opened <*> and <*>
      GET https://shop.example.org/a?b=c by a@b.org     | GET <*> by <*>
      state=7, peer=fe80::1                             | state=<*>, peer=<*>
      From ::1 and 0a:1b:2c:3d:4e:5f via mail.shop.org  | From <*> and <*> via <*>
      Deleting blk_-1 blk_2 blk_3 with ssh2             | Deleting blk_<*> with ssh2
      Expires Thu Feb 1 09:30:00 2024 at last           | Expires <*> at last
      Sent 2048 bytes (2.0 KB), took <1 sec             | Sent <*>, took <*>
      Read /a/b?c=d&e=f twice                           | Read <*> twice
      cache enabled.......1                             | cache enabled.......<*>
      POST /orders/17/items?full=1 returned 201 in 5 ms | POST /orders/<*>/items returned 201 in <*>
      GET /v2/stock -> 404                              | GET /v2/stock -> 404
      method=GET path=/cart status=200 took=200         | method=GET path=/cart status=200 took=<*>
      method=PUT,path=/a/1,status=409                   | method=PUT,path=/a/<*>,status=409
      Gateway responded 503                             | Gateway responded 503
      Completed 200 OK                                  | Completed 200 OK
      Completed 200 of 500                              | Completed <*> of <*>
      Query returned 200 rows                           | Query returned <*> rows
      GET /cart 200 ms                                  | GET /cart <*>
      Served "GET /cart HTTP/1.1" status: 200           | Served "GET <*> <*>" status: <*>
      """)
  void variablePartsAreMasked(String message, String type) {
    assertThat(read(log(Stream.of(message))).typeNames(0)).containsExactly(type);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Greeted guest % today      | ann bob eve                     | Greeted guest <*> today
      Locked user % out          | ann fred eve bob                | Locked user <*> out
      Loaded the file at % again | app.yaml shop.properties        | Loaded the file at <*> again
      % is not reachable         | db:80 10.0.0.1:80               | <*> is not reachable
      Cart of owner=% is full    | ann bob                         | Cart of owner=<*> is full
      """)
  void namesThatVaryAreMasked(String message, String values, String type) {
    assertThat(types(message, values)).containsExactly(type);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Order 1 was %              | created shipped cancelled
      The session was % by ann   | opened closed
      The payment has %          | succeeded failed
      The lock will % now        | acquire release retry
      Checked with result=% here | good bad poor
      Published event %          | OrderPaid OrderShipped OrderLost
      Published event %          | order.paid order.shipped order.lost
      Handling % for order 7     | PayCommand PackCommand ShipQuery
      Gave up after % here       | a.IoException b.SqlException c.MyError
      Entering % for order 7     | reserve() pack() Cart.ship()
      Called the hook %          | onPause(1) onResume(2)
      % the shop door            | Paint Wash Mend
      POST /orders returned %    | 201 400 500
      POST /% returned 200       | orders stock cart
      POST /api/% returned 200   | orders stock cart
      """)
  void wordsThatSayWhatHappenedStayApart(String message, String values) {
    assertThat(types(message, values)).hasSameSizeAs(values.split(" ", -1));
  }

  @Test
  void aStateAmongNamesStaysApart() {
    assertThat(types("The nightly job % today", "alpha beta gamma delta failed"))
        .containsExactly("The nightly job <*> today", "The nightly job failed today");
  }

  @Test
  void fiftyNamesInARouteAreOne() {
    String names =
        IntStream.range(0, 50)
            .mapToObj(i -> "x" + (char) ('a' + i / 10) + (char) ('a' + i % 10))
            .collect(Collectors.joining(" "));
    assertThat(types("GET /users/%/cart 200", names)).containsExactly("GET /users/*/cart 200");
    assertThat(types("GET /users/%/cart 200", names.substring(4))).hasSize(49);
    assertThat(types("GET /api/% 200", names)).hasSize(50);
  }

  @Test
  void withoutMaskingTheMessageIsTheType() {
    Corpus corpus = read(log(Stream.of("Order 1 sent ", "Order 2 sent")), "masking=false");
    assertThat(corpus.typeNames(0)).containsExactly("Order 1 sent", "Order 2 sent");
    assertThat(notices).noneMatch(notice -> notice.startsWith("warning"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Greeted guest <*> today | Greeted guest zoe today   | Greeted guest <*> today
      The order was <*>       | The order was cancelled   | The order was cancelled
      Order <*>               | Order mystery             | Order mystery
      GET /orders/<*> 200     | GET /orders/export 200    | GET /orders/export 200
      GET /orders/<*> 200     | GET /orders/7 500         | GET /orders/<*> 500
      """)
  void aKnownTypeTakesNewNamesButNoNewOutcome(String known, String message, String type) {
    InputSettings settings = InputSettings.builder().knownTypes(List.of(known)).build();
    assertThat(CorpusReader.read(log(Stream.of(message)), settings).typeNames(0))
        .containsExactly(type);
  }

  private List<String> types(String message, String values) {
    Stream<String> messages = Stream.of(values.split(" ", -1)).map(v -> message.replace("%", v));
    return read(log(messages)).alphabet().names();
  }

  private Path log(Stream<String> messages) {
    return write(
        "app.log",
        messages
            .map(message -> "2024-02-01 09:30:00 INFO a.B - " + message + "\n")
            .collect(Collectors.joining()));
  }
}
