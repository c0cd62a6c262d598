package example;

import dev.episodes.Episodes;
import dev.episodes.Settings;
import dev.episodes.dictionary.Dictionary;
import dev.episodes.dictionary.Weighting;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;

/** Prints the vector of each corpus in the given folder, and the episodes of a table. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws Exception {
    Path corpora = Path.of(args[0]);
    for (String name : List.of("french", "russian", "persian")) {
      FutureTask<Dictionary> loading = new FutureTask<>(() -> Dictionary.load(name));
      ForkJoinPool.commonPool().execute(loading);
      String text = Files.readString(corpora.resolve(name + ".txt"));
      System.out.println(name + " " + loading.get().vector(text, Weighting.COUNTS));
    }
    Settings settings = Settings.of(Map.of("dictionary", "phrases", "tick", "1"));
    System.out.println(
        Episodes.mine(corpora.resolve("orders.csv"), settings).dictionary().entries());
  }
}
