package dev.episodes.mining.learned;

import dev.episodes.episode.Ruler;

/**
 * A sign that two items belong together: occurrences of the guest start in one gap of the host, at
 * some delays, more often than chance has it.
 *
 * @param gap 0 is before the host's first node, where the guest is a single type; the host's size
 *     is after its last
 * @param least the lower end of the delays with the clearest excess
 * @param most their upper end
 * @param isMirrored whether the guest is about as common on the host's other side
 * @param promise a generous guess at the bits that joining them saves
 */
record Lead(
    Item host,
    int gap,
    Item guest,
    Ruler ruler,
    long least,
    long most,
    boolean isMirrored,
    double promise) {

  /** Returns the most pairs that there can be now. */
  int support() {
    return Math.min(host.count(), guest.count());
  }

  /**
   * Swaps host and guest where that is better. Pairing takes time in step with the host, so an
   * episode or the rarer type is the host; and of two episodes, it is the first.
   */
  Lead withBestHost() {
    if (gap > 0 && gap < host.size()) {
      return this;
    }
    Item first = gap == 0 ? guest : host;
    Item second = gap == 0 ? host : guest;
    return first.isSingle() && (!second.isSingle() || second.count() < first.count())
        ? new Lead(second, 0, first, ruler, least, most, isMirrored, promise)
        : new Lead(first, first.size(), second, ruler, least, most, isMirrored, promise);
  }

  /** Returns this lead between the occurrences that start from one event up to another. */
  Lead within(int from, int to) {
    return new Lead(
        host.slice(from, to), gap, guest.slice(from, to), ruler, least, most, isMirrored, promise);
  }
}
