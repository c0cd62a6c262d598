package dev.episodes.mining;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Adds to a significant candidate the nodes that its path passed by: before it, or between two
 * nodes.
 *
 * <p>A path runs forwards by frequency. Under noise it can step over a rare node for a common one,
 * and it cannot reach back to a first node whose own path leads elsewhere. Taking such a fragment
 * would delete the evidence for the whole. A node is added if it is more frequent than chance,
 * given the candidate, and raises its merit.
 *
 * <p>A place is a tick counted from {@code maxGap} before an occurrence's first event.
 */
final class CandidateCompleter {
  private final Timeline timeline;
  private final ChanceFilter filter;
  private final int maxLength;

  CandidateCompleter(Timeline timeline, ChanceFilter filter, int maxLength) {
    this.timeline = timeline;
    this.filter = filter;
    this.maxLength = maxLength;
  }

  Candidate complete(Candidate candidate, Spans occurrences) {
    Candidate best = candidate;
    Spans spans = occurrences;
    while (best.types.length < maxLength) {
      TreeMap<Integer, Integer> typeAt = new TreeMap<>();
      for (int node = 0, place = timeline.maxGap(); node < best.types.length; node++) {
        place += node == 0 ? 0 : best.gaps[node - 1];
        typeAt.put(place, best.types[node]);
      }
      long node = bestNode(typeAt, spans);
      if (node < 0) {
        break;
      }
      typeAt.put(placeOf(node), (int) node);
      spans = holding(node, spans, typeAt.lastKey());
      Candidate longer = candidate(typeAt, spans);
      if (longer.merit <= best.merit) {
        break;
      }
      best = longer;
    }
    return best;
  }

  /** Returns the most frequent significant node at a free place, as place and type, or -1. */
  private long bestNode(SortedMap<Integer, Integer> typeAt, Spans spans) {
    long[] trials = new long[typeAt.lastKey() + 1];
    Long2IntOpenHashMap hits = new Long2IntOpenHashMap();
    for (int i = 0; i < spans.size(); i++) {
      for (int event = spans.last(i), place = typeAt.lastKey();
          place >= 0;
          place -= timeline.step(event--)) {
        trials[place]++;
        if (timeline.isLive(event)) {
          hits.addTo((long) place << 32 | timeline.type(event), 1);
        }
      }
    }
    long best = -1;
    int bestHits = Miner.MIN_FREQUENCY - 1;
    for (Long2IntMap.Entry entry : hits.long2IntEntrySet()) {
      long node = entry.getLongKey();
      int count = entry.getIntValue();
      if ((count > bestHits || (count == bestHits && node < best))
          && !typeAt.containsKey(placeOf(node))
          && !typeAt.containsValue((int) node)
          && filter.admitsExtension(trials, placeOf(node), (int) node, count)) {
        best = node;
        bestHits = count;
      }
    }
    return best;
  }

  private Spans holding(long node, Spans spans, int lastPlace) {
    Spans kept = new Spans(spans.size());
    for (int i = 0; i < spans.size(); i++) {
      for (int event = spans.last(i), place = lastPlace;
          place >= 0;
          place -= timeline.step(event--)) {
        if (place == placeOf(node) && timeline.type(event) == (int) node) {
          kept.add(Math.min(event, spans.first(i)), spans.last(i));
        }
      }
    }
    return kept;
  }

  private Candidate candidate(SortedMap<Integer, Integer> typeAt, Spans spans) {
    int[] places = new IntArrayList(typeAt.keySet()).toIntArray();
    int[] gaps = new int[places.length - 1];
    Arrays.setAll(gaps, node -> places[node + 1] - places[node]);
    return new Candidate(
        new IntArrayList(typeAt.values()).toIntArray(),
        gaps,
        spans.countedStarts(timeline),
        filter);
  }

  private static int placeOf(long node) {
    return (int) (node >>> 32);
  }
}
