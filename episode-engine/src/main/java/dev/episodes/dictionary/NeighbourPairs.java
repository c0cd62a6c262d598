package dev.episodes.dictionary;

import dev.episodes.episode.Episode;
import dev.episodes.sequence.Corpus;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;

/**
 * Finds the pairs of neighbours, such as {@code not -1-> funny}, that several sequences hold. Most
 * are too rare to compress a corpus, so the search passes them over, yet they can tell labels
 * apart.
 */
final class NeighbourPairs {
  private NeighbourPairs() {}

  /** Returns the pairs that at least so many sequences hold, in the order of the alphabet. */
  static List<Episode> of(Corpus corpus, int fewestSequences) {
    long types = corpus.alphabet().size();
    Long2IntOpenHashMap holders = new Long2IntOpenHashMap();
    for (int s = 0; s < corpus.sequenceCount(); s++) {
      LongSet seen = new LongOpenHashSet();
      for (int event = corpus.start(s), end = corpus.end(s); event + 1 < end; event++) {
        int first = corpus.type(event);
        int second = corpus.type(event + 1);
        long pair = first * types + second;
        if (first != second && corpus.gap(event, event + 1) == 1 && seen.add(pair)) {
          holders.addTo(pair, 1);
        }
      }
    }
    return holders
        .keySet()
        .longStream()
        .filter(pair -> holders.get(pair) >= fewestSequences)
        .sorted()
        .mapToObj(
            pair ->
                Episode.of(
                    corpus.alphabet(),
                    new int[] {(int) (pair / types), (int) (pair % types)},
                    new int[] {1}))
        .toList();
  }
}
