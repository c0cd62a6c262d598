package dev.episodes.oracle;

import dev.episodes.episode.Episode;
import dev.episodes.sequence.Corpus;
import java.util.List;

/**
 * Noise with episodes in it.
 *
 * @param occurrences each episode has at least this many non-overlapped occurrences
 */
public record PlantedCorpus(Corpus corpus, List<Episode> episodes, int occurrences) {
  /** Copies the list. */
  public PlantedCorpus {
    episodes = List.copyOf(episodes);
  }
}
