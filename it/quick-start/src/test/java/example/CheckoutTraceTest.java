package example;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.episodes.dictionary.Dictionary;
import dev.episodes.oracle.EpisodeCorpus;
import dev.episodes.oracle.ExpectEpisode;
import dev.episodes.oracle.ExpectRule;
import dev.episodes.oracle.ForbidEpisode;
import dev.episodes.oracle.LikelihoodOrdering;
import dev.episodes.oracle.Lossless;
import org.junit.jupiter.api.Test;

@EpisodeCorpus("src/main/corpus/checkout.csv")
class CheckoutTraceTest {
  @Test
  @ExpectEpisode(value = "reserve -> charge -..5s-> ship", minFrequency = 60)
  @ForbidEpisode("card-declined -> ship")
  @ExpectRule("every charge -> ship")
  void ordersFlow() {}

  @Test
  @Lossless
  @LikelihoodOrdering
  void modelHolds() {}

  @Test
  void dictionaryStaysSmall(Dictionary dictionary) {
    assertTrue(dictionary.size() <= 10);
  }
}
