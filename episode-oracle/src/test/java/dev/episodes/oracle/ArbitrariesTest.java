package dev.episodes.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.Episodes;
import dev.episodes.Findings;
import dev.episodes.episode.Episode;
import dev.episodes.sequence.Corpus;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ArbitrariesTest {
  @Retention(RetentionPolicy.RUNTIME)
  @AnyEpisode(minLength = 3, maxLength = 3, maxGap = 1, alphabetSize = 3)
  @interface Triplet {}

  static class Falsified {
    @Property(seed = "1")
    void episode(@ForAll Episode episode) {
      assertThat(episode.size()).as("<%s>", episode).isLessThan(3);
    }

    @Property(seed = "1")
    void corpus(@ForAll @AnyCorpus(timed = true) Corpus corpus) {
      assertThat(corpus.eventCount()).as("<%s>", corpus).isLessThan(2);
    }

    @Property(seed = "1")
    void planted(@ForAll @Planted(occurrences = 2) PlantedCorpus planted) {
      assertThat(planted.corpus().eventCount()).as("<%s>", planted.corpus()).isZero();
    }

    @Property(seed = "1")
    void sample(@ForAll ModelSample sample) {
      assertThat(sample.corpus().eventCount())
          .as("<%d>", sample.corpus().eventCount())
          .isLessThan(4);
    }

    @Property(seed = "1")
    void misplaced(@ForAll @AnyEpisode String text) {
      assertThat(text).isNotNull();
    }

    @Property(seed = "1")
    void impossible(@ForAll @AnyEpisode(minLength = 9) Episode episode) {
      assertThat(episode).isNotNull();
    }
  }

  @Property(seed = "1", tries = 100)
  void constraintsHold(
      @ForAll @Triplet Episode episode,
      @ForAll @AnyCorpus(maxSequences = 1, maxLength = 5) Corpus corpus,
      @ForAll @Sampled(maxLength = 9) ModelSample sample) {
    assertThat(episode.types()).containsExactlyInAnyOrder("A", "B", "C");
    assertThat(episode.span()).isEqualTo(2);
    assertThat(corpus.eventCount()).isLessThanOrEqualTo(5);
    assertThat(sample.trace().symbols()).hasSizeBetween(1, 9);
    assertThat(sample.model().logJoint(sample.trace())).isFinite();
  }

  @Property(seed = "1", tries = 200)
  void plantedEpisodesOccur(@ForAll PlantedCorpus planted) {
    Findings findings = Episodes.mine(planted.corpus());
    assertThat(planted.episodes())
        .isNotEmpty()
        .allMatch(episode -> findings.find(episode).frequency() >= planted.occurrences());
  }

  @Test
  void everyKindShrinksToItsSmallestCaseAndMisuseIsNamed() {
    Map<String, String> outcomes = TestRuns.outcomes("jqwik", Falsified.class);
    assertThat(outcomes.get("episode")).contains("<A -1-> B -1-> C>");
    assertThat(outcomes.get("corpus")).contains("<[A@0 A@0]>");
    assertThat(outcomes.get("planted")).contains("<[A B A B]>");
    assertThat(outcomes.get("sample")).contains("<4>");
    assertThat(outcomes.get("misplaced"))
        .contains("@AnyEpisode is on a String. Put it on a parameter of type Episode.");
    assertThat(outcomes.get("impossible")).contains("@AnyEpisode: minLength must be");
  }
}
