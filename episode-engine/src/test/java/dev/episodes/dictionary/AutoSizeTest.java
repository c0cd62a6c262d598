package dev.episodes.dictionary;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.episodes.Episodes;
import dev.episodes.Findings;
import dev.episodes.Outputs;
import dev.episodes.Settings;
import dev.episodes.dictionary.SizeCurve.Point;
import dev.episodes.sequence.EpisodesException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AutoSizeTest {
  /** Each label has ten words of its own, and a document holds one of them. */
  private static Documents twentyKeywords() {
    return new Documents()
        .addNoisy("a", 100, i -> "a" + i % 10)
        .addNoisy("b", 100, i -> "b" + i % 10);
  }

  @Test
  void takesTheSmallestSizeThatHoldsTheKeywords() {
    Findings findings = twentyKeywords().ranked("auto");
    SizeCurve curve = findings.sizeCurve().orElseThrow();
    assertThat(findings.dictionary().size()).isEqualTo(curve.chosen().size()).isBetween(20, 39);
    assertThat(findings.dictionary().entries()).filteredOn(e -> e.matches("[ab].")).hasSize(20);
    assertThat(curve.tested()).isEqualTo(200);
    assertThat(curve.points().get(0).size()).isEqualTo(curve.fullSize() / 2);
    assertThat(curve.points()).last().matches(Point::isClearlyWorse);
  }

  @Test
  void theFilesAreThoseOfTheChosenSizeOnAnyNumberOfThreads() {
    Findings auto = twentyKeywords().ranked("AUTO");
    Findings fixed = twentyKeywords().ranked("" + auto.dictionary().size());
    assertThat(fixed.sizeCurve()).isEmpty();
    for (int threads : List.of(1, 2, 7)) {
      Settings settings = auto.settings().withMining(auto.settings().mining().withThreads(threads));
      Findings again = Episodes.mine(auto.corpus(), settings);
      assertThat(again.sizeCurve()).isEqualTo(auto.sizeCurve());
      assertThat(Outputs.resources(again)).isEqualTo(Outputs.resources(fixed));
    }
  }

  /** A ranking that had seen the held-out documents would find words that give their labels. */
  @Test
  void labelsThatMeanNothingAreFoundAtChanceAtEverySize() {
    SizeCurve curve =
        new Documents()
            .addNoisy("a", 150, i -> "")
            .addNoisy("b", 150, i -> "")
            .ranked("auto")
            .sizeCurve()
            .orElseThrow();
    assertThat(curve.points()).map(curve::accuracy).allMatch(percent -> percent < 58);
    assertThat(curve.chosen().size()).isEqualTo(curve.fullSize() / 2);
  }

  @Test
  void aLeadThatChanceExplainsIsNotEnough() {
    List<Point> points =
        List.of(
            new Point(500, 20, 25, false),
            new Point(250, 48, 32, false),
            new Point(125, 45, 40, false));
    assertThat(new SizeCurve(Weighting.TF_IDF, 500, 1_000, 400, points).toTable())
        .containsExactly(
            "Accuracy against size, by an SVM on tf-idf, cross-validated on 500 sequences:",
            "      size  accuracy  against full",
            "     1,000     80.00          full",
            "       500     79.00         -1.00",
            "       250     83.20         +3.20  chosen",
            "       125     81.00         +1.00",
            "The size is 250, the smallest that is as accurate as all words, with a margin for chance.");
    assertThat(
            new SizeCurve(Weighting.TF_IDF, 500, 1_000, 400, List.of(points.get(0), points.get(2)))
                .conclusion())
        .startsWith("The size is 500, half of the words, because no size is");
  }

  /** The first usual documents look like rare ones, but only to a large dictionary. */
  @Test
  void aLeadFromOneOddStretchOfTheCorpusIsNotEnough() {
    String weakWords = IntStream.range(0, 25).mapToObj(i -> "weak" + i).collect(joining(" "));
    Findings findings =
        new Documents()
            .add("usual", 120, i -> weakWords)
            .add("usual", 480, i -> i % 2 == 0 ? "" : "filler" + i % 200)
            .add("rare", 50, i -> "key" + i % 5 + " " + (i % 2 == 0 ? weakWords : ""))
            .ranked("auto");
    SizeCurve curve = findings.sizeCurve().orElseThrow();
    assertThat(curve.toTable()).anyMatch(line -> line.matches(".* \\+.* owes this to one fold"));
    assertThat(findings.dictionary().entries()).contains("key0", "key1", "key2", "key3", "key4");
  }

  @Test
  void aFewDocumentsGetHalfOfTheirWords() {
    Findings findings =
        new Documents().addNoisy("a", 4, i -> "one").addNoisy("b", 3, i -> "two").ranked("auto");
    assertThat(findings.dictionary().entries())
        .hasSize(findings.corpus().alphabet().size() / 2)
        .contains("one", "two");
    assertThat(findings.sizeCurve().orElseThrow().conclusion())
        .contains("takes 50 sequences to hold out and there are 7");
  }

  @Test
  void aLabelsOnlyDocumentAndUnlabelledOnesAreNeverHeldOut() {
    Findings findings =
        twentyKeywords().add("c", 1, i -> "lonely").addNoisy(null, 9, i -> "").ranked("auto");
    assertThat(findings.sizeCurve().orElseThrow().tested()).isEqualTo(200);
    assertThat(findings.dictionary().entries()).contains("lonely");

    Findings singles =
        new Documents().add("a", 1, i -> "w x").add("b", 1, i -> "y z").ranked("auto");
    assertThat(singles.dictionary().entries()).containsExactly("w", "y");
    assertThat(singles.sizeCurve().orElseThrow().toTable()).hasSize(1);
  }

  @Test
  void documentsWithoutWordsGiveAnEmptyDictionary() {
    Findings findings = new Documents().add("a", 3, i -> "").add("b", 3, i -> "").ranked("auto");
    assertThat(findings.dictionary().size()).isZero();
    assertThat(findings.sizeCurve().orElseThrow().chosen().size()).isZero();
  }

  @Test
  void itNeedsTwoLabels() {
    assertThatThrownBy(() -> new Documents().add(null, 9, i -> "x").ranked("auto").dictionary())
        .isInstanceOf(EpisodesException.class)
        .hasMessageContainingAll("the corpus has no labels", "set dictionarySize to a number");
    assertThatThrownBy(() -> new Documents().add("a", 9, i -> "x").ranked("auto").dictionary())
        .hasMessageContaining("the only label to train on is \"a\"");
  }
}
