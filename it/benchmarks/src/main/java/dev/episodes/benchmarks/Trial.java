package dev.episodes.benchmarks;

import dev.episodes.internal.Json;
import dev.episodes.mining.Miner;
import dev.episodes.mining.MiningSettings;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.EpisodesException;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.nio.file.Path;

/** Measures one task once, in a JVM of its own, and prints its figures as JSON. */
public final class Trial {
  private Trial() {}

  /** Takes the data folder, the task, the workload, its events and maxGap. */
  public static void main(String[] arguments) {
    long begin = System.nanoTime();
    Corpus corpus =
        Workloads.make(arguments[2], Integer.parseInt(arguments[3]), Path.of(arguments[0]));
    MiningSettings settings =
        MiningSettings.defaults().withMaxGap(Integer.parseInt(arguments[4])).withThreads(2);
    Json figures = new Json();
    long start = System.nanoTime();
    try {
      figures.put(
          "results",
          arguments[1].equals("pairs")
              ? countPairs(corpus, settings.maxGap())
              : Miner.mine(corpus, settings).episodes().size());
    } catch (EpisodesException e) {
      figures.put("refused", e.getMessage());
    }
    long end = System.nanoTime();
    System.out.print(
        figures
            .put("readMillis", (start - begin) / 1_000_000)
            .put("miningMillis", (end - start) / 1_000_000));
  }

  /** The floor: one plain pass that counts all pairs within maxGap, in a hash table. */
  private static int countPairs(Corpus corpus, int maxGap) {
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    long types = corpus.alphabet().size();
    for (int s = 0; s < corpus.sequenceCount(); s++) {
      for (int event = corpus.start(s), end = corpus.end(s); event < end; event++) {
        for (int gap = 1; gap <= maxGap && event + gap < end; gap++) {
          counts.addTo((corpus.type(event) * types + corpus.type(event + gap)) * maxGap + gap, 1);
        }
      }
    }
    return counts.size();
  }
}
