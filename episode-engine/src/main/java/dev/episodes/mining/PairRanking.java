package dev.episodes.mining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Finds the most frequent pair that starts with one type, without scanning the type every round.
 *
 * <p>A rare type is simply counted again. For others, a scan lists the best pairs with their
 * occurrences: about as many occurrences as the type has events, so memory stays linear whatever
 * {@code maxGap} is. No listed pair ranks above its stored rank, and no other pair above {@code
 * bestUnlisted}; so a pair that leads and still has its stored frequency is the best. The type is
 * scanned again only when an unlisted pair might lead.
 */
final class PairRanking {
  private static final long NONE = 0;

  /** With fewer events than this, counting them again costs less than keeping a list. */
  private static final int FEW_EVENTS = 200;

  /** A rarer pair does not pay by itself and seldom comes to lead, so is listed only if it does. */
  private static final int PAYING_FREQUENCY = 6;

  private final int type;
  private final int[] events;
  private final Timeline timeline;
  private final ChanceFilter filter;
  private int eventCount;
  private final PriorityQueue<Pair> listed = new PriorityQueue<>(1);
  private long bestUnlisted = Long.MAX_VALUE;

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
  }

  int type() {
    return type;
  }

  /**
   * Returns the best pair with exactly its live occurrences, or null if there never will be one.
   */
  @Nullable Pair best(ExtensionCounter counter) {
    return eventCount < FEW_EVENTS ? countAfresh(counter) : leader(counter);
  }

  private @Nullable Pair countAfresh(ExtensionCounter counter) {
    countPairs(counter);
    long rank = bestRank(counter, Integer.MAX_VALUE);
    counter.clear();
    if (rank == NONE) {
      return null;
    }
    Pair pair = new Pair(rank);
    int gap = counter.gapOf(ExtensionCounter.keyOf(rank));
    int second = counter.typeOf(ExtensionCounter.keyOf(rank));
    for (int i = 0; i < eventCount; i++) {
      int last = timeline.follow(events[i], gap, second);
      if (last >= 0) {
        pair.occurrences.add(events[i], last);
      }
    }
    return pair;
  }

  private @Nullable Pair leader(ExtensionCounter counter) {
    while (!listed.isEmpty() || bestUnlisted != NONE) {
      Pair leader = listed.peek();
      if (leader == null || leader.rank < bestUnlisted) {
        scan(counter);
        return listed.peek();
      }
      leader.occurrences.retainLive(timeline);
      int frequency = leader.occurrences.frequency(timeline);
      if (frequency == ExtensionCounter.frequencyOf(leader.rank)) {
        return leader;
      }
      listed.remove();
      int key = ExtensionCounter.keyOf(leader.rank);
      if (frequency >= Miner.MIN_FREQUENCY && qualifies(counter, key, frequency)) {
        leader.rank = ExtensionCounter.rank(frequency, key);
        listed.add(leader);
      }
    }
    return null;
  }

  private boolean qualifies(ExtensionCounter counter, int key, int frequency) {
    return counter.typeOf(key) != type
        && filter.admitsPair(type, counter.gapOf(key), counter.typeOf(key), frequency);
  }

  private void scan(ExtensionCounter counter) {
    countPairs(counter);
    int least =
        Math.min(
            PAYING_FREQUENCY, ExtensionCounter.frequencyOf(bestRank(counter, Integer.MAX_VALUE)));
    bestUnlisted = bestRank(counter, least - 1);
    long[] ranks = ascendingRanks(counter, least);
    List<Pair> pairs = new ArrayList<>();
    int unlisted = ranks.length;
    for (int budget = eventCount; budget > 0 && unlisted > 0; ) {
      long rank = ranks[--unlisted];
      budget -= ExtensionCounter.frequencyOf(rank);
      counter.overwrite(ExtensionCounter.keyOf(rank), ~pairs.size());
      pairs.add(new Pair(rank));
    }
    bestUnlisted = unlisted == 0 ? bestUnlisted : ranks[unlisted - 1];
    listOccurrences(counter, pairs);
    listed.clear();
    listed.addAll(pairs);
    counter.clear();
  }

  private void countPairs(ExtensionCounter counter) {
    dropDeleted();
    for (int i = 0; i < eventCount; i++) {
      counter.add(events[i], events[i]);
    }
  }

  private void dropDeleted() {
    int live = 0;
    for (int i = 0; i < eventCount; i++) {
      events[live] = events[i];
      live += ~timeline.type(events[i]) >>> 31; // 1 if live, with no branch to guess wrong.
    }
    eventCount = live;
  }

  /** Returns the best rank among the counted pairs whose frequency is at most {@code most}. */
  private long bestRank(ExtensionCounter counter, int most) {
    long best = NONE;
    for (int i = 0; i < counter.size(); i++) {
      int key = counter.keyAt(i);
      int frequency = counter.frequency(key);
      long rank = ExtensionCounter.rank(frequency, key);
      if (rank > best && frequency <= most && qualifies(counter, key, frequency)) {
        best = rank;
      }
    }
    return best;
  }

  private long[] ascendingRanks(ExtensionCounter counter, int least) {
    long[] ranks = new long[counter.size()];
    int size = 0;
    for (int i = 0; i < counter.size(); i++) {
      int key = counter.keyAt(i);
      if (counter.frequency(key) >= least && qualifies(counter, key, counter.frequency(key))) {
        ranks[size++] = ExtensionCounter.rank(counter.frequency(key), key);
      }
    }
    Arrays.sort(ranks, 0, size);
    return Arrays.copyOf(ranks, size);
  }

  private void listOccurrences(ExtensionCounter counter, List<Pair> pairs) {
    for (int i = 0; i < eventCount; i++) {
      listOccurrencesAt(events[i], counter, pairs);
    }
  }

  /** The counter holds, for each listed pair, the complement of its index in {@code pairs}. */
  private void listOccurrencesAt(int first, ExtensionCounter counter, List<Pair> pairs) {
    int maxGap = timeline.maxGap();
    for (int event = first + 1, gap = 0; (gap += timeline.step(event)) <= maxGap; event++) {
      if (gap > 0 && timeline.isLive(event)) {
        int index = ~counter.frequency(counter.key(gap, timeline.type(event)));
        if (index >= 0) {
          pairs.get(index).occurrences.add(first, event);
        }
      }
    }
  }
}
