package dev.episodes.mining;

import dev.episodes.episode.Episode;
import dev.episodes.episode.Occurrences;
import dev.episodes.sequence.Corpus;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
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
  private final Agenda agenda;

  /** For each live event, how many of this round's episodes cover it. */
  private final int[] covers;

  private final IntArrayList covered = new IntArrayList();

  private record Bid(Candidate candidate, long overlapScore, int firstType)
      implements Comparable<Bid> {
    Bid(Candidate candidate, long overlapScore) {
      this(candidate, overlapScore, candidate.types[0]);
    }

    @Override
    public int compareTo(Bid other) {
      int byScore = Long.compare(other.overlapScore, overlapScore);
      return byScore != 0 ? byScore : Integer.compare(firstType, other.firstType);
    }
  }

  Selection(Corpus corpus, Timeline timeline, Agenda agenda) {
    this.corpus = corpus;
    this.timeline = timeline;
    this.agenda = agenda;
    covers = new int[timeline.size()];
  }

  /** Takes at most {@code limit} of the candidates, and at least one. */
  List<MinedEpisode> take(List<Candidate> candidates, int limit, int round) {
    PriorityQueue<Bid> bids = new PriorityQueue<>();
    for (Candidate candidate : candidates) {
      bids.add(new Bid(candidate, candidate.score()));
    }
    List<MinedEpisode> taken = new ArrayList<>();
    while (!bids.isEmpty() && taken.size() < limit) {
      Bid bid = bids.remove();
      Candidate candidate = bid.candidate();
      long overlapScore = overlapScore(candidate);
      if (overlapScore == bid.overlapScore()) {
        cover(candidate);
        Episode episode = Episode.of(corpus.alphabet(), candidate.types, candidate.gaps);
        taken.add(
            new MinedEpisode(
                new Occurrences(corpus, episode, candidate.starts), overlapScore, round));
      } else if (overlapScore > 0) {
        bids.add(new Bid(candidate, overlapScore));
      }
    }
    deleteCovered();
    return taken;
  }

  /** Exact while it is positive. */
  private long overlapScore(Candidate candidate) {
    long score = candidate.score();
    for (int i = 0; i < candidate.starts.length && score > 0; i++) {
      int event = candidate.starts[i];
      for (int node = 0; node < candidate.types.length; node++) {
        event = candidate.eventAt(node, event, timeline);
        score -= covers[event];
      }
    }
    return score;
  }

  private void cover(Candidate candidate) {
    for (int start : candidate.starts) {
      int event = start;
      for (int node = 0; node < candidate.types.length; node++) {
        event = candidate.eventAt(node, event, timeline);
        if (covers[event]++ == 0) {
          covered.add(event);
        }
      }
    }
  }

  private void deleteCovered() {
    for (int i = 0; i < covered.size(); i++) {
      timeline.delete(covered.getInt(i));
      agenda.deleted(covered.getInt(i));
    }
    covered.clear();
  }
}
