package example;

import dev.episodes.oracle.EpisodeCorpus;
import dev.episodes.oracle.EventRecorder;
import dev.episodes.oracle.ExpectCompression;
import dev.episodes.oracle.ExpectDictionary;
import dev.episodes.oracle.ExpectEpisode;
import dev.episodes.oracle.ForbidEpisode;
import dev.episodes.oracle.LikelihoodOrdering;
import dev.episodes.oracle.Lossless;
import org.junit.jupiter.api.Test;

/** Every test here is meant to fail. */
@EpisodeCorpus
class FailingTest {
  @Test
  @ExpectEpisode("charge -1-> ship")
  void missing() {}

  @Test
  @ForbidEpisode("charge -2-> ship")
  void forbidden() {}

  @Test
  @ExpectCompression(min = 10)
  void compression() {}

  @Test
  @ExpectDictionary(maxSize = 2)
  void dictionary() {}

  @Test
  @LikelihoodOrdering(minAgreement = 1)
  void agreement() {}

  @Test
  @Lossless
  void nothingRecorded(EventRecorder events) {}

  @Test
  @ExpectEpisode("charge => ship")
  void misused() {}
}
