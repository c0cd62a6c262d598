package dev.episodes.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.dictionary.Dictionary;
import dev.episodes.dictionary.Weighting;
import dev.episodes.episode.Episode;
import dev.episodes.episode.Frequency;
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
  void aDictionaryCountsNewTextTheSameWay() {
    Analysis analysis = Analysis.of("standard").withRepeats(Repeats.COLLAPSE);
    Dictionary dictionary =
        Dictionary.of(
            List.of(Episode.parse("a -3-> b")),
            Corpus.of("a x x y b"),
            analysis,
            Frequency.DISTINCT);
    assertThat(dictionary.documentFrequency(0)).isOne();
    assertThat(dictionary.vector("a a x y y b", Weighting.COUNTS).toArray()).containsExactly(1);
    assertThat(dictionary.vector(List.of("a", "x", "x", "b"), Weighting.COUNTS).toArray())
        .containsExactly(0);
    assertThat(dictionary.vectors(Corpus.of("a x y y b"), Weighting.COUNTS).get(0).toArray())
        .containsExactly(1);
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
