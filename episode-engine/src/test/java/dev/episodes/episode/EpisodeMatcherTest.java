package dev.episodes.episode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.episodes.Samples;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.CorpusBuilder;
import dev.episodes.sequence.EpisodesException;
import dev.episodes.sequence.TimeScale;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Compares the matcher with a list of all occurrences, and the best choice among them. */
class EpisodeMatcherTest {
  private static final List<String> ARROWS =
      List.of("->", "-1..2->", "-..1->", "-2..->", "-..0->", "-1s..3s->", "-..1.5s->", "-2->");

  @Property(seed = "3", tries = 1_500)
  void findsAsManyAsTheBestChoice(@ForAll @IntRange(max = 1_000_000) int seed) {
    Random random = new Random(seed * 7_919L);
    Corpus corpus = corpus(random);
    StringBuilder text =
        new StringBuilder(
            "a " + ARROWS.get(random.nextInt(ARROWS.size() - 1)) + " " + type(random));
    if (random.nextBoolean()) {
      text.append(' ')
          .append(ARROWS.get(random.nextInt(ARROWS.size())))
          .append(' ')
          .append(type(random));
    }
    Episode episode = Episode.parse(text.toString());
    List<List<Integer>> all = occurrences(corpus, episode, List.of()).toList();
    OccurrenceIndex index = new OccurrenceIndex(corpus);

    List<List<Integer>> apart = events(index.find(episode, Frequency.NON_OVERLAPPED));
    BiPredicate<List<Integer>, List<Integer>> follows =
        (one, next) -> one.get(one.size() - 1) < next.get(0);
    assertThat(all).containsAll(apart);
    assertThat(most(apart, follows)).isEqualTo(apart.size()).isEqualTo(most(all, follows));

    List<List<Integer>> disjoint = events(index.find(episode, Frequency.DISTINCT));
    assertThat(all).containsAll(disjoint);
    assertThat(disjoint.stream().flatMap(List::stream)).doesNotHaveDuplicates();
    assertThat(all)
        .allMatch(one -> disjoint.stream().anyMatch(taken -> !Collections.disjoint(one, taken)));
    if (episode.isInjective()) {
      assertThat(disjoint).hasSize(most(all, Collections::disjoint));
    }
  }

  @Test
  void anEarlyEventThatLeadsNowhereIsPassedBy() {
    Corpus corpus = Samples.timed("a@0 b@1 b@5 c@6");
    assertThat(
            new OccurrenceIndex(corpus)
                .find(Episode.parse("a -> b -..1-> c"), Frequency.DISTINCT)
                .events(0))
        .containsExactly(0, 2, 3);
  }

  @Test
  void eventsOfOneTimeKeepTheOrderInWhichTheyWereRead() {
    OccurrenceIndex index = new OccurrenceIndex(Samples.timed("b@1 a@1"));
    assertThat(index.find(Episode.parse("b -> a"), Frequency.DISTINCT).frequency()).isOne();
    assertThat(index.find(Episode.parse("a -> b"), Frequency.DISTINCT).frequency()).isZero();
  }

  @Test
  void aDurationNeedsClockTimes() {
    assertThatThrownBy(
            () ->
                new OccurrenceIndex(Samples.timed("a@1"))
                    .find(Episode.parse("x -..2s-> y"), Frequency.DISTINCT))
        .isInstanceOf(EpisodesException.class)
        .hasMessageContaining("-..2s-> is a duration, but the corpus has no clock times");
  }

  @Test
  void timingsAreTheMedianAndThe90thPercentile() {
    CorpusBuilder builder = Corpus.builder();
    for (int millis = 1; millis <= 20; millis++) {
      int sequence = builder.addSequence();
      builder.add(sequence, "a", 0).add(sequence, "b", millis);
    }
    Corpus corpus = builder.build(new TimeScale(TimeScale.Kind.INSTANT, 3, TimeScale.POSITION));
    Occurrences found =
        new OccurrenceIndex(corpus).find(Episode.parse("a -1-> b"), Frequency.DISTINCT);
    assertThat(found.timings())
        .containsExactly(new Timing(Duration.ofMillis(10), Duration.ofMillis(18)));
    assertThat(found.sequenceCount()).isEqualTo(20);
  }

  private static Corpus corpus(Random random) {
    CorpusBuilder builder = Corpus.builder();
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      int sequence = builder.addSequence();
      random
          .ints(random.nextInt(9), 0, 7)
          .forEach(second -> builder.add(sequence, type(random), second));
    }
    return builder.build(new TimeScale(TimeScale.Kind.INSTANT, 0, random.nextInt(3)));
  }

  private static String type(Random random) {
    return List.of("a", "b", "c").get(random.nextInt(3));
  }

  private static Stream<List<Integer>> occurrences(
      Corpus corpus, Episode episode, List<Integer> sofar) {
    int node = sofar.size();
    if (node == episode.size()) {
      return Stream.of(sofar);
    }
    return IntStream.range(0, corpus.eventCount())
        .filter(event -> corpus.typeName(event).equals(episode.types().get(node)))
        .filter(
            event ->
                node == 0
                    || fits(corpus, episode.arrows().get(node - 1), sofar.get(node - 1), event))
        .boxed()
        .flatMap(
            event ->
                occurrences(
                    corpus, episode, Stream.concat(sofar.stream(), Stream.of(event)).toList()));
  }

  private static boolean fits(Corpus corpus, Arrow arrow, int from, int to) {
    long delay =
        arrow.measure() == Arrow.Measure.CLOCK
            ? (corpus.time(to) - corpus.time(from)) * 1_000_000_000
            : corpus.tick(to) - corpus.tick(from);
    return from < to
        && corpus.sequenceOf(from) == corpus.sequenceOf(to)
        && delay >= arrow.least()
        && delay <= arrow.most();
  }

  /** Tries every set of occurrences in which each goes with all later ones. */
  private static int most(
      List<List<Integer>> all, BiPredicate<List<Integer>, List<Integer>> goesWith) {
    int most = 0;
    for (int i = 0; i < all.size(); i++) {
      List<Integer> one = all.get(i);
      most =
          Math.max(
              most,
              1
                  + most(
                      all.stream().skip(i + 1).filter(other -> goesWith.test(one, other)).toList(),
                      goesWith));
    }
    return most;
  }

  private static List<List<Integer>> events(Occurrences found) {
    List<List<Integer>> all = new ArrayList<>();
    for (int i = 0; i < found.frequency(); i++) {
      all.add(IntStream.of(found.events(i)).boxed().toList());
    }
    return all;
  }
}
