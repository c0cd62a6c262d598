package dev.episodes.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.Origin;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class RepeatsTest extends Folder {
  @Test
  void aRunInTimeOrderBecomesItsFirstEvent() {
    Path file = write("a.csv", "case,time,event\n1,3,a\n1,4,b\n2,1,b\n1,2,a\n1,9,a\n1,5,b");
    Corpus corpus = read(file, "repeats=collapse");
    assertThat(corpus).hasToString("[a@2 b@4 a@9] [b@1]");
    assertThat(corpus.origin(0)).contains(new Origin("a.csv", 5));
    assertThat(Repeats.COLLAPSE.applyTo(read(file))).isEqualTo(corpus);
    assertThat(Repeats.COLLAPSE.applyTo(corpus)).isSameAs(corpus);
  }

  @Test
  void textIsCollapsedAfterItsStopWordsAndAcrossLines() {
    String text = "No the no\nno way";
    assertThat(read(write("a.txt", text), "repeats=collapse", "stopWords=the"))
        .hasToString("[no way]");
    Analysis analysis =
        Analysis.of("standard").withRepeats(Repeats.COLLAPSE).withStopWords(List.of("the"));
    assertThat(analysis.tokens(text)).containsExactly("no", "way");
  }
}
