package dev.episodes.mining;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Follows the path of most frequent extensions from a type. Each thread has its own. */
final class PathSearch {
  private static final Outcome NO_PATH = new Outcome(null, new IntArrayList(0));

  private final Timeline timeline;
  private final ChanceFilter filter;
  private final ExtensionCounter counter;
  private final int maxLength;

  // The path so far: its nodes, and the frequency and occurrences of each prefix from the pair on.
  private final int[] types;
  private final int[] gaps;
  private final int[] frequencies;
  private final boolean[] onPath;
  private final Spans[] prefixes; // From the second on, each is used again by the next path.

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
    frequencies = new int[maxLength];
    prefixes = new Spans[maxLength];
    onPath = new boolean[timeline.typeCount()];
  }

  Outcome follow(PairRanking ranking) {
    PairRanking.Pair pair = ranking.best(counter);
    if (pair == null) {
      return NO_PATH;
    }
    int length = walk(ranking.type(), pair);
    int bestLength = bestPrefix(length);
    return bestLength == 0 ? new Outcome(null, pathEvents(length)) : offer(bestLength);
  }

  /** Fills in the path that starts with this pair, and returns its number of nodes. */
  private int walk(int first, PairRanking.Pair pair) {
    types[0] = first;
    onPath[first] = true;
    prefixes[0] = pair.occurrences;
    int length = 1;
    Spans spans = pair.occurrences;
    for (long rank = pair.rank; rank > 0; rank = length < maxLength ? bestExtension(spans) : 0) {
      int frequency = ExtensionCounter.frequencyOf(rank);
      int type = counter.typeOf(ExtensionCounter.keyOf(rank));
      int gap = counter.gapOf(ExtensionCounter.keyOf(rank));
      if (length > 1) {
        if (prefixes[length - 1] == null) {
          prefixes[length - 1] = new Spans(frequency);
        }
        spans = spans.extend(timeline, gap, type, prefixes[length - 1]);
      }
      onPath[type] = true;
      gaps[length - 1] = gap;
      frequencies[length - 1] = frequency;
      types[length++] = type;
    }
    for (int node = 0; node < length; node++) {
      onPath[types[node]] = false;
    }
    return length;
  }

  /** Returns the nodes of the path's prefix of most merit, or 0 if none has any. */
  private int bestPrefix(int length) {
    int best = 0;
    long bestMerit = 0;
    for (int nodes = 2; nodes <= length; nodes++) {
      long merit = filter.merit(types, gaps, nodes, frequencies[nodes - 2]);
      if (merit > bestMerit) {
        bestMerit = merit;
        best = nodes;
      }
    }
    return best;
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
      if (rank > best
          && !onPath[counter.typeOf(key)]
          && filter.admitsExtension(trials, counter.gapOf(key), counter.typeOf(key), frequency)) {
        best = rank;
      }
    }
    counter.clear();
    return best;
  }

  private Outcome offer(int length) {
    Spans spans = prefixes[length - 2];
    Candidate candidate =
        new Candidate(
            Arrays.copyOf(types, length),
            Arrays.copyOf(gaps, length - 1),
            spans.countedStarts(timeline),
            filter);
    if (filter.isOn()) {
      candidate = new CandidateCompleter(timeline, filter, maxLength).complete(candidate, spans);
    }
    return new Outcome(candidate, NO_PATH.pathEvents());
  }

  private IntArrayList pathEvents(int length) {
    IntArrayList events = new IntArrayList();
    for (int prefix = 0; prefix < length - 1; prefix++) {
      Spans spans = prefixes[prefix];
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
