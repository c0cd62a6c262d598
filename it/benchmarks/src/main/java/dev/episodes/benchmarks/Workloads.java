package dev.episodes.benchmarks;

import dev.episodes.Settings;
import dev.episodes.input.CorpusReader;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.CorpusBuilder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The corpora that are measured, by name. */
final class Workloads {
  private static final int ZIPF_TYPES = 50_000;
  private static final int DOCUMENT = 1_000;

  private Workloads() {}

  static Corpus make(String name, int events, Path data) {
    return switch (name) {
      case "20ng" -> {
        Corpus all =
            CorpusReader.read(
                newsgroups(data), Settings.of(Map.of("analyzer", "whitespace")).input());
        yield events < all.eventCount() ? all.slice(0, events) : all;
      }
      case "zipf" -> zipf(events);
      case "three-copies" -> tokens(events, events / 3, event -> event % (events / 3), events / 3);
      case "one-type" -> tokens(events, events, event -> 0, 1);
      case "two-types" -> tokens(events, events, event -> event % 2, 2);
      case "crowded-few-types" -> crowded(events, 50);
      case "crowded" -> crowded(events, 1_000);
      default -> throw new IllegalArgumentException("No workload is named " + name);
    };
  }

  static Path newsgroups(Path data) {
    return data.resolve("data/20ng/train.tsv");
  }

  static Corpus zipf(int events) {
    double[] cumulative =
        IntStream.rangeClosed(1, ZIPF_TYPES).mapToDouble(rank -> 1.0 / rank).toArray();
    Arrays.parallelPrefix(cumulative, Double::sum);
    SplittableRandom random = new SplittableRandom(1);
    return tokens(
        events,
        DOCUMENT,
        event -> {
          int found =
              Arrays.binarySearch(cumulative, random.nextDouble(cumulative[ZIPF_TYPES - 1]));
          return found < 0 ? ~found : found;
        },
        ZIPF_TYPES);
  }

  private static Corpus tokens(int events, int perSequence, IntUnaryOperator typeOf, int types) {
    List<String> names = IntStream.range(0, types).mapToObj(type -> "t" + type).toList();
    CorpusBuilder builder = Corpus.builder();
    for (int event = 0, sequence = 0; event < events; event++) {
      sequence = event % perSequence == 0 ? builder.addSequence() : sequence;
      builder.add(sequence, names.get(typeOf.applyAsInt(event)));
    }
    return builder.build();
  }

  /** A thousand events at each time. */
  private static Corpus crowded(int events, int types) {
    SplittableRandom random = new SplittableRandom(1);
    CorpusBuilder builder = Corpus.builder();
    int sequence = builder.addSequence();
    for (int event = 0; event < events; event++) {
      builder.add(sequence, "t" + random.nextInt(types), event / 1_000);
    }
    return builder.build();
  }
}
