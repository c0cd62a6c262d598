package dev.episodes.episode;

import dev.episodes.sequence.Corpus;

/** Occurrences of one episode in one corpus, in order, each known by its first event. */
public final class Occurrences {
  private final Corpus corpus;
  private final Episode episode;
  private final int[] types;
  private final int[] starts;

  /** Wraps the ascending numbers of the events at which occurrences start. */
  public Occurrences(Corpus corpus, Episode episode, int[] starts) {
    this(corpus, episode, episode.typeIds(corpus.alphabet()), starts);
  }

  /** Does the same for an episode that is given by its type ids and gaps. */
  public Occurrences(Corpus corpus, int[] types, int[] gaps, int[] starts) {
    this(corpus, Episode.of(corpus.alphabet(), types, gaps), types.clone(), starts);
  }

  private Occurrences(Corpus corpus, Episode episode, int[] types, int[] starts) {
    this.corpus = corpus;
    this.episode = episode;
    this.types = types;
    this.starts = starts.clone();
  }

  /** Returns the episode that occurs. */
  public Episode episode() {
    return episode;
  }

  /** Returns the number of occurrences. */
  public int frequency() {
    return starts.length;
  }

  /** Returns the units that a row with these occurrences saves. */
  public long score() {
    return Scores.score(episode.size(), frequency());
  }

  /** Returns the first event of an occurrence. */
  public int start(int occurrence) {
    return starts[occurrence];
  }

  /**
   * Returns the event of each node in an occurrence; of exact repeats, the first. The array is
   * empty if the episode does not in fact occur there.
   */
  public int[] events(int occurrence) {
    int[] events = new int[types.length];
    events[0] = starts[occurrence];
    if (corpus.type(events[0]) != types[0]) {
      return new int[0];
    }
    int end = types.length == 1 ? 0 : corpus.end(corpus.sequenceOf(events[0]));
    for (int node = 1; node < types.length; node++) {
      events[node] = follow(events[node - 1], episode.gaps().get(node - 1), types[node], end);
      if (events[node] < 0) {
        return new int[0];
      }
    }
    return events;
  }

  private int follow(int from, int gap, int type, int end) {
    for (int event = from + 1; event < end && corpus.gap(from, event) <= gap; event++) {
      if (corpus.type(event) == type && corpus.gap(from, event) == gap) {
        return event;
      }
    }
    return -1;
  }
}
