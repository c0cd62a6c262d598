package dev.episodes.mining.learned;

import dev.episodes.episode.Arrow;
import dev.episodes.episode.Ruler;
import dev.episodes.internal.Gallop;
import dev.episodes.sequence.Corpus;
import java.util.Arrays;

/**
 * The arrow that some occurrences show. All methods take the occurrences one after the other, with
 * {@code size} events each, and the node that the arrow leads to.
 */
final class ArrowRanges {
  /** Delays are scattered if the 90th percentile is this many times the 10th. */
  private static final int SCATTERED = 5;

  /** They have no scale at all if the longest is this many times the shortest. */
  private static final int WITHOUT_SCALE = 100;

  /** The share of occurrences that may be given up as strays. */
  static final double MOST_STRAYS = 0.02;

  /** A stray is this many times further beyond a quartile than the quartiles are apart. */
  private static final double FENCE = 2.2;

  private ArrowRanges() {}

  /** Returns the narrowest round range that holds all delays. */
  static Arrow hull(Ruler ruler, int[] events, int size, int node) {
    long least = Long.MAX_VALUE;
    long most = 0;
    for (int at = node; at < events.length; at += size) {
      long delay = ruler.delay(events[at - 1], events[at]);
      least = Math.min(least, delay);
      most = Math.max(most, delay);
    }
    return new Arrow(ruler.measure(), least, most).rounded();
  }

  /**
   * Returns the hull without a few strays: delays far outside the others on a log scale, which most
   * often come of pairing with the wrong event. A long tail is no stray, and stays.
   */
  static Arrow bulk(Ruler ruler, int[] events, int size, int node) {
    long[] delays = sortedDelays(ruler, events, size, node);
    int count = delays.length;
    double step = (double) ruler.resolution();
    double lower = delays[count / 4] + step;
    double upper = delays[count - 1 - count / 4] + step;
    double fence = StrictMath.pow((upper + step) / lower, FENCE);
    int first = Gallop.past(0, count, i -> delays[i] + 2 * step < lower / fence);
    int end = Gallop.past(0, count, i -> delays[i] <= upper * fence);
    boolean areFew = count - (end - first) <= MOST_STRAYS * count && !isScattered(ruler, delays);
    return new Arrow(
            ruler.measure(), delays[areFew ? first : 0], delays[(areFew ? end : count) - 1])
        .rounded();
  }

  /**
   * Returns the hull, or an open arrow if only the order is regular: the delays are all over the
   * place, and the end of the sequence bounds them about as well as the hull does.
   */
  static Arrow arrow(Corpus corpus, int[] events, int size, int node) {
    Ruler ruler = Ruler.of(corpus);
    long[] delays = sortedDelays(ruler, events, size, node);
    long[] spans = new long[delays.length];
    for (int i = 0, sequence = 0; i < spans.length; i++) {
      sequence = corpus.sequenceOf(events[i * size], sequence);
      spans[i] = ruler.delay(corpus.start(sequence), corpus.end(sequence) - 1);
    }
    Arrays.sort(spans);
    long longest = delays[delays.length - 1];
    long span = spans[spans.length / 2];
    boolean hasNoScale = longest / WITHOUT_SCALE > Math.max(ruler.resolution(), delays[0]);
    boolean isOpen =
        (isScattered(ruler, delays) && longest >= span / 3)
            || (hasNoScale && longest >= span / WITHOUT_SCALE);
    return isOpen ? Arrow.OPEN : new Arrow(ruler.measure(), delays[0], longest).rounded();
  }

  private static boolean isScattered(Ruler ruler, long[] sorted) {
    int tenth = sorted.length / 10;
    return sorted[sorted.length - 1 - tenth] / SCATTERED
        >= Math.max(ruler.resolution(), sorted[tenth]);
  }

  private static long[] sortedDelays(Ruler ruler, int[] events, int size, int node) {
    long[] delays = new long[events.length / size];
    Arrays.setAll(delays, i -> ruler.delay(events[i * size + node - 1], events[i * size + node]));
    Arrays.sort(delays);
    return delays;
  }
}
