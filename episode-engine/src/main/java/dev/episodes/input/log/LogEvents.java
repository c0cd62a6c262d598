package dev.episodes.input.log;

import dev.episodes.input.reader.EventSink;
import dev.episodes.input.reader.ReadOptions;
import dev.episodes.input.reader.Setting;
import dev.episodes.input.text.Cells;
import dev.episodes.input.time.Moment;
import dev.episodes.input.time.Rollover;
import dev.episodes.input.time.TimeParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns the records of one log, whatever its layout, into events. It holds back the first records,
 * and settles from them how dates are ordered and what splits the log.
 */
final class LogEvents {
  private static final int SAMPLE_RECORDS = 2_000;
  private static final int SAMPLE_CHARACTERS = 1 << 22;

  private final ReadOptions options;
  private final EventSink sink;
  private final boolean timed;
  private final Optional<String> sequenceField;
  private final TimeParser times;
  private final Rollover rollover = new Rollover();
  private final List<Entry> sample = new ArrayList<>();
  private long sampleCharacters;

  /** Null while the sample is being taken. */
  private @Nullable LogSequences sequences;

  /**
   * A record in its file.
   *
   * @param more the lines after its first, if they are needed
   */
  record Entry(int line, LogRecord record, String more) {}

  /** Goes through the file's records again. */
  interface Replay {
    void forEach(Consumer<LogRecord> records) throws IOException;
  }

  /** See {@link LogLayout} for {@code timed} and {@code sequenceField}. */
  LogEvents(
      ReadOptions options,
      EventSink sink,
      boolean timed,
      Optional<String> sequenceField,
      Replay replay) {
    this.options = options;
    this.sink = sink;
    this.timed = timed;
    this.sequenceField = sequenceField;
    times =
        new TimeParser(
            options.timeFormat(),
            true,
            values ->
                replay.forEach(record -> Optional.ofNullable(record.time()).ifPresent(values)),
            sink::info);
    sink.uses(Setting.MASKING);
    if (timed) {
      sink.uses(Setting.TIME_FORMAT);
    }
  }

  void add(int line, LogRecord record, String more) {
    Entry entry = new Entry(line, record, more);
    if (sequences != null) {
      emit(entry, sequences);
      return;
    }
    sample.add(entry);
    sampleCharacters += record.text().length() + more.length();
    if (sample.size() == SAMPLE_RECORDS || sampleCharacters > SAMPLE_CHARACTERS) {
      settle();
    }
  }

  void finish() {
    (sequences == null ? settle() : sequences).finish();
  }

  private LogSequences settle() {
    times
        .assumeOrderOfLogs(
            sample.stream().map(entry -> entry.record().time()).filter(Objects::nonNull).toList())
        .ifPresent(
            order ->
                sink.warn("dates are taken as " + order + "; set timeFormat if that is wrong"));
    LogSequences settled = new LogSequences(options, sequenceField, sample, sink);
    sequences = settled;
    sample.forEach(entry -> emit(entry, settled));
    sample.clear();
    return settled;
  }

  private void emit(Entry entry, LogSequences settled) {
    sink.at(entry.line());
    String stamp = entry.record().time();
    if (timed && stamp == null) {
      sink.setAside("there is no time", "Add it, or remove the record.");
      return;
    }
    Moment time = stamp == null ? null : rollover.next(times.parse(stamp), stamp);
    if (options.masking()) {
      sink.logRecord(settled.of(entry), entry.record().masked(), time);
    } else {
      String message = Cells.clean(entry.record().message());
      sink.event(settled.of(entry), message.isEmpty() ? LogMask.EMPTY : message, time);
    }
  }
}
