package example;

import static dev.episodes.oracle.EpisodeAssertions.assertThatCorpus;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.episodes.Episodes;
import dev.episodes.Findings;
import dev.episodes.Settings;
import dev.episodes.oracle.EpisodeCorpus;
import dev.episodes.oracle.EventRecorder;
import dev.episodes.oracle.ExpectCompression;
import dev.episodes.oracle.ExpectDictionary;
import dev.episodes.oracle.ExpectEpisode;
import dev.episodes.oracle.ExpectRule;
import dev.episodes.oracle.ForbidEpisode;
import dev.episodes.oracle.LikelihoodOrdering;
import dev.episodes.oracle.Lossless;
import dev.episodes.sequence.Corpus;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

@EpisodeCorpus
class PassingTest {
  @Retention(RetentionPolicy.RUNTIME)
  @ExpectEpisode(value = "reserve -1-> charge -2-> ship", selected = true)
  @ForbidEpisode("charge -1-> refund")
  @interface OrdersFlow {}

  @Test
  @OrdersFlow
  @Lossless
  @LikelihoodOrdering
  @ExpectCompression(min = 2)
  @ExpectDictionary(maxSize = 3, contains = "ship")
  void everyStatementHolds() {}

  @Test
  @ExpectRule("every charge -> ship")
  @ExpectRule("reserve -> every charge")
  void eachOrderIsComplete() {}

  @Test
  @ExpectEpisode("lock -1-> write -1-> unlock")
  void writesHoldTheLock(EventRecorder events) {
    new Store(events).save();
  }

  @Test
  void withoutAnnotations() {
    assertThatCorpus(Corpus.of("open read close", "open write close"))
        .hasEpisode("open -2-> close", 2)
        .neverHas("close -> read")
        .keepsRules("every open -> close")
        .isLossless();
  }

  @Test
  void theLibraryMinesInThreeLines() {
    Findings findings = Episodes.mine(Path.of("src/main/corpus"));
    findings.episodes().forEach(System.out::println);
    List<String> words = findings.dictionary().entries();
    assertEquals(List.of("charge", "reserve", "ship"), words);
  }

  @Test
  void theLibraryTakesThePluginsParameters() {
    Settings settings = Settings.of(Map.of("maxGap", "1", "significance", "0.01"));
    assertEquals(2, Episodes.mine(Path.of("src/main/corpus"), settings).dictionary().size());
  }

  @Nested
  class Inner {
    @Test
    @OrdersFlow
    void inheritsTheCorpus(Corpus corpus) {
      assertEquals(120, corpus.eventCount());
    }
  }

  record Store(Consumer<String> listener) {
    void save() {
      List.of("lock", "write", "unlock").forEach(listener);
    }
  }
}
