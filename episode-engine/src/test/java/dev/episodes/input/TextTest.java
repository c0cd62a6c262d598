package dev.episodes.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.input.text.Languages;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.Origin;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest extends Folder {
  @Test
  void aFolderIsALabel() {
    write("good/1.txt", "Fine film.\nReally!");
    write("top.txt", "None");
    Corpus corpus = read(root);
    assertThat(corpus).hasToString("[fine film really] [none]");
    assertThat(corpus.label(0)).contains("good");
    assertThat(corpus.label(1)).isEmpty();
    assertThat(corpus.origin(2)).contains(new Origin("good/1.txt", 2));
  }

  @Test
  void labelledLinesMayBeEmpty() {
    Corpus corpus = read(write("a.tsv", "x\tA b\ny\t\nx\n"), "analyzer=whitespace");
    assertThat(corpus).hasToString("[A b] [] []");
    assertThat(corpus.label(1)).contains("y");
    assertThat(notices)
        .anyMatch(
            notice -> notice.startsWith("warning: a.tsv: the label \"y\" never has any text"));
    assertRefused(write("b.tsv", "x\ta\nno tab here\n"), "b.tsv, line 2", "no tab");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      analyzer=standard     | Caf\u00e9 CAFE\u0301 3.5 | [caf\u00e9 caf\u00e9 3.5]
      analyzer=standard     | isn\u2019t isn't     | [isn't isn't]
      analyzer=whitespace   | A, a                 | [A, a]
      analyzer=english      | The dogs are running | [dog run]
      analyzer=german       | Die Häuser           | [haus]
      analyzer=cjk          | 東京都                | [東京 京都]
      tokenPattern=[a-z]+   | It's R2D2            | [it s r d]
      minTokenLength=3      | a to the end         | [the end]
      stopWords=The,to      | a to THE end         | [a end]
      """)
  void textIsAnalysed(String parameter, String text, String tokens) {
    assertThat(read(write("a.txt", text), parameter)).hasToString(tokens);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      french  | avion   | L'avion avion bleu        | [bleu]
      english | dog     | The dog's bone            | [bone]
      turkish | ışık    | IŞIK Işık'ta kitap        | [kitap]
      turkish | IŞIK    | ışık kitap                | [kitap]
      """)
  void aStopWordMatchesAsTheLanguageWritesIt(
      String language, String word, String text, String tokens) {
    assertThat(read(write("a.txt", text), "analyzer=" + language, "stopWords=" + word))
        .hasToString(tokens);
    assertThat(notices).noneMatch(notice -> notice.startsWith("warning"));
  }

  @Test
  void aStopWordThatCannotMatchGetsAWarning() {
    Path file = write("a.txt", "An e-mail came");
    assertThat(read(file, "stopWords=e-mail,an", "tokenPattern=[\\w-]+")).hasToString("[came]");
    assertThat(notices).noneMatch(notice -> notice.startsWith("warning"));
    read(file, "stopWords=e-mail,an");
    assertThat(notices)
        .anyMatch(
            notice ->
                notice.startsWith("warning: 1 stop word cannot match")
                    && notice.contains("[e, mail]"));
    assertThat(Analysis.of("standard").withStopWords(List.of("New York")).stopWordAdvice())
        .isPresent();
  }

  @Test
  void languagesCutLongTokens() {
    assertThat(Analysis.of("english").tokens("x".repeat(300)))
        .map(String::length)
        .containsExactly(255, 45);
  }

  @Test
  void everyLanguageLoads() {
    assertThat(Languages.names())
        .hasSizeGreaterThan(35)
        .allSatisfy(name -> assertThat(Analysis.of(name).tokens("xylophon")).isNotEmpty());
  }
}
