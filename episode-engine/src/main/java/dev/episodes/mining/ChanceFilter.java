package dev.episodes.mining;

import dev.episodes.episode.Chance;
import dev.episodes.episode.Scores;
import dev.episodes.sequence.Corpus;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Admits only what chance does not explain; when {@code significance} is off, everything. */
final class ChanceFilter {
  private static final long[] NO_TRIALS = {};

  private final Timeline timeline;
  private final @Nullable Chance chance;
  private final double level;

  ChanceFilter(Corpus corpus, Timeline timeline, MiningSettings settings) {
    this.timeline = timeline;
    chance = settings.significance().isPresent() ? new Chance(corpus, settings.maxGap()) : null;
    level = settings.significance().orElse(1);
  }

  boolean isOn() {
    return chance != null;
  }

  /** Judged against the whole corpus, so a pair that fails once fails ever after. */
  boolean admitsPair(int first, int gap, int second, int frequency) {
    return chance == null
        || chance.pValue(new int[] {first, second}, List.of(gap), frequency) <= level;
  }

  /**
   * Returns the score of the first {@code length} nodes, less what chance occurrences add to it; or
   * 0 if their row in {@code episodes.tsv} would not be significant. Without that deduction, two
   * common nodes of a true episode could outbid the whole.
   */
  long merit(int[] types, int[] gaps, int length, int frequency) {
    long score = Scores.score(length, frequency);
    if (chance == null) {
      return score;
    }
    int[] nodes = Arrays.copyOf(types, length);
    List<Integer> steps = new IntArrayList(gaps, 0, length - 1);
    return chance.pValue(nodes, steps, frequency) > level
        ? 0
        : score - Math.round((length - 1) * chance.expected(nodes, steps));
  }

  /** Counts the events, deleted or not, at each gap after the occurrences. */
  long[] trialsAfter(Spans spans) {
    if (chance == null) {
      return NO_TRIALS;
    }
    long[] trials = new long[timeline.maxGap() + 1];
    for (int i = 0; i < spans.size(); i++) {
      for (int event = spans.last(i) + 1, gap = 0;
          (gap += timeline.step(event)) < trials.length;
          event++) {
        trials[gap]++;
      }
    }
    return trials;
  }

  /** Judges a further node, given the occurrences that {@code trials} was counted around. */
  boolean admitsExtension(long[] trials, int place, int type, int frequency) {
    return chance == null || chance.extensionPValue(trials[place], type, frequency) <= level;
  }
}
