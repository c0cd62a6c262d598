package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.episodes.Episodes;
import dev.episodes.Findings;
import dev.episodes.oracle.EpisodeCorpus;
import dev.episodes.oracle.EventRecorder;
import dev.episodes.oracle.ExpectEpisode;
import dev.episodes.oracle.ForbidEpisode;
import dev.episodes.oracle.LikelihoodOrdering;
import dev.episodes.oracle.Lossless;
import dev.episodes.sequence.Corpus;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@EpisodeCorpus(method = "files")
class StatementsTest {
  static Corpus files() {
    return Corpus.of("open read close ".repeat(9));
  }

  static Stream<Arguments> ownFindings() {
    return Stream.of(Arguments.of(1, Episodes.mine(Corpus.of("own"))));
  }

  @Test
  void theProjectsJunitRuns() {
    assertEquals(System.getProperty("jupiter"), Test.class.getPackage().getImplementationVersion());
  }

  @Test
  @Lossless
  @LikelihoodOrdering
  @ExpectEpisode("open -2-> close")
  void holds() {}

  @Test
  @ForbidEpisode("lock")
  void isFalse(EventRecorder events) {
    events.accept("lock");
  }

  @ParameterizedTest
  @MethodSource("ownFindings")
  void takesBoth(int events, Findings argument, Findings injected) {
    assertEquals(events, argument.corpus().eventCount());
    assertEquals(27, injected.corpus().eventCount());
  }
}
