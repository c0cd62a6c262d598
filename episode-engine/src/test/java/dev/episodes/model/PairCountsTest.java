package dev.episodes.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.episodes.Samples;
import dev.episodes.episode.Episode;
import dev.episodes.sequence.Corpus;
import org.junit.jupiter.api.Test;

class PairCountsTest {
  @Test
  void sharesAsFewEventsAsTheLargestSetsAllow() {
    Episode alpha = Samples.letters("AB");
    Episode beta = Samples.letters("CB");
    PairCounts counts = PairCounts.of(Corpus.of("A C B B", "A C B", "C", "B"), alpha, beta);
    assertThat(counts).isEqualTo(new PairCounts(alpha, beta, 9, 2, 2, 1));
    assertThat(counts.overlapScore1()).isEqualTo(3);
    assertThat(counts.overlapScore2()).isEqualTo(3.5);
  }

  /**
   * The largest sets must share every second A and B. With one occurrence fewer, they share none.
   */
  @Test
  void onAPeriodicSequenceTheModelCanBeatTheClosedFormButNotTheUpperBound() {
    Corpus corpus = Corpus.of("C " + "A C D B ".repeat(7) + "A C D");

    Episode alpha = Samples.letters("ABC");
    Episode beta = Samples.letters("ABD");
    Noise noise = new Noise(4, 0.1);
    assertThat(new PairModel(alpha, beta, noise).completeViterbi(corpus))
        .isGreaterThan(PairCounts.of(corpus, alpha, beta).closedForm(noise) + 1)
        .isCloseTo(PairCounts.upperBound(corpus, alpha, beta, noise), within(1e-9));
  }
}
