package dev.episodes.classify;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How well one classifier did on one test set, in per cent. */
record ClassifierScores(double accuracy, double macroF, double weightedF) {
  /** The F measure is averaged over the labels that are true or predicted at least once. */
  static ClassifierScores of(List<String> truth, List<String> predicted) {
    Map<String, Long> actual = counts(truth.stream());
    Map<String, Long> chosen = counts(predicted.stream());
    Map<String, Long> right =
        counts(
            IntStream.range(0, truth.size())
                .filter(i -> truth.get(i).equals(predicted.get(i)))
                .mapToObj(truth::get));
    Set<String> labels = new TreeSet<>(actual.keySet());
    labels.addAll(chosen.keySet());
    double hits = 0;
    double macro = 0;
    double weighted = 0;
    for (String label : labels) {
      long support = actual.getOrDefault(label, 0L);
      double f = 2.0 * right.getOrDefault(label, 0L) / (support + chosen.getOrDefault(label, 0L));
      hits += right.getOrDefault(label, 0L);
      macro += f;
      weighted += f * support;
    }
    return new ClassifierScores(
        100 * hits / truth.size(), 100 * macro / labels.size(), 100 * weighted / truth.size());
  }

  private static Map<String, Long> counts(Stream<String> labels) {
    return labels.collect(Collectors.groupingBy(label -> label, Collectors.counting()));
  }
}
