package dev.episodes.dictionary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.Findings;
import org.junit.jupiter.api.Test;

class RankingTest {
  @Test
  void aPairThatIsTooRareToBeAnEpisodeCompetes() {
    Findings findings =
        new Documents()
            .add("news", 4, i -> "man bites")
            .add("no news", 4, i -> "bites man")
            .ranked("2");
    assertThat(findings.episodes()).isEmpty();
    assertThat(findings.dictionary().entries()).containsExactly("bites -1-> man", "man -1-> bites");
  }

  @Test
  void anEpisodeWithAGapWinsWhereItAloneTellsTheLabelsApart() {
    Documents documents =
        new Documents()
            .add("news", 20, i -> "man verb" + i + " dog")
            .add("no news", 20, i -> "dog verb" + i + " man");
    assertThat(documents.ranked("2").dictionary().entries())
        .containsExactly("dog -2-> man", "man -2-> dog");
  }

  @Test
  void aSmallLabelGetsItsShareBesideLargeOnesWithManyGoodWords() {
    Documents documents =
        new Documents()
            .addNoisy("large", 300, i -> "large" + i % 30)
            .addNoisy("big", 300, i -> "big" + i % 30)
            .addNoisy("small", 6, i -> "small" + i % 2);
    assertThat(documents.ranked("30").dictionary().entries())
        .contains("small0", "small1")
        .noneMatch(entry -> entry.contains("noise"));
  }

  @Test
  void theOrderOfTheLabelsInTheCorpusDoesNotTurnTheWeightsRound() {
    for (String first : new String[] {"a", "z"}) {
      Documents documents =
          new Documents()
              .addNoisy(first, 40, i -> "one")
              .addNoisy("m", 40, i -> "two")
              .addNoisy("n", 40, i -> "three");
      assertThat(documents.ranked("3").dictionary().entries())
          .containsExactly("one", "three", "two");
    }
  }

  @Test
  void aSizeBeyondAllEntriesKeepsEveryWordEvenOfUnlabelledSequences() {
    Documents documents =
        new Documents().add("a", 1, i -> "x").add("b", 1, i -> "").add(null, 1, i -> "y");
    assertThat(documents.ranked("100").dictionary().entries()).containsExactly("x", "y");
  }

  @Test
  void withoutLabelsItKeepsWhatIsWidespreadThenWhatIsFrequent() {
    Documents documents = new Documents().add(null, 1, i -> "a y y y z").add(null, 1, i -> "b z");
    assertThat(documents.ranked("2").dictionary().entries()).containsExactly("y", "z");
  }
}
