package dev.episodes.mining;

import dev.episodes.episode.Arrow;
import dev.episodes.sequence.Corpus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The code of learned gaps and a search for it, written plainly for corpora of tokens. The code
 * follows a decoder event by event. The search tries every pair of items at every step, and has no
 * windows, samples, queue or guards, so it serves only where a sequence holds one workflow.
 */
final class PlainLearner {
  private static final int LEAST_COUNT = 3;

  /** Occurrences, each as its events. */
  record Row(List<String> types, List<List<Integer>> occurrences) {}

  private PlainLearner() {}

  static List<Row> learn(Corpus corpus) {
    Map<List<String>, List<List<Integer>>> items = new LinkedHashMap<>();
    for (int event = 0; event < corpus.eventCount(); event++) {
      items
          .computeIfAbsent(List.of(corpus.typeName(event)), type -> new ArrayList<>())
          .add(List.of(event));
    }
    while (true) {
      Row best = null;
      double highest = 0;
      for (List<String> first : items.keySet()) {
        for (List<String> second : items.keySet()) {
          Row joined =
              join(corpus, new Row(first, items.get(first)), new Row(second, items.get(second)));
          if (joined.occurrences().size() >= LEAST_COUNT) {
            double gain =
                alone(corpus, joined)
                    - alone(corpus, new Row(first, items.get(first)))
                    - alone(corpus, new Row(second, items.get(second)));
            best = gain > highest ? joined : best;
            highest = Math.max(gain, highest);
          }
        }
      }
      if (best == null) {
        return items.entrySet().stream()
            .filter(item -> item.getKey().size() > 1 && !item.getValue().isEmpty())
            .map(item -> new Row(item.getKey(), item.getValue()))
            .toList();
      }
      List<Integer> taken = best.occurrences().stream().flatMap(List::stream).toList();
      items
          .values()
          .forEach(occurrences -> occurrences.removeIf(events -> taken.contains(events.get(0))));
      items.put(best.types(), new ArrayList<>(best.occurrences()));
    }
  }

  /** Returns the bits that a row saves, when some events are known already. */
  static double saving(Corpus corpus, Row row, List<Arrow> arrows, List<Integer> known) {
    List<Integer> unknown =
        IntStream.range(0, corpus.eventCount())
            .boxed()
            .filter(event -> !known.contains(event))
            .toList();
    List<Integer> held = row.occurrences().stream().flatMap(List::stream).toList();
    List<Integer> starts = row.occurrences().stream().map(events -> events.get(0)).toList();
    double before = naming(unknown.stream().map(corpus::typeName).toList());
    double after =
        naming(
            unknown.stream()
                .filter(event -> starts.contains(event) || !held.contains(event))
                .map(event -> starts.contains(event) ? "the episode" : corpus.typeName(event))
                .toList());
    after +=
        gamma(row.types().size() - 1)
            + row.types().size() * log(corpus.alphabet().size())
            + log(corpus.typeCounts()[corpus.type(starts.get(0))]);
    for (int node = 1; node < row.types().size(); node++) {
      long least = arrows.get(node - 1).least();
      after +=
          1
              + Math.min(
                  pointing(row, node, 1, unknown),
                  gamma(least) + pointing(row, node, Math.max(1, least), unknown));
    }
    return before - after;
  }

  private static double alone(Corpus corpus, Row row) {
    return row.types().size() == 1
        ? 0
        : saving(corpus, row, Collections.nCopies(row.types().size() - 1, Arrow.OPEN), List.of());
  }

  /**
   * Gives each first item a second of its sequence, where their nodes interleave as in the first
   * pair.
   */
  private static Row join(Corpus corpus, Row first, Row second) {
    List<List<Integer>> joined = new ArrayList<>();
    List<String> types = null;
    for (List<Integer> one :
        first.equals(second) ? List.<List<Integer>>of() : first.occurrences()) {
      for (List<Integer> other : second.occurrences()) {
        if (other.get(0) > one.get(0)
            && corpus.sequenceOf(other.get(0)) == corpus.sequenceOf(one.get(0))) {
          List<Integer> events = Stream.concat(one.stream(), other.stream()).sorted().toList();
          List<String> order = events.stream().map(corpus::typeName).toList();
          types = types == null ? order : types;
          if (order.equals(types)) {
            joined.add(events);
          }
          break;
        }
      }
    }
    return new Row(types, joined);
  }

  /** Each name has the chance that its count has among the names still to come. */
  private static double naming(List<String> names) {
    Map<String, Integer> toCome = new HashMap<>();
    double bits = 0;
    for (int i = 0; i < names.size(); i++) {
      bits += log((i + 1.0) / toCome.merge(names.get(names.size() - 1 - i), 1, Integer::sum));
    }
    return bits;
  }

  private static double pointing(Row row, int node, long least, List<Integer> unknown) {
    List<Integer> classes = new ArrayList<>();
    double bits = 0;
    for (List<Integer> events : row.occurrences()) {
      long rank =
          unknown.stream()
              .filter(event -> event >= events.get(node - 1) + least && event <= events.get(node))
              .count();
      int rankClass = 0;
      long width = 1;
      for (long first = 1; first + width <= rank; rankClass++) {
        first += width;
        width = first >= 4 * width ? 2 * width : width;
      }
      int seen = Collections.frequency(classes, rankClass);
      bits +=
          log((classes.size() + 1.0) / Math.max(1, seen))
              + (seen == 0 ? gamma(rankClass) : 0)
              + log((double) width);
      classes.add(rankClass);
    }
    return bits;
  }

  private static int gamma(long number) {
    return 2 * Long.toBinaryString(number + 1).length() - 1;
  }

  private static double log(double value) {
    return Math.log(value) / Math.log(2);
  }
}
