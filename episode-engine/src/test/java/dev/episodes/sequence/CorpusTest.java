package dev.episodes.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.episodes.Samples;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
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

  @Test
  void eventsKeepTheirOriginsWhenCorporaAreCutAndJoined() {
    CorpusBuilder builder = Corpus.builder();
    int first = builder.addSequence();
    builder.addSequence();
    int last = builder.addSequence();
    builder.at("f", 1).add(last, "d", 9).at("f", 2).add(first, "a", 5);
    Corpus corpus = builder.at("g", 7).add(last, "c", 1).at("g", 8).add(first, "b", 6).build();
    assertThat(origins(corpus.select(2, 1, 0, 2))).isEqualTo("g:7 f:1 f:2 g:8 g:7 f:1");
    assertThat(origins(corpus.slice(1, 3))).isEqualTo("g:8 g:7");
    assertThat(origins(corpus.slice(3, 4).concat(Samples.timed("x@1")).concat(corpus.select(0))))
        .isEqualTo("f:1 none f:2 g:8");
  }

  @Property(seed = "1", tries = 300)
  void eachEventHasTheOriginThatWasGivenLast(
      @ForAll @Size(max = 40) List<@IntRange(min = -1, max = 9) Integer> steps) {
    CorpusBuilder builder = Corpus.builder();
    int sequence = builder.addSequence();
    StringJoiner expected = new StringJoiner(" ");
    Origin last = new Origin("f", 5);
    builder.at(last.file(), last.line());
    for (int step : steps) {
      if (step > 5) {
        builder.add(sequence, "a");
        expected.add(last.toString());
      } else {
        last =
            new Origin(
                step == 5 ? last.file() + "g" : last.file(), last.line() + (step > 2 ? 1 : step));
        builder.at(last.file(), last.line());
      }
    }
    assertThat(origins(builder.build())).isEqualTo(expected.toString());
  }

  private static String origins(Corpus corpus) {
    return IntStream.range(0, corpus.eventCount())
        .mapToObj(event -> corpus.origin(event).map(Origin::toString).orElse("none"))
        .collect(Collectors.joining(" "));
  }
}
