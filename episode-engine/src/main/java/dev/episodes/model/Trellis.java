package dev.episodes.model;

import dev.episodes.sequence.Corpus;
import dev.episodes.work.Heap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The dynamic programmes over a model's transitions, held as sparse arrays.
 *
 * <p>A column has, for each state, the log of its probability over that of pure noise. So a step
 * from a noise state to itself adds nothing, and of a run of events that neither episode holds only
 * the first needs a step. A symbol is the index of a type among the episodes' types.
 */
final class Trellis {
  private static final int OTHER = -1;
  private static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;
  private static final int[] NO_LINKS = {};

  private final List<State> states;
  private final List<String> symbols;
  private final Noise noise;

  // Indexed by state. One more state than the model has stands for "before the first event".
  private final int start;
  private final int[] emitted;
  private final boolean[] complete;
  private final int[][] targets;
  private final double[][] gains;

  /** How paths are combined, and which count at the end. */
  enum Paths {
    BEST,
    BEST_COMPLETE,
    ALL
  }

  Trellis(Topology topology, List<String> symbols, Noise noise) {
    this.symbols = symbols;
    this.noise = noise;
    states = topology.states();
    start = states.size();
    emitted = new int[start];
    complete = new boolean[start + 1];
    targets = new int[start + 1][];
    gains = new double[start + 1][];
    for (int from = 0; from < start; from++) {
      String symbol = topology.symbol(states.get(from));
      emitted[from] = symbol == null ? OTHER : symbols.indexOf(symbol);
      complete[from] = topology.isComplete(states.get(from));
      link(from, topology.transitions(states.get(from)), topology);
    }
    complete[start] = true;
    link(start, topology.initial(), topology);
  }

  double logLikelihood(Corpus corpus, Paths paths) {
    int[] symbolOf = new int[corpus.alphabet().size()];
    Arrays.fill(symbolOf, OTHER);
    for (int symbol = 0; symbol < symbols.size(); symbol++) {
      int type = corpus.alphabet().idOf(symbols.get(symbol));
      if (type >= 0) {
        symbolOf[type] = symbol;
      }
    }
    double[] column = new double[start + 1];
    double[] spare = new double[start + 1];
    double total = 0;
    for (int s = 0; s < corpus.sequenceCount(); s++) {
      reset(column);
      boolean inNoise = false;
      for (int event = corpus.start(s), end = corpus.end(s); event < end; event++) {
        int symbol = symbolOf[corpus.type(event)];
        if (symbol != OTHER || !inNoise) {
          step(column, symbol, paths, spare, NO_LINKS);
          System.arraycopy(spare, 0, column, 0, spare.length);
        }
        inNoise = symbol == OTHER;
      }
      total += finish(column, paths);
    }
    return total + corpus.eventCount() * noise.logEvent();
  }

  List<State> bestPath(List<String> sequence) {
    Heap.require((long) Integer.BYTES * sequence.size() * start, "keep the Viterbi path");
    int[][] links = new int[sequence.size()][start];
    double[] column = new double[start + 1];
    reset(column);
    for (int t = 0; t < links.length; t++) {
      step(column.clone(), symbols.indexOf(sequence.get(t)), Paths.BEST, column, links[t]);
    }
    int state = 0;
    while (column[state] < finish(column, Paths.BEST)) {
      state++;
    }
    State[] path = new State[links.length];
    for (int t = links.length - 1; t >= 0; t--) {
      path[t] = states.get(state);
      state = links[t][state];
    }
    return List.of(path);
  }

  private void link(int from, Map<State, Double> row, Topology topology) {
    targets[from] = new int[row.size()];
    gains[from] = new double[row.size()];
    int k = 0;
    for (Map.Entry<State, Double> to : row.entrySet()) {
      targets[from][k] = topology.numberOf(to.getKey());
      gains[from][k++] =
          to.getKey().isNoise()
              ? StrictMath.log(to.getValue() / noise.eta())
              : StrictMath.log(to.getValue()) - noise.logEvent();
    }
  }

  private void reset(double[] column) {
    Arrays.fill(column, IMPOSSIBLE);
    column[start] = 0;
  }

  /** Fills the next column and, if {@code links} has room, each state's best predecessor. */
  private void step(double[] column, int symbol, Paths paths, double[] next, int[] links) {
    Arrays.fill(next, IMPOSSIBLE);
    for (int from = 0; from <= start; from++) {
      for (int k = 0; column[from] > IMPOSSIBLE && k < targets[from].length; k++) {
        int to = targets[from][k];
        if (emitted[to] == OTHER || emitted[to] == symbol) {
          double value = column[from] + gains[from][k];
          if (links.length > 0 && value > next[to]) {
            links[to] = from;
          }
          next[to] = combine(next[to], value, paths);
        }
      }
    }
  }

  private double finish(double[] column, Paths paths) {
    double result = IMPOSSIBLE;
    for (int state = 0; state <= start; state++) {
      if (paths != Paths.BEST_COMPLETE || complete[state]) {
        result = combine(result, column[state], paths);
      }
    }
    return result;
  }

  private static double combine(double a, double b, Paths paths) {
    double high = a > b ? a : b;
    double low = a > b ? b : a;
    return paths != Paths.ALL || low == IMPOSSIBLE
        ? high
        : high + Math.log(1 + Math.exp(low - high));
  }
}
