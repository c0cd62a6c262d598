package dev.episodes.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.episodes.input.log.LogMask;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.Origin;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogTest extends Folder {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-02-01 09:30:00,123 INFO [main] com.shop.Cart: ",
        "2024-02-01 09:30:00.123 [pool-1-thread-2] WARN  c.s.Cart - ",
        "09:30:00.123 [main] DEBUG com.shop.Cart -- ",
        "2024-02-01T09:30:00.123+01:00  INFO 4711 --- [nio-80-exec-1] c.s.Cart   : ",
        "2024-02-01 09:30:00 ERROR Cart:42 - ",
        "[2024-02-01 09:30:00,123] INFO ",
        "01-Feb-2024 09:30:00.123 INFO [main] org.shop.Cart.add ",
        "Feb  1 09:30:00 host cart[77]: ",
        "<34>1 2024-02-01T09:30:00.003Z host cart 77 ID4 - ",
        "24/02/01 09:30:00 INFO shop.Cart: ",
        "[Thu Feb 01 09:30:00 2024] [notice] ",
        "2024-02-01 09:30:00,123 - shop.cart - INFO - ",
        "I0201 09:30:00.123456    77 cart.go:42] ",
        "20240201-9:3:0:7|Cart|77|",
        "[INFO] "
      })
  void commonLayoutsNeedNoPattern(String header) {
    Corpus corpus = read(write("app.log", header + "Added 3 items\n" + header + "Cart is full\n"));
    assertThat(corpus.typeNames(0)).containsExactly("Added <*> items", "Cart is full");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Took 12.5 ms for 10.0.0.1:8080                   | Took <*> for <*>
      Job 3f2a9c10-77aa-4b1e-9c3d-0123456789ab done    | Job <*> done
      Opened /var/data/a.txt and C:\\tmp\\b            | Opened <*> and <*>
      GET https://shop.example.org/a?b=c by a@b.org    | GET <*> by <*>
      state=7, peer=fe80::1                            | state=<*>, peer=<*>
      """)
  void variablePartsAreMasked(String message, String type) {
    assertThat(LogMask.mask(message)).isEqualTo(type);
  }

  @Test
  void wordsThatVaryAreMaskedButOutcomesAreNot() {
    Corpus corpus =
        read(
            log(
                "Greeted guest ann today",
                "Greeted guest bob today",
                "Greeted guest eve today",
                "Order 1 was created",
                "Order 1 was shipped",
                "Order 2 was cancelled"));
    assertThat(corpus.alphabet().names())
        .containsExactly(
            "Greeted guest <*> today",
            "Order <*> was cancelled",
            "Order <*> was created",
            "Order <*> was shipped");
  }

  @Test
  void aStackTraceBelongsToItsRecord() {
    Corpus corpus =
        read(
            log(
                "Failed\njava.io.IOException: full\n\tat a.B.c(B.java:1)\nCaused by: x\n\t... 3 more",
                "Retry"));
    assertThat(corpus.typeNames(0)).containsExactly("Failed", "Retry");
    assertThat(corpus.origin(1)).contains(new Origin("app", 6));
    assertThat(notices).contains("app: 4 lines taken as part of the record above");
    read(log("One\nstray", "Two", "Three"));
    assertThat(notices)
        .anyMatch(notice -> notice.matches("warning: .*if line 2 is a record of its own.*"));
  }

  @Test
  void aLogWithoutYearsRunsOverNewYear() {
    assertThat(
            read(write("syslog", "Dec 31 23:59:59 h a: old\nJan  1 00:00:01 h a: new\n"), "tick=1s")
                .gap(0, 1))
        .isEqualTo(2);
  }

  @Test
  void aPatternNamesTheParts() {
    Path file = write("a.log", "7|u1|open\n8|u2|open\n9|u1|close\n");
    assertThat(read(file, "logPattern=(?<time>\\d+)\\|(?<sequence>\\w+)\\|(?<event>.*)"))
        .hasToString("[open@7 close@9] [open@8]");
    assertThatThrownBy(() -> read(file, "logPattern=^x(?<event>.*)"))
        .hasMessageContaining("no line of the file matches");
  }

  private Path log(String... messages) {
    return write(
        "app",
        Stream.of(messages)
            .map(message -> "2024-02-01 09:30:00 INFO a.B - " + message + "\n")
            .collect(Collectors.joining()));
  }
}
