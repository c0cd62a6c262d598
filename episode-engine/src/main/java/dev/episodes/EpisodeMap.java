package dev.episodes;

import dev.episodes.episode.Occurrences;
import dev.episodes.internal.Gallop;
import dev.episodes.sequence.Corpus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The main episodes of a corpus, and how often one leads to another. An occurrence leads to the
 * first that starts after it has ended, in the same sequence.
 *
 * @param rows the main episodes, as indexes into {@link Findings#episodes()}, in the order in which
 *     they tend to come in a sequence
 * @param links the ways that are usual, the commonest first
 */
public record EpisodeMap(List<Integer> rows, List<Link> links) {
  private static final int MAIN_EPISODES = 10;

  /** A link is left out if fewer occurrences of its first episode take it. */
  private static final double LEAST_SHARE = 0.05;

  /** With more occurrences to a sequence, unrelated ones follow each other all the time. */
  private static final int CROWDED = 12;

  /** There a link must be this many times what chance gives, and 4 standard deviations above it. */
  private static final double LEAST_LIFT = 1.5;

  /** So many occurrences of one row lead to another. Rows are indexes into the episodes. */
  public record Link(int from, int to, int count) {}

  /** Copies the lists. */
  public EpisodeMap {
    rows = List.copyOf(rows);
    links = List.copyOf(links);
  }

  /** Works out the map of the first ten episodes. */
  public static EpisodeMap of(Findings findings) {
    Corpus corpus = findings.corpus();
    List<Occurrences> main = findings.table().episodes().stream().limit(MAIN_EPISODES).toList();
    double[] places = main.stream().mapToDouble(row -> meanPlace(corpus, row)).toArray();
    List<Integer> rows =
        IntStream.range(0, main.size())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> places[row]))
            .toList();

    // Each start, with its row in the low digits.
    long[] starts =
        IntStream.range(0, main.size())
            .boxed()
            .flatMapToLong(
                row ->
                    LongStream.range(0, main.get(row).frequency())
                        .map(i -> (long) main.get(row).start((int) i) * MAIN_EPISODES + row))
            .sorted()
            .toArray();
    long sequences =
        Arrays.stream(starts)
            .map(start -> corpus.sequenceOf((int) (start / MAIN_EPISODES)))
            .distinct()
            .count();
    List<Link> links = new ArrayList<>();
    for (int from = 0; from < main.size(); from++) {
      int[] counts = successors(corpus, main.get(from), starts);
      for (int to = 0; to < main.size(); to++) {
        double chance =
            (double) Arrays.stream(counts).sum() * main.get(to).frequency() / starts.length;
        boolean beatsChance =
            counts[to] >= Math.max(LEAST_LIFT * chance, chance + 4 * Math.sqrt(chance));
        if (counts[to] >= Math.max(1, LEAST_SHARE * main.get(from).frequency())
            && (starts.length <= CROWDED * sequences || beatsChance)) {
          links.add(new Link(from, to, counts[to]));
        }
      }
    }
    links.sort(Comparator.comparingInt(Link::count).reversed());
    return new EpisodeMap(rows, links);
  }

  private static int[] successors(Corpus corpus, Occurrences row, long[] starts) {
    int[] counts = new int[MAIN_EPISODES];
    for (int i = 0; i < row.frequency(); i++) {
      int last = row.events(i)[row.episode().size() - 1];
      int next = Gallop.past(0, starts.length, at -> starts[at] / MAIN_EPISODES <= last);
      if (next < starts.length
          && starts[next] / MAIN_EPISODES < corpus.end(corpus.sequenceOf(last))) {
        counts[(int) (starts[next] % MAIN_EPISODES)]++;
      }
    }
    return counts;
  }

  /** Returns how many events come before an occurrence in its sequence, on average. */
  private static double meanPlace(Corpus corpus, Occurrences row) {
    return IntStream.range(0, row.frequency())
        .map(row::start)
        .map(start -> start - corpus.start(corpus.sequenceOf(start)))
        .average()
        .orElse(0);
  }
}
