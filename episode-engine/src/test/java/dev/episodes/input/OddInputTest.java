package dev.episodes.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OddInputTest extends Folder {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.xlsx    | PK\3\4 sheet                   | a spreadsheet; save the sheet as CSV
      a.parquet | PAR1\25 data                   | a Parquet file; export it as CSV
      a.bz2     | BZh91AY&SY data                | packed with bzip2
      pom.xml   | <project>text</project>        | XML but not XES
      a.log     | <?xml version="1.0"?><log/>    | XML but not XES
      """)
  void whatIsNotReadIsNamed(String name, String text, String what) {
    assertRefused(write(name, text), "no events", name + " is " + what);
    write("z.txt", "kept");
    assertThat(read(root)).hasToString("[kept]");
    assertThat(notices)
        .anyMatch(notice -> notice.startsWith("warning: " + name + ": skipped, as it is " + what));
  }

  @Test
  void xmlIsProseOnRequest() {
    assertThat(read(write("a.xml", "<a>b</a>"), "format=text")).hasToString("[a b a]");
    assertThat(notices).noneMatch(notice -> notice.startsWith("warning"));
  }

  @ParameterizedTest
  @CsvSource({
    "<html><p>b, HTML or XML",
    "<br /><br />Fine film, HTML or XML",
    "<rss>~<item>, HTML or XML",
    "who;what~a;b~c;d~e;f~g;h, a table"
  })
  void structureIsNeverReadAsProseInSilence(String text, String structure) {
    assertThat(read(write("page", text.replace('~', '\n'))).sequenceCount()).isOne();
    assertThat(notices)
        .anyMatch(notice -> notice.startsWith("warning: page: looks like " + structure));
  }

  @Test
  void notesAndBlankFilesDoNotMakeProseOfData() {
    write("README.md", "Our events.");
    write("blank", "");
    write("events", "event,time\na,1");
    assertThat(read(root)).hasToString("[] [a@1]");
    assertThat(notices)
        .contains("warning: README.md: skipped, as it is a note among files of data");
  }

  @Test
  void aFolderInAnotherCodePageIsRefused() {
    IntStream.range(0, 5)
        .forEach(i -> write(i + ".txt", "привет всем".getBytes(Charset.forName("windows-1251"))));
    assertRefused(root, "0.txt, line 1", "set encoding");
  }

  @ParameterizedTest
  @ValueSource(strings = {",9", "c,", "c,NULL", "c,9,9"})
  void aFewOddRowsAreSetAsideAndManyAreAnError(String row) {
    String rows = "event,time\n" + "a,1\n".repeat(27);
    assertThat(read(write("a.csv", rows + (row + "\n").repeat(3))).eventCount()).isEqualTo(27);
    assertThat(notices)
        .anyMatch(
            notice ->
                notice.startsWith("warning: a.csv: set aside 3 records, starting at line 29"));
    assertRefused(write("a.csv", rows + (row + "\n").repeat(4)), "line 29", "4 of 31 records");
  }

  @Test
  void aSettingThatDoesNotApplyIsReported() {
    Path text = write("a.txt", "word");
    read(text, "sequenceColumn=case", "minTokenLength=2");
    assertThat(notices)
        .filteredOn(notice -> notice.contains("does not apply"))
        .containsExactly(
            "warning: a.txt: sequenceColumn is set, but does not apply to this kind of file");
    write("b.csv", "case,event\n1,a");
    read(root, "sequenceColumn=case");
    assertThat(notices)
        .contains("a.txt: sequenceColumn is set, but does not apply to this kind of file");
  }
}
