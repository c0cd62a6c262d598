package dev.episodes.mining;

import dev.episodes.episode.Episode;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.CorpusBuilder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Independent noise, uniform or Zipf, with episodes of its own types written over it. */
final class Noisy {
  final Set<Episode> planted = new HashSet<>();

  private final double[] cumulative;
  private final boolean timed;
  private final Random random;

  Noisy(int types, boolean zipf, boolean timed, long seed) {
    this.timed = timed;
    random = new Random(seed);
    cumulative =
        IntStream.rangeClosed(1, types).mapToDouble(rank -> zipf ? 1.0 / rank : 1).toArray();
    Arrays.parallelPrefix(cumulative, Double::sum);
  }

  /** In timed data a tick holds 0 to 2 events of noise, and the planted ones come on top. */
  Corpus corpus(int ticks, int episodes, int occurrences) {
    Map<Integer, String> plantedAt = new HashMap<>();
    while (planted.size() < episodes) {
      Episode episode = randomEpisode();
      planted.add(episode);
      for (int placed = 0; placed < occurrences; ) {
        int start = random.nextInt(ticks - episode.span());
        if (IntStream.rangeClosed(start, start + episode.span())
            .noneMatch(plantedAt::containsKey)) {
          for (int node = 0, tick = start; node < episode.size(); node++) {
            tick += node == 0 ? 0 : episode.gaps().get(node - 1);
            plantedAt.put(tick, episode.types().get(node));
          }
          placed++;
        }
      }
    }
    CorpusBuilder builder = Corpus.builder();
    int sequence = builder.addSequence();
    for (int tick = 0; tick < ticks; tick++) {
      if (!timed) {
        builder.add(sequence, plantedAt.getOrDefault(tick, noise()));
        continue;
      }
      for (int left = random.nextInt(3); left > 0; left--) {
        builder.add(sequence, noise(), tick);
      }
      if (plantedAt.containsKey(tick)) {
        builder.add(sequence, plantedAt.get(tick), tick);
      }
    }
    return builder.build();
  }

  private Episode randomEpisode() {
    int nodes = 3 + random.nextInt(4);
    return new Episode(
        random
            .ints(0, cumulative.length)
            .distinct()
            .limit(nodes)
            .mapToObj(type -> "t" + type)
            .toList(),
        random.ints(nodes - 1L, 1, 4).boxed().toList());
  }

  private String noise() {
    int found =
        Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
    return "t" + (found < 0 ? ~found : found);
  }
}
