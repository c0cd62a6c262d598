package dev.episodes.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.episodes.internal.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Runs the benchmarks that the manual's performance page quotes. */
public final class Benchmarks {
  private static final int REPEATS = 5;
  private static final int MILLION = 1_000_000;
  private static final int WORST_CASE_EVENTS = 300_000;
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private final Path data;

  private Benchmarks(Path data) {
    this.data = data;
  }

  /** Takes the data folder, and then the names of benchmarks, or none for all. */
  public static void main(String[] arguments) throws IOException {
    Benchmarks all = new Benchmarks(Path.of(arguments[0]));
    List<String> names =
        arguments.length > 1
            ? List.of(arguments).subList(1, arguments.length)
            : List.of("baseline", "scaling", "large", "worst", "unchanged", "jmh");
    for (String name : names) {
      switch (name) {
        case "baseline" -> all.baseline();
        case "scaling" -> all.scaling();
        case "large" -> all.large();
        case "largest" -> all.largest();
        case "worst" -> all.worstCases();
        case "unchanged" -> all.unchanged();
        case "jmh" -> org.openjdk.jmh.Main.main(new String[] {Throughput.class.getSimpleName()});
        default -> throw new IllegalArgumentException("No benchmark is named " + name);
      }
    }
  }

  private void baseline() {
    long baseline =
        median(
            () ->
                figure(
                    "miningMillis",
                    run(
                        JAVA,
                        data.resolve("baseline/Baseline.java").toString(),
                        Workloads.newsgroups(data).toString(),
                        "target/baseline.tsv")));
    long ours = mining("20ng", Integer.MAX_VALUE, 3);
    long floor =
        median(
            () -> figure("miningMillis", trial("-Xmx6g", "pairs", "20ng", Integer.MAX_VALUE, 3)));
    long reading =
        median(() -> figure("readMillis", trial("-Xmx6g", "mine", "20ng", Integer.MAX_VALUE, 3)));
    print(
        "20ng: baseline %,d ms, ours %,d ms: %.1f times as fast; reading %,d ms",
        baseline, ours, (double) baseline / ours, reading);
    print(
        "20ng: one pass over all pairs %,d ms: mining takes %.1f times that",
        floor, (double) ours / floor);
  }

  private void scaling() {
    long small = mining("zipf", MILLION, 3);
    long large = mining("zipf", 10 * MILLION, 3);
    print(
        "Zipf noise: 1 million events %,d ms, 10 million %,d ms: %.1f times the time",
        small, large, (double) large / small);
  }

  /** Shrinks the heap until the search is refused, which brackets the bytes that an event needs. */
  private void large() {
    for (int megabytes = 6_144; ; megabytes /= 2) {
      String output = trial("-Xmx" + megabytes + "m", "mine", "zipf", 100 * MILLION, 3);
      boolean refused = output.contains("refused");
      print(
          "Zipf noise, 100 million events, heap %,d MB (%.0f bytes an event): %s after %,d ms",
          megabytes,
          megabytes * 1_048_576.0 / (100 * MILLION),
          refused ? "refused" : "done",
          figure("miningMillis", output));
      if (refused) {
        return;
      }
    }
  }

  /** Needs a machine with 24 GB, and runs only when it is named. */
  private void largest() {
    print(
        "Zipf noise, 500 million events, heap 20 GB: %s",
        trial("-Xmx20g", "mine", "zipf", 500 * MILLION, 3));
  }

  private void worstCases() {
    long ordinary = mining("20ng", WORST_CASE_EVENTS, 3);
    long wide = mining("20ng", WORST_CASE_EVENTS, 100);
    print(
        "Ordinary text, %,d events: %,d ms; with maxGap 100 %,d ms, %.1f times that",
        WORST_CASE_EVENTS, ordinary, wide, (double) wide / ordinary);
    for (String name :
        List.of("three-copies", "one-type", "two-types", "crowded-few-types", "crowded")) {
      for (int maxGap : List.of(3, 100)) {
        String output = trial("-Xmx6g", "mine", name, WORST_CASE_EVENTS, maxGap);
        long millis = figure("miningMillis", output);
        print(
            "%-18s maxGap %3d: %,6d ms, %4.1f times ordinary text%s",
            name,
            maxGap,
            millis,
            (double) millis / (maxGap == 3 ? ordinary : wide),
            output.contains("refused") ? " (refused: over a stated limit)" : "");
      }
    }
  }

  private void unchanged() {
    run("tar", "xzf", data.resolve("data/movie-reviews/reviews.tar.gz").toString(), "-C", "target");
    String[] mine = {
      "mvn",
      "-B",
      "dev.episodes:episode-maven-plugin:" + System.getProperty("episodes.version") + ":mine",
      "-Depisodes.corpus=target/txt_sentoken"
    };
    run(mine);
    print(
        "mine with nothing changed, 2,000 files: %,d ms",
        median(() -> figure("checked in", run(mine))));
  }

  private long mining(String workload, int events, int maxGap) {
    return median(() -> figure("miningMillis", trial("-Xmx6g", "mine", workload, events, maxGap)));
  }

  private String trial(String heap, String task, String workload, int events, int maxGap) {
    return run(
        JAVA,
        heap,
        "-cp",
        System.getProperty("java.class.path"),
        Trial.class.getName(),
        data.toString(),
        task,
        workload,
        Integer.toString(events),
        Integer.toString(maxGap));
  }

  private static long median(LongSupplier measure) {
    return LongStream.generate(measure).limit(REPEATS).sorted().toArray()[REPEATS / 2];
  }

  private static long figure(String name, String output) {
    Matcher figure = Pattern.compile(name + "[\": ]+([0-9]+)").matcher(output);
    if (!figure.find()) {
      throw new IllegalStateException("Expected " + name + " in: " + output);
    }
    return Long.parseLong(figure.group(1));
  }

  private static String run(String... command) {
    try (InputStream output =
        new ProcessBuilder(command).redirectErrorStream(true).start().getInputStream()) {
      return new String(output.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void print(String pattern, Object... values) {
    System.out.println(Texts.format(pattern, values));
  }
}
