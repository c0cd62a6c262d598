package dev.episodes.mining;

import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.EpisodesException;
import dev.episodes.sequence.Texts;
import java.util.Arrays;

/**
 * One thread's table of the frequency of each (gap, type) after an episode's occurrences.
 *
 * <p>An extension's key is {@code (gap - 1) * types + type}, so a smaller key wins a tie. Outside a
 * count, from {@link #clear()} to the first {@link #add}, every frequency is zero.
 */
final class ExtensionCounter {
  private final Timeline timeline;
  private final int typeCount;
  private final int maxGap;

  /** For each key: its frequency, then the last event of the occurrence that counted last. */
  private final int[] cells;

  private int[] keys = new int[1024];
  private int size;

  ExtensionCounter(Timeline timeline) {
    this.timeline = timeline;
    typeCount = timeline.typeCount();
    maxGap = timeline.maxGap();
    if ((long) typeCount * maxGap > Corpus.MAX_EVENTS) {
      throw new EpisodesException(
          Texts.format(
              "%,d event types times maxGap %d is over the limit of %,d. Lower maxGap.",
              typeCount, maxGap, Corpus.MAX_EVENTS));
    }
    cells = new int[2 * typeCount * maxGap];
  }

  /** Counts what follows one occurrence. Occurrences must come in order. */
  void add(int first, int last) {
    int origin = timeline.tick(last);
    for (int event = last + 1, gap; (gap = timeline.tick(event) - origin) <= maxGap; event++) {
      int type = timeline.type(event);
      if (type < 0 || gap == 0) {
        continue;
      }
      int key = key(gap, type);
      if (cells[2 * key] == 0) {
        remember(key);
      } else if (!timeline.countsAfter(cells[2 * key + 1], first)) {
        continue;
      }
      cells[2 * key]++;
      cells[2 * key + 1] = event;
    }
  }

  /** Returns the number of keys that were seen. */
  int size() {
    return size;
  }

  int keyAt(int index) {
    return keys[index];
  }

  int frequency(int key) {
    return cells[2 * key];
  }

  /** Lets the caller keep a number of its own in place of a seen key's frequency. */
  void overwrite(int key, int value) {
    cells[2 * key] = value;
  }

  void clear() {
    for (int i = 0; i < size; i++) {
      cells[2 * keys[i]] = 0;
    }
    size = 0;
  }

  int key(int gap, int type) {
    return (gap - 1) * typeCount + type;
  }

  int gapOf(int key) {
    return key / typeCount + 1;
  }

  int typeOf(int key) {
    return key % typeCount;
  }

  /**
   * Packs an extension into a positive number that is larger for the one that the search prefers.
   */
  static long rank(int frequency, int key) {
    return (long) frequency << 32 | (Integer.MAX_VALUE - key);
  }

  static int frequencyOf(long rank) {
    return (int) (rank >>> 32);
  }

  static int keyOf(long rank) {
    return Integer.MAX_VALUE - (int) rank;
  }

  private void remember(int key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
    }
    keys[size++] = key;
  }
}
