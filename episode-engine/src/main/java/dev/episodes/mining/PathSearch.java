package dev.episodes.mining;

import dev.episodes.episode.Scores;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the path of most frequent extensions from a type. Each thread has its own. */
final class PathSearch {
  private static final Outcome NO_PATH = new Outcome(null, new IntArrayList(0));

  private final Timeline timeline;
  private final ChanceFilter filter;
  private final ExtensionCounter counter;
  private final int maxLength;

  // The path so far: its nodes, and the occurrences of each prefix of two nodes or more.
  private final int[] types;
  private final int[] gaps;
  private final boolean[] onPath;
  private final List<Spans> prefixes = new ArrayList<>();

  /**
   * What a type has to offer.
   *
   * @param candidate the best episode on its path, if that has a positive score
   * @param pathEvents otherwise, the events that the path rests on
   */
  record Outcome(@Nullable Candidate candidate, IntArrayList pathEvents) {}

  PathSearch(Timeline timeline, ChanceFilter filter, MiningSettings settings) {
    this.timeline = timeline;
    this.filter = filter;
    counter = new ExtensionCounter(timeline);
    maxLength = settings.maxLength();
    types = new int[maxLength];
    gaps = new int[maxLength];
    onPath = new boolean[timeline.typeCount()];
  }

  Outcome follow(PairRanking ranking) {
    PairRanking.Pair pair = ranking.best(counter);
    if (pair == null) {
      return NO_PATH;
    }
    types[0] = ranking.type();
    onPath[types[0]] = true;
    prefixes.clear();
    int length = 1;
    int bestLength = 0;
    long bestScore = 0;
    Spans spans = pair.occurrences;
    for (long rank = pair.rank; rank > 0; rank = length < maxLength ? bestExtension(spans) : 0) {
      int frequency = ExtensionCounter.frequencyOf(rank);
      int type = counter.typeOf(ExtensionCounter.keyOf(rank));
      int gap = counter.gapOf(ExtensionCounter.keyOf(rank));
      spans = length == 1 ? spans : spans.extend(timeline, gap, type, frequency);
      prefixes.add(spans);
      onPath[type] = true;
      gaps[length - 1] = gap;
      types[length++] = type;
      long score = Scores.score(length, frequency);
      if (score > bestScore && filter.admitsEpisode(types, gaps, length, frequency)) {
        bestScore = score;
        bestLength = length;
      }
    }
    for (int node = 0; node < length; node++) {
      onPath[types[node]] = false;
    }
    return bestLength == 0 ? new Outcome(null, pathEvents()) : offer(bestLength);
  }

  /** Returns the rank of the best extension, or 0 if there is none. */
  private long bestExtension(Spans spans) {
    for (int i = 0; i < spans.size(); i++) {
      counter.add(spans.first(i), spans.last(i));
    }
    long[] trials = filter.trialsAfter(spans);
    long best = 0;
    for (int i = 0; i < counter.size(); i++) {
      int key = counter.keyAt(i);
      int frequency = counter.frequency(key);
      long rank = ExtensionCounter.rank(frequency, key);
      if (frequency >= Miner.MIN_FREQUENCY
          && rank > best
          && !onPath[counter.typeOf(key)]
          && filter.admitsExtension(trials, counter.gapOf(key), counter.typeOf(key), frequency)) {
        best = rank;
      }
    }
    counter.clear();
    return best;
  }

  private Outcome offer(int length) {
    Spans spans = prefixes.get(length - 2);
    Candidate candidate =
        new Candidate(
            Arrays.copyOf(types, length),
            Arrays.copyOf(gaps, length - 1),
            spans.countedStarts(timeline));
    if (filter.isOn()) {
      candidate = new Completion(timeline, filter, maxLength).complete(candidate, spans);
    }
    return new Outcome(candidate, NO_PATH.pathEvents());
  }

  private IntArrayList pathEvents() {
    IntArrayList events = new IntArrayList();
    for (int prefix = 0; prefix < prefixes.size(); prefix++) {
      Spans spans = prefixes.get(prefix);
      for (int i = 0; i < spans.size(); i++) {
        if (prefix == 0) {
          events.add(spans.first(i));
        }
        events.add(spans.last(i));
      }
    }
    return events;
  }
}
