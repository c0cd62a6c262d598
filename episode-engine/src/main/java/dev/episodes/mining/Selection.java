package dev.episodes.mining;

import dev.episodes.episode.Occurrences;
import dev.episodes.sequence.Corpus;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Takes a round's candidates by overlap score, then deletes the events that they cover.
 *
 * <p>An overlap score only falls as episodes are taken, so a candidate is scored again only when it
 * leads the queue.
 */
final class Selection {
  private final Corpus corpus;
  private final Timeline timeline;
  private final DueTypes dueTypes;

  // The events that a taken episode covers, and for the few that several cover, how many more do.
  private final BitSet covered;
  private Int2IntOpenHashMap coveredAgain = new Int2IntOpenHashMap();

  /** {@code amount} is a candidate's merit less the events that it was last seen to share. */
  private record Bid(Candidate candidate, long amount, int firstType) implements Comparable<Bid> {
    Bid(Candidate candidate, long amount) {
      this(candidate, amount, candidate.types[0]);
    }

    @Override
    public int compareTo(Bid other) {
      int byScore = Long.compare(other.amount, amount);
      return byScore != 0 ? byScore : Integer.compare(firstType, other.firstType);
    }
  }

  Selection(Corpus corpus, Timeline timeline, DueTypes dueTypes) {
    this.corpus = corpus;
    this.timeline = timeline;
    this.dueTypes = dueTypes;
    covered = new BitSet(timeline.size());
  }

  /** Takes at most {@code limit} of the candidates, and at least one. */
  List<MinedEpisode> take(List<Candidate> candidates, int limit, int round) {
    PriorityQueue<Bid> bids = new PriorityQueue<>();
    for (Candidate candidate : candidates) {
      bids.add(new Bid(candidate, candidate.merit));
    }
    List<MinedEpisode> taken = new ArrayList<>();
    List<int[]> takenEvents = new ArrayList<>();
    while (!bids.isEmpty() && taken.size() < limit) {
      Bid bid = bids.remove();
      Candidate candidate = bid.candidate();
      int[] events = candidate.events(timeline);
      long shared = shared(events);
      if (candidate.merit - shared == bid.amount()) {
        cover(events);
        takenEvents.add(events);
        taken.add(
            new MinedEpisode(
                new Occurrences(
                    corpus, candidate.types, candidate.gaps, timeline.inCorpus(candidate.starts)),
                candidate.score() - shared,
                round));
      } else if (candidate.merit > shared) {
        bids.add(new Bid(candidate, candidate.merit - shared));
      }
    }
    for (int[] events : takenEvents) {
      delete(events);
    }
    coveredAgain = new Int2IntOpenHashMap();
    return taken;
  }

  private long shared(int[] events) {
    long shared = 0;
    for (int event : events) {
      shared += covered.get(event) ? 1 + coveredAgain.get(event) : 0;
    }
    return shared;
  }

  private void cover(int[] events) {
    for (int event : events) {
      if (covered.get(event)) {
        coveredAgain.addTo(event, 1);
      }
      covered.set(event);
    }
  }

  private void delete(int[] events) {
    for (int event : events) {
      timeline.delete(event);
      dueTypes.deleted(event);
    }
  }
}
