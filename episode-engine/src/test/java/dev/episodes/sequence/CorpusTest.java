package dev.episodes.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.episodes.Samples;
import org.junit.jupiter.api.Test;

class CorpusTest {
  @Test
  void eventsAreSortedByTimeAndTiesKeepTheirOrder() {
    CorpusBuilder builder = Corpus.builder();
    int first = builder.addSequence();
    int second = builder.addSequence();
    builder.addSequence();
    builder
        .at("f", 1)
        .add(second, "x", 9)
        .at("f", 2)
        .add(first, "b", 5)
        .add(first, "a", 5)
        .at("g", 7)
        .add(second, "y", -9);
    Corpus corpus = builder.build();
    assertThat(corpus).hasToString("[b@5 a@5] [y@-9 x@9] []");
    assertThat(corpus.origin(2)).contains(new Origin("g", 7));
    assertThat(corpus.origin(3)).contains(new Origin("f", 1));
  }

  @Test
  void aGapAcrossTheWholeRangeDoesNotWrap() {
    Corpus corpus = Samples.timed("a@" + Long.MIN_VALUE + " b@" + Long.MAX_VALUE);
    assertThat(corpus.gap(0, 1)).isEqualTo(Integer.MAX_VALUE);
  }

  @Test
  void typesAreInCodePointOrder() {
    assertThat(Corpus.of("\uD83D\uDE00 \uFFFD a Z").alphabet().names())
        .containsExactly("Z", "a", "\uFFFD", "\uD83D\uDE00");
  }

  @Test
  void timedAndUntimedEventsDoNotMix() {
    CorpusBuilder builder = Corpus.builder();
    builder.add(builder.addSequence(), "a");
    assertThatThrownBy(() -> builder.add(0, "b", 1))
        .hasMessageContaining("Some events have a time");
    assertThatThrownBy(() -> Corpus.of("a").concat(Samples.timed("a@1")))
        .hasMessageContaining("different kinds of time");
  }

  @Test
  void corporaAreCutAndJoined() {
    Corpus corpus = Samples.timed("a@1", "b@2 c@2", "");
    assertThat(corpus.select(0).concat(corpus.select(1, 2))).isEqualTo(corpus);
    assertThat(corpus.slice(0, 2)).hasToString("[a@1] [b@2]");
  }
}
