package dev.episodes.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.episodes.internal.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs programs, and takes figures from what they print. */
final class Runs {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private static final int REPEATS = 5;

  private Runs() {}

  /** Returns all that a command prints. */
  static String run(String... command) {
    try (InputStream output =
        new ProcessBuilder(command).redirectErrorStream(true).start().getInputStream()) {
      return new String(output.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs one of the benchmarks' classes in a JVM of its own. */
  static String inNewJvm(String heap, Class<?> main, Object... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(JAVA, heap, "-cp", System.getProperty("java.class.path"), main.getName()));
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    return run(command.toArray(String[]::new));
  }

  /** Runs a goal of the plugin on a corpus. */
  static String goal(String name, Object corpus) {
    return run(
        "mvn",
        "-B",
        "dev.episodes:episode-maven-plugin:" + System.getProperty("episodes.version") + ":" + name,
        "-Depisodes.corpus=" + corpus);
  }

  static long median(LongSupplier measure) {
    return medians(measure)[0];
  }

  /** Measures in turns, so that a slow spell of the machine hits all alike. */
  static long[] medians(LongSupplier... measures) {
    long[][] figures = new long[measures.length][REPEATS];
    for (int round = 0; round < REPEATS; round++) {
      for (int i = 0; i < measures.length; i++) {
        figures[i][round] = measures[i].getAsLong();
      }
    }
    return Arrays.stream(figures)
        .mapToLong(all -> Arrays.stream(all).sorted().toArray()[REPEATS / 2])
        .toArray();
  }

  /** Returns the number that follows a name. */
  static long figure(String name, String output) {
    Matcher figure = Pattern.compile(name + "[\": ]+([0-9]+)").matcher(output);
    if (!figure.find()) {
      throw new IllegalStateException("Expected " + name + " in: " + output);
    }
    return Long.parseLong(figure.group(1));
  }

  static void print(String pattern, Object... values) {
    System.out.println(Texts.format(pattern, values));
  }
}
