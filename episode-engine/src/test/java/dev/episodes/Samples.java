package dev.episodes;

import dev.episodes.episode.Episode;
import dev.episodes.episode.Frequency;
import dev.episodes.mining.MiningSettings;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.CorpusBuilder;
import dev.episodes.sequence.TimeScale;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** Corpora for tests: the paper's own, and small random ones that are dense in episodes. */
public final class Samples {
  private Samples() {}

  /** The paper's sequence (1). */
  public static Corpus paperSequence() {
    return timed("D@1 A@2 C@3 E@3 A@4 B@4 C@5 D@5 B@6 C@7 E@7 A@7 C@8 B@8 C@9");
  }

  /** Reads sequences such as {@code "A@1 B@4"}. */
  public static Corpus timed(String... sequences) {
    CorpusBuilder builder = Corpus.builder();
    for (String text : sequences) {
      int sequence = builder.addSequence();
      for (String event : text.isEmpty() ? new String[0] : text.split(" ", -1)) {
        int at = event.indexOf('@');
        builder.add(sequence, event.substring(0, at), Long.parseLong(event.substring(at + 1)));
      }
    }
    return builder.build(TimeScale.INTEGERS);
  }

  /** An episode of one-letter types with gaps of 1. */
  public static Episode letters(String types) {
    return Episode.parse(String.join(" -1-> ", types.split("", types.length())));
  }

  /**
   * Text and timed corpora with repeats, ties, empty sequences and times at the ends of the range.
   */
  public static Arbitrary<Corpus> corpora() {
    Arbitrary<List<Integer>> motif =
        Arbitraries.integers().between(0, 39).list().ofMinSize(1).ofMaxSize(5);
    Arbitrary<List<List<Integer>>> picks =
        Arbitraries.integers()
            .between(0, 4)
            .list()
            .ofMaxSize(60)
            .withSizeDistribution(RandomDistribution.uniform())
            .list()
            .ofMaxSize(4);
    return Combinators.combine(
            motif.list().ofSize(5),
            picks,
            Arbitraries.of(-1L, 1L, 3L, TimeScale.POSITION),
            Arbitraries.of(0L, -40L, Long.MIN_VALUE, Long.MAX_VALUE - 2_000))
        .as(Samples::assemble);
  }

  /** A motif's number gives a type and the wait before it. A tick of -1 makes text. */
  private static Corpus assemble(
      List<List<Integer>> motifs, List<List<Integer>> picks, long tick, long origin) {
    List<String> types = List.of("a", "b", "c", "d", "E", "f g", "\uFFFD", "\uD83D\uDE00");
    int[] waits = {1, 1, 0, 2, 5};
    CorpusBuilder builder = Corpus.builder();
    for (List<Integer> picked : picks) {
      int sequence =
          builder.addSequence("id " + picked.size(), picked.size() % 2 == 0 ? null : "odd");
      long time = origin;
      for (int number : picked.stream().flatMap(pick -> motifs.get(pick).stream()).toList()) {
        time += waits[number / types.size()];
        if (tick < 0) {
          builder.add(sequence, types.get(number % types.size()));
        } else {
          builder.add(sequence, types.get(number % types.size()), time);
        }
      }
    }
    return builder.build(
        tick < 0 ? TimeScale.TOKENS : new TimeScale(TimeScale.Kind.NUMBER, 0, tick));
  }

  /** Every kind of search, with limits small enough to be reached. */
  public static Arbitrary<MiningSettings> settings() {
    return Combinators.combine(
            Arbitraries.integers().between(1, 5),
            Arbitraries.of(64, 2, 3),
            Arbitraries.of(MiningSettings.UNLIMITED, MiningSettings.UNLIMITED, 2),
            Arbitraries.of(Frequency.class))
        .as(
            (gap, length, episodes, frequency) ->
                MiningSettings.defaults()
                    .withMaxGap(gap)
                    .withMaxLength(length)
                    .withMaxEpisodes(episodes)
                    .withFrequency(frequency));
  }
}
