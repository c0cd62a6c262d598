package dev.episodes.mining;

/**
 * One thread's table of the frequency of each (gap, type) after an episode's occurrences.
 *
 * <p>An extension's key is {@code (gap - 1) * types + type}, so a smaller key wins a tie. Whoever
 * counts calls {@link #clear()} afterwards, so that every frequency is zero again.
 */
final class ExtensionCounter {
  private final Timeline timeline;
  private final int typeCount;
  private final int maxGap;

  /** For each key: its frequency, then the last event of the occurrence that counted last. */
  private final int[] cells;

  // The keys that are above zero, and those of them that are frequent enough to matter.
  private final int[] seen;
  private final int[] frequent;
  private int seenCount;
  private int frequentCount;

  ExtensionCounter(Timeline timeline) {
    this.timeline = timeline;
    typeCount = timeline.typeCount();
    maxGap = timeline.maxGap();

    cells = new int[2 * typeCount * maxGap];
    seen = new int[typeCount * maxGap];
    frequent = new int[typeCount * maxGap];
  }

  /** Counts what follows one occurrence. Occurrences must come in order. */
  void add(int first, int last) {
    int clearFrom = timeline.clearFrom(first);
    for (int event = last + 1, gap = 0; (gap += timeline.step(event)) <= maxGap; event++) {
      int type = timeline.type(event);
      if (type < 0 || gap == 0) {
        continue;
      }
      int key = key(gap, type);
      if (cells[2 * key] == 0) {
        seen[seenCount++] = key;
      } else if (cells[2 * key + 1] >= clearFrom) {
        continue;
      }
      if (++cells[2 * key] == Miner.MIN_FREQUENCY) {
        frequent[frequentCount++] = key;
      }
      cells[2 * key + 1] = event;
    }
  }

  /** Returns the number of keys whose frequency is at least {@link Miner#MIN_FREQUENCY}. */
  int size() {
    return frequentCount;
  }

  int keyAt(int index) {
    return frequent[index];
  }

  int frequency(int key) {
    return cells[2 * key];
  }

  /** Lets the caller keep a number of its own in place of a seen key's frequency. */
  void overwrite(int key, int value) {
    cells[2 * key] = value;
  }

  void clear() {
    for (int i = 0; i < seenCount; i++) {
      cells[2 * seen[i]] = 0;
    }
    seenCount = 0;
    frequentCount = 0;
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
}
