package dev.episodes.benchmarks;

import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.CorpusBuilder;
import dev.episodes.sequence.TimeScale;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Made-up workflows of 3 to 7 steps with log-normal delays, one for each 14 types. About ten events
 * come in a second, and four in ten are noise of any type.
 */
final class WorkflowCorpus {
  static final int TYPES_PER_WORKFLOW = 14;

  private static final int[] MEDIAN_MILLIS = {5, 40, 200, 1_500};
  private static final double SIGMA = 0.3;
  private static final int MILLIS_PER_RUN = 900;

  private WorkflowCorpus() {}

  /** Puts all runs into one sequence, or with {@code inCases} each into one of its own. */
  static Corpus make(int events, int types, boolean inCases) {
    SplittableRandom random = new SplittableRandom(1);
    List<String> names = IntStream.range(0, types).mapToObj(type -> "t" + type).toList();
    int[] medians =
        random.ints(types, 0, MEDIAN_MILLIS.length).map(i -> MEDIAN_MILLIS[i]).toArray();
    CorpusBuilder builder = Corpus.builder();
    double start = 0;
    for (int made = 0, sequence = 0; made < events; ) {
      sequence = inCases || made == 0 ? builder.addSequence() : sequence;
      int workflow = random.nextInt(types / TYPES_PER_WORKFLOW);
      start += MILLIS_PER_RUN * random.nextExponential();
      double time = start;
      for (int step = 0; step < 3 + workflow % 5; step++, made++) {
        int type = TYPES_PER_WORKFLOW * workflow + step;
        time += medians[type] * Math.exp(SIGMA * random.nextGaussian());
        builder.add(sequence, names.get(type), Math.round(time));
      }
      double span = inCases ? time - start : 10 * MILLIS_PER_RUN;
      for (int noise = 3 + random.nextInt(2); noise > 0; noise--, made++) {
        builder.add(
            sequence,
            names.get(random.nextInt(types)),
            Math.round(start + random.nextDouble(span)));
      }
    }
    return builder.build(new TimeScale(TimeScale.Kind.INSTANT, 3, TimeScale.POSITION));
  }
}
