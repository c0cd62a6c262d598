package dev.episodes.mining;

import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.CorpusBuilder;
import dev.episodes.sequence.TimeScale;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Made-up workflows of 3 to 7 steps that run at random moments, among noise that has their types
 * too. Each arrow has a median of 5, 40, 200 or 1,500 ms, and log-normal jitter.
 *
 * @param sigma the standard deviation of a delay's logarithm
 * @param lost the share of steps that go missing
 * @param seconds the time within which all runs start
 */
public record Workflows(int flows, int runs, int noise, double sigma, double lost, int seconds) {
  /** Eight workflows, 500 runs each in an hour, and 15,000 noise events. */
  public static final Workflows USUAL = new Workflows(8, 500, 15_000, 0.3, 0, 3_600);

  private static final int[] MEDIANS = {5, 40, 200, 1_500};
  private static final TimeScale MILLIS =
      new TimeScale(TimeScale.Kind.INSTANT, 3, TimeScale.POSITION);

  /** A corpus, the steps of its workflows, and the median of each arrow in ms. */
  public record Made(Corpus corpus, List<List<String>> steps, List<List<Integer>> medians) {}

  public Workflows withSigma(double value) {
    return new Workflows(flows, runs, noise, value, lost, seconds);
  }

  public Workflows withLost(double value) {
    return new Workflows(flows, runs, noise, sigma, value, seconds);
  }

  public Workflows withSeconds(int value) {
    return new Workflows(flows, runs, noise, sigma, lost, value);
  }

  /** All runs and the noise are in one sequence. */
  public Made stream(long seed) {
    return make(seed, false, false);
  }

  /** The same, but there are only 30 types, from which each workflow draws its steps anew. */
  public Made streamOfSharedTypes(long seed) {
    return make(seed, false, true);
  }

  /** Each run is a sequence, and gets its share of the noise. */
  public Made cases(long seed) {
    return make(seed, true, false);
  }

  private Made make(long seed, boolean inCases, boolean sharesTypes) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    List<String> types =
        new ArrayList<>(
            IntStream.range(0, sharesTypes ? 30 : 14 * flows).mapToObj(i -> "op" + i).toList());
    Collections.shuffle(types, random);
    CorpusBuilder builder = Corpus.builder();
    int stream = inCases ? -1 : builder.addSequence();
    List<List<String>> steps = new ArrayList<>();
    List<List<Integer>> medians = new ArrayList<>();
    for (int flow = 0; flow < flows; flow++) {
      if (sharesTypes) {
        Collections.shuffle(types, random);
      }
      int first = sharesTypes ? 0 : 7 * flow;
      steps.add(List.copyOf(types.subList(first, first + 3 + random.nextInt(5))));
      medians.add(
          random
              .ints(steps.get(flow).size() - 1, 0, MEDIANS.length)
              .mapToObj(i -> MEDIANS[i])
              .toList());
      for (int run = 0; run < runs; run++) {
        int sequence = inCases ? builder.addSequence() : stream;
        double start = 1_000 * random.nextDouble(seconds);
        double time = start;
        for (int step = 0; step < steps.get(flow).size(); step++) {
          time +=
              step == 0
                  ? 0
                  : medians.get(flow).get(step - 1) * StrictMath.exp(sigma * random.nextGaussian());
          if (random.nextDouble() >= lost) {
            builder.add(sequence, steps.get(flow).get(step), Math.round(time));
          }
        }
        for (int i = 0; inCases && i < noise / (flows * runs); i++) {
          builder.add(
              sequence,
              types.get(random.nextInt(types.size())),
              Math.round(start + random.nextDouble() * (time - start)));
        }
      }
    }
    for (int i = 0; !inCases && i < noise; i++) {
      builder.add(
          stream, types.get(random.nextInt(types.size())), random.nextLong(1_000L * seconds));
    }
    return new Made(builder.build(MILLIS), steps, medians);
  }

  /**
   * The "parallel" benchmark of Lam, Moerchen, Fradkin and Calders: five cycles of five types, with
   * each event the next of a random cycle, in sequences of 100.
   *
   * @param restarts whether the cycles start anew in each sequence, or run on from the one before
   */
  public static Corpus parallel(long seed, int sequences, boolean restarts) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    CorpusBuilder builder = Corpus.builder();
    int[] next = new int[5];
    for (int s = 0; s < sequences; s++) {
      int sequence = builder.addSequence();
      next = restarts ? new int[5] : next;
      for (int i = 0; i < 100; i++) {
        int cycle = random.nextInt(5);
        builder.add(sequence, "ABCDE".charAt(next[cycle]++ % 5) + Integer.toString(cycle));
      }
    }
    return builder.build();
  }
}
