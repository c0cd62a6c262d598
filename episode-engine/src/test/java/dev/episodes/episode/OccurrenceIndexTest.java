package dev.episodes.episode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.Samples;
import dev.episodes.sequence.Corpus;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class OccurrenceIndexTest {
  @Provide
  Arbitrary<Corpus> corpora() {
    return Samples.corpora();
  }

  /** The best choice among intervals is found here by a dynamic programme, not greedily. */
  @Property(seed = "2", tries = 300)
  void algorithm2IsMaximal(@ForAll("corpora") Corpus corpus) {
    OccurrenceIndex index = new OccurrenceIndex(corpus);
    for (String text : List.of("a -1-> b", "b -3-> a", "a -2-> c -2-> b", "d -5-> a")) {
      Episode episode = Episode.parse(text);
      Occurrences all = index.find(episode, Frequency.DISTINCT);
      int[] most = new int[all.frequency() + 1];
      for (int i = 0; i < all.frequency(); i++) {
        most[i + 1] = Math.max(most[i], 1);
        for (int j = 0; j < i; j++) {
          if (areApart(corpus, all.start(j), all.start(i), episode)) {
            most[i + 1] = Math.max(most[i + 1], most[j + 1] + 1);
          }
        }
      }
      Occurrences chosen = index.find(episode, Frequency.NON_OVERLAPPED);
      assertThat(chosen.frequency()).isEqualTo(most[all.frequency()]);
      for (int i = 1; i < chosen.frequency(); i++) {
        assertThat(areApart(corpus, chosen.start(i - 1), chosen.start(i), episode)).isTrue();
      }
    }
  }

  @Test
  void noOccurrenceCrossesSequencesAndRepeatsCountOnce() {
    OccurrenceIndex index = new OccurrenceIndex(Samples.timed("a@1 a@1 b@2 b@2 a@5", "b@6"));
    assertThat(index.find(Episode.parse("a -1-> b"), Frequency.DISTINCT).frequency()).isEqualTo(1);
    assertThat(index.find(Episode.parse("a -1-> z"), Frequency.DISTINCT).frequency()).isZero();
  }

  private static boolean areApart(Corpus corpus, int earlier, int later, Episode episode) {
    return corpus.sequenceOf(earlier) != corpus.sequenceOf(later)
        || corpus.tick(later) > corpus.tick(earlier) + episode.span();
  }
}
