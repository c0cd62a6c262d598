package dev.episodes.benchmarks;

import dev.episodes.Episodes;
import dev.episodes.encoding.Archive;
import dev.episodes.encoding.EncodingTable;
import dev.episodes.episode.Episode;
import dev.episodes.model.Noise;
import dev.episodes.model.PairModel;
import dev.episodes.sequence.Corpus;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Events a second, on a million events of Zipf noise. */
@State(Scope.Benchmark)
@OperationsPerInvocation(Throughput.EVENTS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class Throughput {
  static final int EVENTS = 1_000_000;

  private final Corpus corpus = Workloads.zipf(EVENTS);
  private final EncodingTable table = Episodes.mine(corpus).table();
  private final byte[] archive = Archive.toBytes(table);

  /** The commonest types, so that a quarter of the events need a full step. */
  private final PairModel model =
      new PairModel(
          Episode.parse("t0 -1-> t1 -1-> t2"),
          Episode.parse("t3 -1-> t1 -1-> t4"),
          new Noise(corpus.alphabet().size(), 0.8));

  /** Writes the archive. */
  @Benchmark
  public byte[] encode() {
    return Archive.toBytes(table);
  }

  /** Reads it back. */
  @Benchmark
  public Corpus decode() {
    return Archive.read(archive).corpus();
  }

  /** Runs Viterbi over 37 states. */
  @Benchmark
  public double viterbi() {
    return model.viterbi(corpus);
  }
}
