package dev.episodes.mining;

import dev.episodes.episode.Frequency;
import dev.episodes.internal.Buckets;
import dev.episodes.internal.Texts;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.EpisodesException;
import dev.episodes.sequence.TimeScale;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The corpus as the search sees it, in one int an event: its type, and in the low bits its step,
 * the ticks since the event before. The sign bit marks it as deleted.
 *
 * <p>Wide gaps, the breaks between sequences and both ends have the step {@code maxGap + 1}, so
 * that a scan stops at them unaided. Types too rare for any episode are deleted from the start.
 * Exact repeats are left out, so an event's number here may be lower than in the corpus.
 */
final class Timeline {
  /** Beyond both of these, ticks are so crowded that the search would take hours. */
  private static final int MAX_CROWDING = 100;

  private static final long MAX_CROWDED_PAIRS = 10_000_000;

  /** Leaves room in an int for a type and a step, and in an array for each extension's key. */
  private static final int MAX_EXTENSIONS = 250_000_000;

  private static final int DELETED = Integer.MIN_VALUE;

  private final int[] cells;
  private final int[] counts;
  private final int maxGap;
  private final int stepBits;
  private final int stepMask;
  private final boolean distinct;
  private int size;

  /** Each event's number in the corpus; empty where the numbers are the same. */
  private int[] inCorpus = {};

  Timeline(Corpus corpus, MiningSettings settings) {
    size = corpus.eventCount();
    counts = corpus.typeCounts();
    maxGap = settings.maxGap();
    if ((long) counts.length * maxGap > MAX_EXTENSIONS) {
      throw new EpisodesException(
          Texts.format(
              "%,d event types times maxGap %d is over the limit of %,d. Lower maxGap.",
              counts.length, maxGap, MAX_EXTENSIONS));
    }
    stepBits = Integer.SIZE - Integer.numberOfLeadingZeros(maxGap + 1);
    stepMask = (1 << stepBits) - 1;
    distinct = settings.frequency() == Frequency.DISTINCT;
    cells = new int[size + 1];
    for (int s = 0; s < corpus.sequenceCount(); s++) {
      copy(corpus, corpus.start(s), corpus.end(s));
    }
    if (corpus.timeScale().tick() != TimeScale.POSITION) {
      dropRepeats();
      refuseCrowding();
    }
    cells[size] = DELETED | (maxGap + 1);
  }

  int size() {
    return size;
  }

  int typeCount() {
    return counts.length;
  }

  int maxGap() {
    return maxGap;
  }

  /** Returns an event's type, which is negative if the event is deleted. */
  int type(int event) {
    return cells[event] >> stepBits;
  }

  int step(int event) {
    return cells[event] & stepMask;
  }

  boolean isLive(int event) {
    return cells[event] >= 0;
  }

  void delete(int event) {
    cells[event] |= DELETED;
  }

  /** Lists the live events of each type, ascending. */
  int[][] eventsByType() {
    return Buckets.of(size, counts, this::type);
  }

  /** Returns the numbers that these events have in the corpus. */
  int[] inCorpus(int[] events) {
    return inCorpus.length == 0
        ? events
        : Arrays.stream(events).map(event -> inCorpus[event]).toArray();
  }

  /**
   * An occurrence that starts at this event counts if the last to count ended before the result.
   */
  int clearFrom(int start) {
    int first = start;
    while (step(first) == 0) {
      first--;
    }
    return distinct ? Integer.MAX_VALUE : first;
  }

  /** Returns the live event of a type that lies {@code gap} ticks after another, or -1. */
  int follow(int from, int gap, int type) {
    for (int event = from + 1, left = gap; (left -= step(event)) >= 0; event++) {
      if (left == 0 && type(event) == type) {
        return event;
      }
    }
    return -1;
  }

  private void copy(Corpus corpus, int first, int end) {
    for (int event = first; event < end; event++) {
      int step = event == first ? maxGap + 1 : Math.min(corpus.gap(event - 1, event), maxGap + 1);
      int type = corpus.type(event);
      cells[event] = (counts[type] < Miner.MIN_FREQUENCY ? DELETED : 0) | type << stepBits | step;
    }
  }

  private void dropRepeats() {
    int[] lastSeen = new int[counts.length];
    Arrays.fill(lastSeen, -1);
    IntArrayList kept = new IntArrayList(size);
    for (int event = 0, tickStart = 0; event < size; event++) {
      tickStart = step(event) > 0 ? event : tickStart;
      int type = (cells[event] & ~DELETED) >> stepBits;
      if (lastSeen[type] < tickStart) {
        lastSeen[type] = event;
        cells[kept.size()] = cells[event];
        kept.add(event);
      } else {
        counts[type]--;
      }
    }
    if (kept.size() < size) {
      inCorpus = kept.toIntArray();
      size = kept.size();
    }
  }

  private void refuseCrowding() {
    long live = 0;
    long pairs = 0;
    for (int event = 0, inTick = 0; event < size; event++) {
      inTick = step(event) > 0 ? 0 : inTick;
      if (isLive(event)) {
        live++;
        pairs += 2L * inTick++ + 1;
      }
    }
    if (pairs > MAX_CROWDED_PAIRS && pairs > MAX_CROWDING * live) {
      throw new EpisodesException(
          Texts.format(
              "A typical event shares its tick with %,d different event types; in a corpus of this"
                  + " size the limit is %d. Use a finer tick or tick=position, or split the events"
                  + " into sequences with sequenceColumn.",
              pairs / live, MAX_CROWDING));
    }
  }
}
