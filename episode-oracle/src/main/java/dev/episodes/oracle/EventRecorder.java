package dev.episodes.oracle;

import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.CorpusBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;

/**
 * Collects the events that a test's code emits. Take one as a parameter of a test or of a {@code
 * BeforeEach} method, and the test's annotations judge these events when it ends. Safe to share
 * between threads.
 *
 * <p>Without a time, an event is one tick after the last of its sequence. Either all events have a
 * time or none has.
 */
public final class EventRecorder implements Consumer<String> {
  private static final String MAIN_SEQUENCE = "events";

  private final List<Event> events = new ArrayList<>();

  private record Event(String sequence, String type, OptionalLong time) {}

  /** Starts with no events. */
  public EventRecorder() {}

  /** Records an event in the main sequence. */
  @Override
  public void accept(String type) {
    record(MAIN_SEQUENCE, type);
  }

  /** Records an event in a named sequence, such as an order's id. */
  public synchronized void record(String sequence, String type) {
    events.add(new Event(sequence, type, OptionalLong.empty()));
  }

  /** Records an event at a time, in ticks. */
  public synchronized void record(String sequence, String type, long time) {
    events.add(new Event(sequence, type, OptionalLong.of(time)));
  }

  /** Returns the events so far. */
  public synchronized Corpus corpus() {
    CorpusBuilder builder = Corpus.builder();
    Map<String, Integer> sequences = new HashMap<>();
    for (Event event : events) {
      int sequence =
          sequences.computeIfAbsent(event.sequence(), id -> builder.addSequence(id, null));
      event
          .time()
          .ifPresentOrElse(
              time -> builder.add(sequence, event.type(), time),
              () -> builder.add(sequence, event.type()));
    }
    return builder.build();
  }
}
