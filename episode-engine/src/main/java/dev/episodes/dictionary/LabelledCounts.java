package dev.episodes.dictionary;

import dev.episodes.episode.Episode;
import dev.episodes.episode.Frequency;
import dev.episodes.sequence.Corpus;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * How often each candidate entry occurs in each labelled sequence, a row for each. A corpus is
 * counted once; a fold is then some of the rows, and a dictionary some of the columns. Immutable.
 */
final class LabelledCounts {
  private final List<Episode> entries;
  private final List<SparseVector> rows;
  private final int[] classes;
  private final int[] documentFrequencies;

  private LabelledCounts(List<Episode> entries, List<SparseVector> rows, int[] classes) {
    this.entries = entries;
    this.rows = rows;
    this.classes = classes;
    documentFrequencies = documentFrequencies(row -> true);
  }

  static LabelledCounts of(List<Episode> entries, Corpus corpus, Frequency frequency) {
    Labels labels = Labels.of(corpus);
    List<SparseVector> counts = new EntryCounter(entries, frequency).count(corpus);
    int[] labelled = labels.labelled();
    return new LabelledCounts(
        entries,
        Arrays.stream(labelled).mapToObj(counts::get).toList(),
        Arrays.stream(labelled).map(labels::classOf).toArray());
  }

  /** Returns the counts of some rows alone. Entries and classes keep their numbers. */
  LabelledCounts part(IntPredicate isKept) {
    int[] kept = IntStream.range(0, rows.size()).filter(isKept).toArray();
    return new LabelledCounts(
        entries,
        Arrays.stream(kept).mapToObj(rows::get).toList(),
        Arrays.stream(kept).map(row -> classes[row]).toArray());
  }

  int entryCount() {
    return entries.size();
  }

  List<SparseVector> rows() {
    return rows;
  }

  /** Returns the class of each row, in an array of the caller's own. */
  int[] classes() {
    return classes.clone();
  }

  boolean isWord(int entry) {
    return entries.get(entry).size() == 1;
  }

  /** Returns the entries of the full dictionary of these rows. */
  int[] words() {
    return IntStream.range(0, entries.size())
        .filter(entry -> isWord(entry) && documentFrequencies[entry] > 0)
        .toArray();
  }

  int documentFrequency(int entry) {
    return documentFrequencies[entry];
  }

  /** Counts, for each entry, those of some rows that hold it. */
  int[] documentFrequencies(IntPredicate isCounted) {
    int[] frequencies = new int[entries.size()];
    for (int row = 0; row < rows.size(); row++) {
      if (isCounted.test(row)) {
        SparseVector counts = rows.get(row);
        for (int k = 0; k < counts.size(); k++) {
          frequencies[counts.index(k)]++;
        }
      }
    }
    return frequencies;
  }

  /**
   * Returns what a dictionary of some entries, built on these rows, makes of any row.
   *
   * @param kept the entries, ascending
   * @param emphasis a factor for each entry, which in a real dictionary is 1
   */
  UnaryOperator<SparseVector> vectorizer(
      int[] kept, Weighting weighting, ToDoubleFunction<Episode> emphasis) {
    int[] places = new int[entries.size()];
    Arrays.fill(places, -1);
    double[] idf = new double[kept.length];
    for (int i = 0; i < kept.length; i++) {
      places[kept[i]] = i;
      idf[i] =
          Weighting.idf(rows.size(), documentFrequencies[kept[i]])
              * emphasis.applyAsDouble(entries.get(kept[i]));
    }
    return counts -> counts.select(places, kept.length).weighted(weighting, idf);
  }
}
