package dev.episodes.benchmarks;

import dev.episodes.Settings;
import dev.episodes.input.CorpusReader;
import dev.episodes.sequence.Corpus;
import java.nio.file.Path;
import java.util.Map;

/** Reads a corpus once, with no settings but the threads, in a JVM of its own. */
public final class ReadTrial {
  private ReadTrial() {}

  /** Takes the file or folder, and the threads. */
  public static void main(String[] arguments) {
    long start = System.nanoTime();
    Corpus corpus =
        CorpusReader.read(
            Path.of(arguments[0]), Settings.of(Map.of("threads", arguments[1])).input());
    long millis = (System.nanoTime() - start) / 1_000_000;
    Runs.print("millis: %d, events: %d", millis, corpus.eventCount());
  }
}
