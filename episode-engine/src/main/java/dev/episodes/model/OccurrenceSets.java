package dev.episodes.model;

import dev.episodes.episode.Episode;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.EpisodesException;
import java.util.Arrays;

/**
 * Finds the best pair of sets of non-overlapped, free-gap occurrences of two episodes, by a dynamic
 * programme over the node that each episode awaits.
 *
 * <p>A tally packs the nodes matched and, in its low half, the events shared. One tally is better
 * than another if {@code nodes - sharingCost * shared} is larger.
 */
final class OccurrenceSets {
  private static final long UNREACHED = -1;
  private static final long NODE = 1L << 32;

  private final int rows;
  private final int columns;
  private final double sharingCost;
  private final long[] cells;
  private final long[] oldRow;
  private final long[] oldColumn;

  /** The totals over both sets; a shared event counts as two nodes. */
  record Best(long nodes, long shared) {}

  private OccurrenceSets(int rows, int columns, double sharingCost) {
    this.rows = rows;
    this.columns = columns;
    this.sharingCost = sharingCost;
    cells = new long[rows * columns];
    oldRow = new long[columns];
    oldColumn = new long[rows];
  }

  static Best best(Corpus corpus, Episode alpha, Episode beta, double sharingCost) {
    OccurrenceSets table = new OccurrenceSets(alpha.size(), beta.size(), sharingCost);
    int[] inAlpha = nodeOfType(corpus, alpha);
    int[] inBeta = nodeOfType(corpus, beta);
    long total = 0;
    for (int s = 0; s < corpus.sequenceCount(); s++) {
      Arrays.fill(table.cells, UNREACHED);
      table.cells[0] = 0;
      for (int event = corpus.start(s), end = corpus.end(s); event < end; event++) {
        int type = corpus.type(event);
        if (inAlpha[type] >= 0 || inBeta[type] >= 0) {
          table.advance(inAlpha[type], inBeta[type]);
        }
      }
      total += table.cells[0];
    }
    return new Best(total / NODE, total % NODE);
  }

  /** Returns f*: taking each node at its first chance gives the most occurrences. */
  static int frequency(Corpus corpus, Episode episode) {
    int[] types = episode.typeIds(corpus.alphabet());
    int frequency = 0;
    for (int s = 0; s < corpus.sequenceCount(); s++) {
      for (int event = corpus.start(s), end = corpus.end(s), node = 0; event < end; event++) {
        if (corpus.type(event) == types[node] && ++node == types.length) {
          frequency++;
          node = 0;
        }
      }
    }
    return frequency;
  }

  /** The model and its counts know a node by its type. */
  static void requireInjective(Episode episode) {
    if (!episode.isInjective()) {
      throw new EpisodesException(
          "The model is about episodes whose types all differ, and "
              + episode
              + " repeats one. Give another.");
    }
  }

  private static int[] nodeOfType(Corpus corpus, Episode episode) {
    requireInjective(episode);
    int[] nodes = new int[corpus.alphabet().size()];
    Arrays.fill(nodes, -1);
    int[] types = episode.typeIds(corpus.alphabet());
    for (int node = 0; node < types.length; node++) {
      if (types[node] >= 0) {
        nodes[types[node]] = node;
      }
    }
    return nodes;
  }

  /** Takes an event that is node {@code i} of one episode and {@code j} of the other, or -1. */
  private void advance(int i, int j) {
    System.arraycopy(cells, Math.max(0, i) * columns, oldRow, 0, columns);
    for (int row = 0; j >= 0 && row < rows; row++) {
      oldColumn[row] = cells[row * columns + j];
    }
    for (int column = 0; i >= 0 && column < columns; column++) {
      offer(i + 1, column, oldRow[column], NODE);
    }
    for (int row = 0; j >= 0 && row < rows; row++) {
      offer(row, j + 1, oldColumn[row], NODE);
    }
    if (i >= 0 && j >= 0) {
      offer(i + 1, j + 1, oldRow[j], 2 * NODE + 1);
    }
  }

  private void offer(int row, int column, long from, long gain) {
    int cell = (row == rows ? 0 : row) * columns + (column == columns ? 0 : column);
    if (from != UNREACHED && (cells[cell] == UNREACHED || isBetter(from + gain, cells[cell]))) {
      cells[cell] = from + gain;
    }
  }

  private boolean isBetter(long tally, long other) {
    return (double) (tally / NODE - other / NODE)
        > sharingCost * (double) (tally % NODE - other % NODE);
  }
}
