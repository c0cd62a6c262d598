package dev.episodes.benchmarks;

import dev.episodes.Episodes;
import dev.episodes.Settings;
import dev.episodes.classify.Evaluator;
import dev.episodes.classify.Splits;
import dev.episodes.dictionary.DictionarySettings;
import dev.episodes.input.CorpusReader;
import dev.episodes.internal.Json;
import dev.episodes.sequence.Corpus;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Compares mining with {@code dictionarySize=auto} to the cheapest run of {@code evaluate}: the
 * default dictionary on one test file. Both get one thread, as only the first could use more.
 */
public final class AutoSizeCost {
  private AutoSizeCost() {}

  static void compare(Path data) {
    for (String corpus : List.of("r8", "webkb", "20ng", "mr")) {
      Path folder = data.resolve("data").resolve(corpus);
      long[] millis = Runs.medians(() -> trial(folder, "auto"), () -> trial(folder, "evaluate"));
      Runs.print(
          "%s: auto %,d ms, evaluate %,d ms: %.1f times that",
          corpus, millis[0], millis[1], (double) millis[0] / millis[1]);
    }
  }

  private static long trial(Path folder, String task) {
    return Runs.figure("millis", Runs.inNewJvm("-Xmx4g", AutoSizeCost.class, folder, task));
  }

  /** Takes a corpus's folder and the task, and measures that once. */
  public static void main(String[] arguments) {
    Settings usual = Settings.of(Map.of("analyzer", "whitespace", "threads", "1"));
    Corpus training = CorpusReader.read(Path.of(arguments[0], "train.tsv"), usual.input());
    Corpus test = CorpusReader.read(Path.of(arguments[0], "test.tsv"), usual.input());
    long start = System.nanoTime();
    Object result =
        arguments[1].equals("auto")
            ? Episodes.mine(
                    training,
                    new Settings(usual.input(), usual.mining(), DictionarySettings.auto()))
                .dictionary()
            : new Evaluator(
                    "episodes",
                    part -> Episodes.mine(part, usual).dictionary(),
                    false,
                    Optional.empty())
                .evaluate(Splits.fixed(training, test), step -> {});
    long millis = (System.nanoTime() - start) / 1_000_000;
    System.out.print(new Json().put("millis", millis).put("result", result.toString()));
  }
}
