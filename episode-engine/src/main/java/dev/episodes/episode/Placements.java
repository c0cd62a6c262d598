package dev.episodes.episode;

import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.TimeScale;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Counts the tuples of events, of whatever types, that lie at given gaps from each other. */
final class Placements {
  /** For three nodes or more in timed data, the count is estimated from about this many ticks. */
  private static final int SAMPLE = 50_000;

  private static final int RANGE_SAMPLE = 2_000;

  private final Corpus corpus;
  private final Map<Arrow, Double> means = new ConcurrentHashMap<>();
  private final Map<List<Integer>, Double> counts = new ConcurrentHashMap<>();

  // For timed data: each tick that holds events, and how many. Sequences lie out of reach.
  private final LongArrayList ticks = new LongArrayList();
  private final IntArrayList sizes = new IntArrayList();

  Placements(Corpus corpus) {
    this.corpus = corpus;
    for (int s = 0; s < corpus.sequenceCount() && !isByPosition(); s++) {
      for (int event = corpus.start(s); event < corpus.end(s); event++) {
        int gap = event == corpus.start(s) ? Integer.MAX_VALUE : corpus.gap(event - 1, event);
        if (gap == 0) {
          sizes.push(sizes.popInt() + 1);
        } else {
          ticks.add(ticks.isEmpty() ? 0 : ticks.topLong() + gap);
          sizes.add(1);
        }
      }
    }
  }

  double count(List<Integer> gaps) {
    if (!isByPosition()) {
      return counts.computeIfAbsent(gaps, this::countInTime);
    }
    int span = 0;
    for (int gap : gaps) {
      span += gap;
    }
    return counts.computeIfAbsent(List.of(span), key -> countInText(key.get(0)));
  }

  /** Estimates how many events lie in an arrow's range after an event. */
  double meanWithin(Arrow arrow) {
    return means.computeIfAbsent(arrow, this::sampleWithin);
  }

  private double sampleWithin(Arrow arrow) {
    Ruler ruler = Ruler.of(corpus, arrow);
    int samples = Math.min(RANGE_SAMPLE, corpus.eventCount());
    double sum = 0;
    for (int i = 0; i < samples; i++) {
      int event =
          samples == corpus.eventCount()
              ? i
              : Math.floorMod(HashCommon.mix(i), corpus.eventCount());
      int end = corpus.end(corpus.sequenceOf(event));
      sum +=
          ruler.firstBeyond(event, arrow.most(), end)
              - ruler.firstAtLeast(event, arrow.least(), end);
    }
    return sum / Math.max(1, samples);
  }

  private boolean isByPosition() {
    return corpus.timeScale().tick() == TimeScale.POSITION;
  }

  private double countInText(int span) {
    long count = 0;
    for (int s = 0; s < corpus.sequenceCount(); s++) {
      count += Math.max(0, corpus.end(s) - corpus.start(s) - span);
    }
    return (double) count;
  }

  private double countInTime(List<Integer> gaps) {
    int stride = gaps.size() < 2 ? 1 : 1 + ticks.size() / SAMPLE;
    double count = stride == 1 ? 0 : 1; // A sample must not make a rare pattern look impossible.
    for (int block = 0; block < ticks.size(); block += stride) {
      // The offset in each block varies, so that periodic data does not fool the sample.
      int at = Math.min(ticks.size() - 1, block + Math.floorMod((block * 0x9E3779B9) >> 8, stride));
      double tuples = sizes.getInt(at);
      for (int i = 0; i < gaps.size() && tuples > 0; i++) {
        long wanted = ticks.getLong(at) + gaps.get(i);
        while (at + 1 < ticks.size() && ticks.getLong(at) < wanted) {
          at++;
        }
        tuples *= ticks.getLong(at) == wanted ? sizes.getInt(at) : 0;
      }
      count += tuples;
    }
    return Math.min(count * stride, Double.MAX_VALUE);
  }
}
