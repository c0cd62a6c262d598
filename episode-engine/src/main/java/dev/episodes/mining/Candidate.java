package dev.episodes.mining;

import dev.episodes.episode.Scores;

/** An episode on offer in one round, as type ids, with the starts of its counted occurrences. */
final class Candidate {
  final int[] types;
  final int[] gaps;
  final int[] starts;

  /** What it bids with: its score, or less where {@code significance} is on. */
  final long merit;

  Candidate(int[] types, int[] gaps, int[] starts, ChanceFilter filter) {
    merit = filter.merit(types, gaps, types.length, starts.length);
    this.types = types;
    this.gaps = gaps;
    this.starts = starts;
  }

  long score() {
    return Scores.score(types.length, starts.length);
  }

  /** Returns the events of all counted occurrences. */
  int[] events(Timeline timeline) {
    int[] events = new int[starts.length * types.length];
    int size = 0;
    for (int start : starts) {
      events[size++] = start;
      for (int node = 1; node < types.length; node++, size++) {
        events[size] = timeline.follow(events[size - 1], gaps[node - 1], types[node]);
      }
    }
    return events;
  }
}
