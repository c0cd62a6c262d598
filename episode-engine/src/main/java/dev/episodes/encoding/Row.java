package dev.episodes.encoding;

import dev.episodes.episode.Episode;
import dev.episodes.episode.Scores;
import dev.episodes.sequence.Corpus;
import java.util.Arrays;

/** A row of the encoding table: an episode, and the sequence and tick of each occurrence. */
public final class Row {
  private final Episode episode;
  private final int[] sequences;
  private final long[] ticks;

  Row(Episode episode, Corpus corpus, int[] starts) {
    this.episode = episode;
    sequences = Arrays.stream(starts).map(corpus::sequenceOf).toArray();
    ticks = Arrays.stream(starts).mapToLong(corpus::tick).toArray();
  }

  /** Returns the episode. */
  public Episode episode() {
    return episode;
  }

  /** Returns the number of occurrences. */
  public int frequency() {
    return ticks.length;
  }

  /** Returns the index of the sequence that holds an occurrence. */
  public int sequence(int occurrence) {
    return sequences[occurrence];
  }

  /** Returns the tick at which an occurrence starts. */
  public long tick(int occurrence) {
    return ticks[occurrence];
  }

  /** Returns the row's length in units. */
  public long length() {
    return Scores.rowLength(episode.size(), frequency());
  }

  @Override
  public String toString() {
    return episode + " at " + Arrays.toString(ticks);
  }
}
