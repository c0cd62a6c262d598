package dev.episodes.mining.learned;

import dev.episodes.encoding.bits.Bits;
import dev.episodes.episode.Ruler;
import dev.episodes.internal.LogBins;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Which items were seen in one gap of an item, and at which delays. It is scratch space, which each
 * {@link #scan} overwrites.
 *
 * <p>The occurrences are taken in a scattered order, and the i-th looks {@code effort / i} events
 * far. So all count for near neighbours and a few for far ones, at a cost in step with the effort.
 * Chance is worked out from the events that were really looked at, so this biases nothing.
 */
final class DelayCounts {
  /** Eight bins to a doubling. */
  static final LogBins BINS = new LogBins(3);

  /** A window is sought for each of these ratios to chance, as sharp and faint peaks differ. */
  private static final double[] LIFTS = {1.5, 4, 32, 1_024};

  private static final double[] LOG_LIFTS = Arrays.stream(LIFTS).map(StrictMath::log).toArray();

  /** Logarithms are slow, so a window's bits are worked out only if its sum promises enough. */
  private static final int BITS_PER_SUM = 5;

  private static final int FURTHEST = 4_096;

  /** A prime above any count, so that its multiples visit each occurrence once. */
  private static final long SCATTER = 2_654_435_761L;

  /**
   * A stretch of bins.
   *
   * @param bits how much shorter the sightings are with the window than by chance
   */
  record Window(int first, int last, double bits) {}

  private final EventCover cover;
  private int effort;

  // Index b + 1 is about bin b; after a scan, about all bins up to b.
  private final int[] looked = new int[BINS.count() + 1];
  private final long[] distances = new long[looked.length];

  private final IntArrayList seenItems = new IntArrayList();
  private final IntArrayList seenBins = new IntArrayList();
  private final IntArrayList neighbours = new IntArrayList();
  private int[] sightings = new int[0];

  /** Each neighbour's bins, ascending, lie in {@code sorted} before its place in {@code ends}. */
  private int[] sorted = new int[0];

  private int[] byBin = new int[0];
  private int[] ends = new int[0];

  // One neighbour's bins, each once, and its sightings before each.
  private final int[] bins = new int[looked.length];
  private final int[] seenBefore = new int[looked.length];

  DelayCounts(EventCover cover) {
    this.cover = cover;
  }

  void scan(Item item, int gap, Ruler ruler, int effort) {
    reset();
    this.effort = effort;
    int direction = gap == 0 ? -1 : 1;
    int[] marks = gap == 0 ? cover.ending : cover.starting;
    for (int i = 0; i < Math.min(item.count(), effort); i++) {
      int occurrence = (int) (i * SCATTER % item.count());
      int anchor = EventCover.anchor(item, occurrence, gap);
      int reach =
          Math.min(
              cover.room(item, occurrence, gap), Math.min(FURTHEST, effort / Math.max(4, i + 1)));
      for (int distance = 1; distance <= reach; distance++) {
        int event = anchor + direction * distance;
        int bin = BINS.of(ruler.delayAt(anchor, direction * distance));
        looked[bin + 1]++;
        distances[bin + 1] += distance;
        int other = marks[event];
        if (other != EventCover.NONE) {
          if (sightings[other]++ == 0) {
            neighbours.add(other);
          }
          seenItems.add(other);
          seenBins.add(bin);
        }
      }
    }
    for (int bin = 1; bin < looked.length; bin++) {
      looked[bin] += looked[bin - 1];
      distances[bin] += distances[bin - 1];
    }
    sort();
  }

  /** Returns the ids of the items that were seen. */
  IntArrayList neighbours() {
    return neighbours;
  }

  /** Returns the window with the clearest excess of an item, if it has more than so many bits. */
  @Nullable Window bestWindow(Item other, double leastBits) {
    if (sightings[other.id] < Merge.LEAST_COUNT) {
      return null;
    }
    int size = tally(other);
    double share = share(other);
    Window best = null;
    for (int k = 0; k < LIFTS.length; k++) {
      // The stretch with the largest sum, where a sighting adds and each event looked at takes.
      double cost = (LIFTS[k] - 1) * share;
      double lowest = Double.POSITIVE_INFINITY;
      double highest = 0;
      int start = 0;
      int first = 0;
      int last = 0;
      for (int i = 0; i < size; i++) {
        double before = LOG_LIFTS[k] * seenBefore[i] - cost * looked[bins[i]];
        if (before < lowest) {
          lowest = before;
          start = i;
        }
        double sum = LOG_LIFTS[k] * seenBefore[i + 1] - cost * looked[bins[i] + 1] - lowest;
        if (sum > highest) {
          highest = sum;
          first = start;
          last = i;
        }
      }
      if (highest == 0) {
        break; // A higher ratio fits still less.
      }
      if (highest * BITS_PER_SUM > leastBits) {
        double bits =
            bits(seenBefore[last + 1] - seenBefore[first], looked(bins[first], bins[last]), share);
        best =
            bits > (best == null ? leastBits : best.bits())
                ? new Window(bins[first], bins[last], bits)
                : best;
      }
    }
    return best;
  }

  /** Lists the bins in which an item was seen, and returns how many they are. */
  private int tally(Item other) {
    int from = ends[other.id] - sightings[other.id];
    int size = 0;
    for (int at = from; at < ends[other.id]; at++) {
      size += size > 0 && bins[size - 1] == sorted[at] ? 0 : 1;
      bins[size - 1] = sorted[at];
      seenBefore[size] = at - from + 1;
    }
    return size;
  }

  /** Returns how many times more often than chance an item was seen in a window. */
  double lift(Item other, Window window) {
    int seen = 0;
    for (int at = ends[other.id] - sightings[other.id]; at < ends[other.id]; at++) {
      seen += sorted[at] >= window.first() && sorted[at] <= window.last() ? 1 : 0;
    }
    return (double) seen / Math.max(1, looked(window.first(), window.last())) / share(other);
  }

  /** Returns about how many occurrences were let look as far as a window. */
  double reaching(Window window) {
    return (double) effort
        * looked(window.first(), window.last())
        / (double) (distances[window.last() + 1] - distances[window.first()]);
  }

  private double share(Item item) {
    return (double) item.count() / cover.corpus.eventCount();
  }

  private int looked(int firstBin, int lastBin) {
    return looked[lastBin + 1] - looked[firstBin];
  }

  private static double bits(int seen, int looked, double share) {
    double rate = (double) seen / looked;
    return rate <= share
        ? 0
        : seen * Bits.ofChoice(rate / share)
            + (seen == looked ? 0 : (looked - seen) * Bits.ofChoice((1 - rate) / (1 - share)));
  }

  private void reset() {
    Arrays.fill(looked, 0);
    Arrays.fill(distances, 0);
    for (int i = 0; i < neighbours.size(); i++) {
      sightings[neighbours.getInt(i)] = 0;
    }
    neighbours.clear();
    seenItems.clear();
    seenBins.clear();
    if (sightings.length < cover.items().size()) {
      sightings = new int[2 * cover.items().size()];
      ends = new int[sightings.length];
    }
  }

  /** Two counting sorts: by bin, and then by item. */
  private void sort() {
    int size = seenItems.size();
    if (sorted.length < size) {
      sorted = new int[2 * size];
      byBin = new int[2 * size];
    }
    int[] items = seenItems.elements();
    int[] binOf = seenBins.elements();
    int[] next = new int[looked.length];
    for (int i = 0; i < size; i++) {
      next[binOf[i] + 1]++;
    }
    for (int bin = 1; bin < next.length; bin++) {
      next[bin] += next[bin - 1];
    }
    for (int i = 0; i < size; i++) {
      byBin[next[binOf[i]]++] = items[i];
    }
    for (int i = 0, start = 0; i < neighbours.size(); i++) {
      ends[neighbours.getInt(i)] = start;
      start += sightings[neighbours.getInt(i)];
    }
    for (int bin = 0, at = 0; at < size; bin++) {
      for (; at < next[bin]; at++) {
        sorted[ends[byBin[at]]++] = bin;
      }
    }
  }
}
