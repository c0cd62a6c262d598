package example;

import static dev.episodes.oracle.EpisodeAssertions.assertThatCorpus;

import dev.episodes.episode.Episode;
import dev.episodes.oracle.AnyCorpus;
import dev.episodes.oracle.AnyEpisode;
import dev.episodes.oracle.ModelSample;
import dev.episodes.oracle.Planted;
import dev.episodes.oracle.PlantedCorpus;
import dev.episodes.oracle.Sampled;
import dev.episodes.sequence.Corpus;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PropertiesTest {
  @Property(seed = "1", tries = 50)
  void plantedEpisodesAreCounted(@ForAll @Planted("pay -2-> ship") PlantedCorpus planted) {
    assertThatCorpus(planted.corpus()).hasEpisode("pay -2-> ship", planted.occurrences());
  }

  @Property(seed = "1", tries = 50)
  boolean timedCorporaAreTimed(@ForAll @AnyCorpus(timed = true) Corpus corpus) {
    return corpus.isTimed();
  }

  @Property(seed = "1", tries = 50)
  boolean samplesArePossible(@ForAll @Sampled(maxLength = 20) ModelSample sample) {
    return Double.isFinite(sample.model().logJoint(sample.trace()));
  }

  /** Meant to fail, and to shrink. */
  @Property(seed = "1")
  boolean everyEpisodeIsShort(@ForAll @AnyEpisode(maxLength = 5) Episode episode) {
    return episode.size() < 3;
  }
}
