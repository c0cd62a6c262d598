package dev.episodes.mining;

import dev.episodes.episode.Scores;

/** An episode on offer in one round, as type ids, with the starts of its counted occurrences. */
final class Candidate {
  final int[] types;
  final int[] gaps;
  final int[] starts;

  Candidate(int[] types, int[] gaps, int[] starts) {
    this.types = types;
    this.gaps = gaps;
    this.starts = starts;
  }

  long score() {
    return Scores.score(types.length, starts.length);
  }

  /** Returns the event of a node, given the event of the node before it in the same occurrence. */
  int eventAt(int node, int previous, Timeline timeline) {
    return node == 0 ? previous : timeline.follow(previous, gaps[node - 1], types[node]);
  }
}
