package dev.episodes.mining;

import java.util.Arrays;

/** All distinct occurrences of an episode, in order, each as its first and last event. */
final class Spans {
  private int[] events;
  private int size;

  Spans(int capacity) {
    events = new int[2 * Math.max(1, capacity)];
  }

  int size() {
    return size;
  }

  int first(int index) {
    return events[2 * index];
  }

  int last(int index) {
    return events[2 * index + 1];
  }

  void add(int first, int last) {
    if (2 * size == events.length) {
      events = Arrays.copyOf(events, 2 * (size + size / 4 + 2));
    }
    events[2 * size] = first;
    events[2 * size + 1] = last;
    size++;
  }

  /** Drops the occurrences of a pair that have lost either event. */
  void retainLive(Timeline timeline) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      int first = first(i);
      int last = last(i);
      if (timeline.isLive(first) && timeline.isLive(last)) {
        events[2 * kept] = first;
        events[2 * kept + 1] = last;
        kept++;
      }
    }
    size = kept;
  }

  /** Fills {@code longer} with the occurrences that go on with this node, and returns it. */
  Spans extend(Timeline timeline, int gap, int type, Spans longer) {
    longer.size = 0;
    for (int i = 0; i < size; i++) {
      int event = timeline.follow(last(i), gap, type);
      if (event >= 0) {
        longer.add(first(i), event);
      }
    }
    return longer;
  }

  /** Returns the number of occurrences that count. */
  int frequency(Timeline timeline) {
    int frequency = 0;
    for (int i = 0; i < size; i = nextCounted(timeline, i)) {
      frequency++;
    }
    return frequency;
  }

  /** Returns the first events of the occurrences that count. */
  int[] countedStarts(Timeline timeline) {
    int[] starts = new int[frequency(timeline)];
    for (int i = 0, counted = 0; i < size; i = nextCounted(timeline, i)) {
      starts[counted++] = first(i);
    }
    return starts;
  }

  /** Algorithm 2: the next occurrence to count is the earliest that starts after this one ends. */
  private int nextCounted(Timeline timeline, int counted) {
    int next = counted + 1;
    while (next < size && last(counted) >= timeline.clearFrom(first(next))) {
      next++;
    }
    return next;
  }
}
