package dev.episodes.sequence;

import dev.episodes.internal.Texts;
import dev.episodes.sequence.Corpus.Header;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Collects events, in any order of sequence and time, for one {@link Corpus}. Either all events
 * have a time or none has. Not safe to share between threads.
 */
public final class CorpusBuilder {
  private TypeTable table = new TypeTable();
  private final List<Header> headers = new ArrayList<>();
  private final IntArrayList types = new IntArrayList();
  private final LongArrayList times = new LongArrayList();
  private final Origins origins = new Origins();

  // A run is a stretch of events, in order of arrival, that belong to one sequence.
  private final IntArrayList runStarts = new IntArrayList();
  private final IntArrayList runSequences = new IntArrayList();
  private int currentSequence = -1;
  private boolean inOrder = true;
  private boolean built;

  CorpusBuilder() {}

  /** Adds an unlabelled sequence whose id counts from 1, and returns its index. */
  public int addSequence() {
    return addSequence(Integer.toString(headers.size() + 1), null);
  }

  /** Adds a sequence, empty so far, and returns its index. */
  public int addSequence(String id, @Nullable String label) {
    headers.add(
        new Header(
            TypeTable.requireWellFormed(id),
            label == null ? null : TypeTable.requireWellFormed(label)));
    return headers.size() - 1;
  }

  /** Takes away a sequence's label. */
  public void unlabel(int sequence) {
    headers.set(sequence, new Header(headers.get(sequence).id(), null));
  }

  /** Says where the events that follow were read. */
  public CorpusBuilder at(String file, int line) {
    origins.mark(types.size(), file, line);
    return this;
  }

  /** Appends a token to a sequence. */
  public CorpusBuilder add(int sequence, String type) {
    return add(sequence, type, 0, type.length());
  }

  /** Appends the token that stands in a text from {@code start} up to {@code end}. */
  public CorpusBuilder add(int sequence, CharSequence text, int start, int end) {
    if (!times.isEmpty()) {
      throw mixedTimes();
    }
    append(sequence, table.numberOf(text, start, end));
    return this;
  }

  /** Adds a timed event to a sequence. Events of equal time keep the order they came in. */
  public CorpusBuilder add(int sequence, String type, long time) {
    if (times.size() != types.size()) {
      throw mixedTimes();
    }
    if (sequence == currentSequence && time < times.getLong(times.size() - 1)) {
      inOrder = false;
    }
    append(sequence, numberOf(type));
    times.add(time);
    return this;
  }

  /**
   * Multiplies the times so far by a positive factor, for a reader that meets a finer time.
   *
   * @throws ArithmeticException if a time no longer fits in 64 bits
   */
  public void scaleTimes(long factor) {
    for (int i = 0; i < times.size(); i++) {
      times.set(i, Math.multiplyExact(times.getLong(i), factor));
    }
  }

  /** Renames the types so far; types that get the same name become one. */
  public void renameTypes(UnaryOperator<String> rename) {
    List<String> old = table.names();
    table = new TypeTable();
    int[] renamed = old.stream().map(rename).mapToInt(this::numberOf).toArray();
    for (int i = 0; i < types.size(); i++) {
      types.set(i, renamed[types.getInt(i)]);
    }
  }

  /** Finishes a corpus of tokens, or of events whose times are whole ticks. */
  public Corpus build() {
    return build(times.isEmpty() ? TimeScale.TOKENS : TimeScale.INTEGERS);
  }

  /** Finishes a corpus whose times have this meaning. The builder cannot be used afterwards. */
  public Corpus build(TimeScale scale) {
    requireOpen();
    if (times.size() != (scale.kind() == TimeScale.Kind.NONE ? 0 : types.size())) {
      throw mixedTimes();
    }
    built = true;
    List<String> sorted = table.names().stream().sorted(Texts.CODE_POINT_ORDER).toList();
    int[] rank = new int[sorted.size()];
    for (int i = 0; i < rank.length; i++) {
      rank[numberOf(sorted.get(i))] = i;
    }
    runStarts.add(types.size());
    int[] starts = sequenceStarts();
    IntUnaryOperator arrival = inOrder ? IntUnaryOperator.identity() : arrivalOrder(starts);
    int[] finalTypes = new int[types.size()];
    long[] finalTimes = new long[times.size()];
    Arrays.setAll(finalTypes, event -> rank[types.getInt(arrival.applyAsInt(event))]);
    Arrays.setAll(finalTimes, event -> times.getLong(arrival.applyAsInt(event)));
    Origins marks = origins; // A lambda over the field would keep this builder's arrays alive.
    return new Corpus(
        new Alphabet(sorted),
        headers,
        starts,
        finalTypes,
        finalTimes,
        scale,
        event -> marks.of(arrival.applyAsInt(event)));
  }

  private int numberOf(String type) {
    return table.numberOf(type, 0, type.length());
  }

  private void append(int sequence, int type) {
    requireOpen();
    if (types.size() == Corpus.MAX_EVENTS) {
      throw new EpisodesException(
          Texts.format("A corpus holds at most %,d events. Split it.", Corpus.MAX_EVENTS));
    }
    Objects.checkIndex(sequence, headers.size());

    if (sequence != currentSequence) {
      inOrder &= sequence > currentSequence;
      currentSequence = sequence;
      runStarts.add(types.size());
      runSequences.add(sequence);
    }
    types.add(type);
  }

  private int[] sequenceStarts() {
    int[] starts = new int[headers.size() + 1];
    for (int run = 0; run < runSequences.size(); run++) {
      starts[runSequences.getInt(run) + 1] += runStarts.getInt(run + 1) - runStarts.getInt(run);
    }
    for (int sequence = 0; sequence < headers.size(); sequence++) {
      starts[sequence + 1] += starts[sequence];
    }
    return starts;
  }

  /** Maps an event's final number to the number it arrived as. */
  private IntUnaryOperator arrivalOrder(int[] starts) {
    int[] order = new int[types.size()];
    int[] next = starts.clone();
    for (int run = 0; run < runSequences.size(); run++) {
      for (int event = runStarts.getInt(run); event < runStarts.getInt(run + 1); event++) {
        order[next[runSequences.getInt(run)]++] = event;
      }
    }
    if (!times.isEmpty()) {
      long[] time = times.elements();
      int[] spare = order.clone();
      for (int s = 0; s < headers.size(); s++) {
        IntArrays.mergeSort(
            order, starts[s], starts[s + 1], (a, b) -> Long.compare(time[a], time[b]), spare);
      }
    }
    return event -> order[event];
  }

  private void requireOpen() {
    if (built) {
      throw new IllegalStateException("This builder has built its corpus. Start a new one.");
    }
  }

  private static EpisodesException mixedTimes() {
    return new EpisodesException(
        "Some events have a time and others have none. Give all a time, or make two corpora.");
  }
}
