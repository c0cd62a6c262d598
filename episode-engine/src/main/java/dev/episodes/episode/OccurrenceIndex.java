package dev.episodes.episode;

import dev.episodes.sequence.Corpus;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Finds any episode in a corpus. It shares no code with the miner, so it can recount for it. */
public final class OccurrenceIndex {
  private final Corpus corpus;
  private final int[][] eventsByType;

  /** Indexes a corpus, in linear time and four bytes an event. */
  public OccurrenceIndex(Corpus corpus) {
    this.corpus = corpus;
    this.eventsByType = corpus.eventsByType();
  }

  /** Finds the occurrences that count towards this kind of frequency. */
  public Occurrences find(Episode episode, Frequency frequency) {
    return find(episode, frequency, event -> true);
  }

  /** Finds them among the events that {@code present} accepts. */
  public Occurrences find(Episode episode, Frequency frequency, IntPredicate present) {
    int[] types = episode.typeIds(corpus.alphabet());
    IntArrayList starts = new IntArrayList();
    if (Arrays.stream(types).allMatch(type -> type >= 0)) {
      int clearance = frequency == Frequency.DISTINCT ? 0 : episode.span();
      Occurrences possible = new Occurrences(corpus, episode, possibleStarts(episode, types));
      for (int i = 0; i < possible.frequency(); i++) {
        // Algorithm 2: take the earliest occurrence that starts after the last one taken.
        int start = possible.start(i);
        if (starts.isEmpty() || isClear(starts.topInt(), start, clearance)) {
          int[] events = possible.events(i);
          if (events.length > 0 && Arrays.stream(events).allMatch(present)) {
            starts.add(start);
          }
        }
      }
    }
    return new Occurrences(corpus, episode, starts.toIntArray());
  }

  private boolean isClear(int previous, int start, int clearance) {
    return corpus.sequenceOf(previous) != corpus.sequenceOf(start)
        || corpus.gap(previous, start) > clearance;
  }

  /** Looks back from each event of the rarest node for the first event of the first node's type. */
  private int[] possibleStarts(Episode episode, int[] types) {
    int rarest = 0;
    for (int node = 1; node < types.length; node++) {
      if (eventsByType[types[node]].length < eventsByType[types[rarest]].length) {
        rarest = node;
      }
    }
    int offset = episode.gaps().subList(0, rarest).stream().mapToInt(gap -> gap).sum();
    if (offset == 0) {
      return eventsByType[types[0]];
    }
    IntArrayList starts = new IntArrayList();
    for (int anchor : eventsByType[types[rarest]]) {
      int start = -1;
      for (int event = anchor - 1; event >= 0; event--) {
        int gap = corpus.gap(event, anchor);
        if (gap > offset) {
          break;
        }
        if (gap == offset && corpus.type(event) == types[0]) {
          start = corpus.sequenceOf(event) == corpus.sequenceOf(anchor) ? event : start;
        }
      }
      if (start >= 0) {
        starts.add(start);
      }
    }
    return starts.toIntArray();
  }
}
