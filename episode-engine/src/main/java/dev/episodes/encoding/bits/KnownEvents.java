package dev.episodes.encoding.bits;

/**
 * The events that earlier rows hold: a bit set, with a Fenwick tree over its words for counting.
 */
final class KnownEvents {
  private final long[] words;
  private final int[] sums;

  KnownEvents(int events) {
    words = new long[events / Long.SIZE + 1];
    sums = new int[words.length + 1];
  }

  void add(int event) {
    words[event / Long.SIZE] |= 1L << event;
    for (int at = event / Long.SIZE + 1; at < sums.length; at += Integer.lowestOneBit(at)) {
      sums[at]++;
    }
  }

  /** Counts the events before this one that are not known. */
  int unknownBefore(int event) {
    int known = Long.bitCount(words[event / Long.SIZE] & ((1L << event) - 1));
    for (int at = event / Long.SIZE; at > 0; at -= Integer.lowestOneBit(at)) {
      known += sums[at];
    }
    return event - known;
  }
}
