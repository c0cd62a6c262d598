package dev.episodes.mining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Finds the most frequent pair that starts with one type, without scanning the type every round.
 *
 * <p>A scan lists the best pairs with their occurrences: about as many occurrences as the type has
 * events, so memory stays linear whatever {@code maxGap} is. No listed pair ranks above its stored
 * rank, and no other pair above {@code bestUnlisted}; so a pair that leads and still has its stored
 * frequency is the best. The type is scanned again only when an unlisted pair might lead.
 */
final class PairRanking {
  private static final long NONE = 0;

  private final int type;
  private final int[] events;
  private final Timeline timeline;
  private final ChanceFilter filter;
  private int eventCount;
  private @Nullable PriorityQueue<Pair> listed;
  private long bestUnlisted;

  /** A listed pair. Its occurrences may include some that have since lost an event. */
  static final class Pair implements Comparable<Pair> {
    final Spans occurrences;
    long rank;

    private Pair(long rank) {
      this.rank = rank;
      occurrences = new Spans(ExtensionCounter.frequencyOf(rank));
    }

    @Override
    public int compareTo(Pair other) {
      return Long.compare(other.rank, rank);
    }
  }

  /** Takes over the ascending events of a type. */
  PairRanking(int type, int[] events, Timeline timeline, ChanceFilter filter) {
    this.type = type;
    this.events = events;
    this.timeline = timeline;
    this.filter = filter;
    eventCount = events.length;
    bestUnlisted = eventCount < Miner.MIN_FREQUENCY ? NONE : Long.MAX_VALUE;
  }

  int type() {
    return type;
  }

  /**
   * Returns the best pair with exactly its live occurrences, or null if there never will be one.
   */
  @Nullable Pair best(ExtensionCounter counter) {
    while (true) {
      PriorityQueue<Pair> queue = listed;
      if (queue == null || queue.isEmpty() || queue.element().rank < bestUnlisted) {
        listed = null;
        if (bestUnlisted == NONE) {
          return null;
        }
        scan(counter);
        return listed == null ? null : listed.element();
      }
      Pair leader = queue.element();
      leader.occurrences.retainLive(timeline);
      int frequency = leader.occurrences.frequency(timeline);
      if (frequency == ExtensionCounter.frequencyOf(leader.rank)) {
        return leader;
      }
      queue.remove();
      int key = ExtensionCounter.keyOf(leader.rank);
      if (qualifies(counter, key, frequency)) {
        leader.rank = ExtensionCounter.rank(frequency, key);
        queue.add(leader);
      }
    }
  }

  private boolean qualifies(ExtensionCounter counter, int key, int frequency) {
    return frequency >= Miner.MIN_FREQUENCY
        && counter.typeOf(key) != type
        && filter.admitsPair(type, counter.gapOf(key), counter.typeOf(key), frequency);
  }

  private void scan(ExtensionCounter counter) {
    countPairs(counter);
    long[] ranks = ascendingRanks(counter);
    List<Pair> pairs = new ArrayList<>();
    int unlisted = ranks.length;
    for (int budget = eventCount; budget > 0 && unlisted > 0; ) {
      long rank = ranks[--unlisted];
      budget -= ExtensionCounter.frequencyOf(rank);
      counter.overwrite(ExtensionCounter.keyOf(rank), ~pairs.size());
      pairs.add(new Pair(rank));
    }
    bestUnlisted = unlisted == 0 ? NONE : ranks[unlisted - 1];
    if (!pairs.isEmpty()) {
      for (int i = 0; i < eventCount; i++) {
        listOccurrencesAt(events[i], counter, pairs);
      }
      listed = new PriorityQueue<>(pairs);
    }
    counter.clear();
  }

  private void countPairs(ExtensionCounter counter) {
    int live = 0;
    for (int i = 0; i < eventCount; i++) {
      if (timeline.isLive(events[i])) {
        events[live++] = events[i];
      }
    }
    eventCount = live;
    for (int i = 0; i < live; i++) {
      counter.add(events[i], events[i]);
    }
  }

  private long[] ascendingRanks(ExtensionCounter counter) {
    long[] ranks = new long[counter.size()];
    int size = 0;
    for (int i = 0; i < counter.size(); i++) {
      int key = counter.keyAt(i);
      if (qualifies(counter, key, counter.frequency(key))) {
        ranks[size++] = ExtensionCounter.rank(counter.frequency(key), key);
      }
    }
    Arrays.sort(ranks, 0, size);
    return Arrays.copyOf(ranks, size);
  }

  /** The counter holds, for each listed pair, the complement of its index in {@code pairs}. */
  private void listOccurrencesAt(int first, ExtensionCounter counter, List<Pair> pairs) {
    int origin = timeline.tick(first);
    int maxGap = timeline.maxGap();
    for (int event = first + 1, gap; (gap = timeline.tick(event) - origin) <= maxGap; event++) {
      if (gap > 0 && timeline.isLive(event)) {
        int index = ~counter.frequency(counter.key(gap, timeline.type(event)));
        if (index >= 0) {
          pairs.get(index).occurrences.add(first, event);
        }
      }
    }
  }
}
