package dev.episodes.benchmarks;

import dev.episodes.Settings;
import dev.episodes.input.CorpusReader;
import dev.episodes.mining.Miner;
import dev.episodes.rules.Conformance;
import dev.episodes.rules.RuleSet;
import dev.episodes.sequence.Corpus;
import java.nio.file.Path;
import java.util.Map;

/** Mines made-up workflows, or checks a file against rules, once and in a JVM of its own. */
public final class EventTrial {
  private EventTrial() {}

  /** Takes the gaps, events, types and shape; or {@code check}, the corpus and the rules. */
  public static void main(String[] arguments) {
    if (arguments[0].equals("check")) {
      check(Path.of(arguments[1]), Path.of(arguments[2]));
      return;
    }
    Corpus corpus =
        WorkflowCorpus.make(
            Integer.parseInt(arguments[1]),
            Integer.parseInt(arguments[2]),
            arguments[3].equals("cases"));
    Settings settings = Settings.of(Map.of("gaps", arguments[0], "threads", "2"));
    long start = System.nanoTime();
    int rows = Miner.mine(corpus, settings.mining()).episodes().size();
    Runs.print("millis: %d, rows: %d", (System.nanoTime() - start) / 1_000_000, rows);
  }

  private static void check(Path file, Path rules) {
    long start = System.nanoTime();
    Corpus corpus = CorpusReader.read(file);
    long read = System.nanoTime();
    Conformance result = RuleSet.read(rules).check(corpus);
    Runs.print(
        "readMillis: %d, checkMillis: %d, rules: %d",
        (read - start) / 1_000_000,
        (System.nanoTime() - read) / 1_000_000,
        result.rules().rules().size());
  }
}
