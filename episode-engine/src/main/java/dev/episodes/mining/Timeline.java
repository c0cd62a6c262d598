package dev.episodes.mining;

import dev.episodes.episode.Frequency;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.EpisodesException;
import dev.episodes.sequence.Texts;
import dev.episodes.sequence.TimeScale;
import java.util.Arrays;

/**
 * The corpus as the search sees it: each event's type and tick, side by side in one array.
 *
 * <p>Gaps wider than {@code maxGap}, and the breaks between sequences, shrink to {@code maxGap + 1}
 * so that a scan stops at them unaided. Ticks may wrap around; only differences between nearby
 * events mean anything. A deleted event holds the complement of its type. Exact repeats, and types
 * too rare for any episode, are deleted from the start.
 */
final class Timeline {
  /** Beyond both of these, ticks are so crowded that the search would take hours. */
  private static final int MAX_CROWDING = 100;

  private static final long MAX_CROWDED_PAIRS = 10_000_000;

  private final int[] cells;
  private final int size;
  private final int typeCount;
  private final int maxGap;
  private final boolean distinct;
  private int widestTick = 1;

  Timeline(Corpus corpus, MiningSettings settings) {
    size = corpus.eventCount();
    typeCount = corpus.alphabet().size();
    maxGap = settings.maxGap();
    distinct = settings.frequency() == Frequency.DISTINCT;
    cells = new int[2 * size + 2];
    int[] counts = corpus.typeCounts();
    int tick = 0;
    for (int s = 0; s < corpus.sequenceCount(); s++) {
      tick = copy(corpus, s, tick, counts);
    }
    cells[2 * size] = -1;
    cells[2 * size + 1] = tick + maxGap + 1;
    if (corpus.timeScale().tick() != TimeScale.POSITION) {
      inspectTicks();
    }
  }

  int size() {
    return size;
  }

  int typeCount() {
    return typeCount;
  }

  int maxGap() {
    return maxGap;
  }

  /** Returns an event's type, which is negative if the event is deleted. */
  int type(int event) {
    return cells[2 * event];
  }

  int tick(int event) {
    return cells[2 * event + 1];
  }

  boolean isLive(int event) {
    return cells[2 * event] >= 0;
  }

  void delete(int event) {
    cells[2 * event] = ~cells[2 * event];
  }

  /**
   * Whether an occurrence that starts at {@code start} counts after one that ended at {@code end}.
   */
  boolean countsAfter(int end, int start) {
    return distinct || start - end >= widestTick || (start > end && tick(start) != tick(end));
  }

  /** Returns the live event of a type that lies {@code gap} ticks after another, or -1. */
  int follow(int from, int gap, int type) {
    int origin = tick(from);
    if (widestTick == 1 && from + gap < size && tick(from + gap) - origin == gap) {
      return type(from + gap) == type ? from + gap : -1;
    }
    for (int event = from + 1; tick(event) - origin <= gap; event++) {
      if (type(event) == type && tick(event) - origin == gap) {
        return event;
      }
    }
    return -1;
  }

  private int copy(Corpus corpus, int sequence, int lastTick, int[] counts) {
    int tick = lastTick;
    int first = corpus.start(sequence);
    for (int event = first; event < corpus.end(sequence); event++) {
      tick += event == first ? maxGap + 1 : Math.min(corpus.gap(event - 1, event), maxGap + 1);
      int type = corpus.type(event);
      cells[2 * event] = counts[type] < Miner.MIN_FREQUENCY ? ~type : type;
      cells[2 * event + 1] = tick;
    }
    return tick;
  }

  /** Deletes exact repeats, and measures how many events share a tick. */
  private void inspectTicks() {
    int[] lastSeen = new int[typeCount];
    Arrays.fill(lastSeen, -1);
    long live = 0;
    long pairs = 0;
    for (int first = 0, event = 0; event < size; first = event) {
      long liveHere = 0;
      for (; tick(event) == tick(first); event++) {
        if (isLive(event) && lastSeen[type(event)] >= first) {
          delete(event);
        } else if (isLive(event)) {
          lastSeen[type(event)] = event;
          liveHere++;
        }
      }
      widestTick = Math.max(widestTick, event - first);
      live += liveHere;
      pairs += liveHere * liveHere;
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
