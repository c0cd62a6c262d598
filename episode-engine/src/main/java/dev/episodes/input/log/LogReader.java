package dev.episodes.input.log;

import dev.episodes.input.file.InputProblem;
import dev.episodes.input.file.TextFile;
import dev.episodes.input.log.LogLayout.Entry;
import dev.episodes.input.reader.EventSink;
import dev.episodes.input.reader.ReadOptions;
import dev.episodes.input.reader.Setting;
import dev.episodes.input.text.Regexes;
import dev.episodes.input.time.DateSpelling;
import dev.episodes.input.time.Moment;
import dev.episodes.input.time.TimeParser;
import dev.episodes.internal.Texts;
import dev.episodes.sequence.TimeScale;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a log: a record is an event, and the lines that start no record belong to the one before.
 */
public final class LogReader {
  private static final Pattern COLOUR = Pattern.compile("\033\\[[0-9;]*+m");
  private static final Pattern TRACE =
      Pattern.compile(
          "\\s|Caused by:|Traceback |(?:[a-z]\\w*+\\.){1,20}+[\\w$]*(?:Exception|Error|Throwable)\\b");
  private static final long DAY = 86_400;

  private final EventSink sink;
  private final Function<String, @Nullable Entry> layout;
  private final TimeParser times;
  private int records;
  private int linesBefore;
  private int linesWithin;

  /** The first line that starts no record and does not look like part of a stack trace either. */
  private int firstUnlike;

  private @Nullable Moment lastTime;
  private long rollover;

  private LogReader(
      TextFile file,
      ReadOptions options,
      EventSink sink,
      Function<String, @Nullable Entry> layout) {
    this.sink = sink;
    this.layout = line -> layout.apply(plain(line));
    times =
        new TimeParser(
            options.timeFormat(),
            true,
            values ->
                file.forEachLine(
                    (number, line) ->
                        Optional.ofNullable(layout.apply(plain(line)))
                            .map(Entry::time)
                            .ifPresent(values)));
  }

  public static void read(TextFile file, ReadOptions options, EventSink sink) throws IOException {
    sink.uses(Setting.LOG_PATTERN, Setting.TIME_FORMAT);
    LogReader reader = new LogReader(file, options, sink, layoutOf(file, options, sink));
    file.forEachLine(reader::readLine);
    if (reader.records == 0 && reader.linesBefore > 0) {
      throw new InputProblem(1, "no line of the file matches logPattern. Correct the pattern.");
    }
    if (reader.linesBefore > 0) {
      sink.warn("skipped " + Texts.count(reader.linesBefore, "line") + " before the first record");
    }
    String joined = Texts.count(reader.linesWithin, "line") + " taken as part of the record above";
    if (reader.firstUnlike > 0) {
      sink.warn(
          joined + "; if line " + reader.firstUnlike + " is a record of its own, set logPattern");
    } else if (reader.linesWithin > 0) {
      sink.info(joined);
    }
  }

  /** Whether a line is indented, or looks like part of a stack trace. */
  static boolean isTraceLine(String line) {
    return TRACE.matcher(line).lookingAt();
  }

  private static String plain(String line) {
    return (line.indexOf('\033') < 0 ? line : COLOUR.matcher(line).replaceAll(""))
        .replace('\u00A0', ' ');
  }

  private static Function<String, @Nullable Entry> layoutOf(
      TextFile file, ReadOptions options, EventSink sink) throws IOException {
    if (options.logPattern().isPresent()) {
      return byPattern(options.logPattern().get());
    }
    List<String> sample = file.sample().values().stream().map(LogReader::plain).toList();
    Optional<LogLayout> detected = LogLayout.detect(sample);
    if (detected.isEmpty()) {
      sink.warn("no known log layout, so each line is a record without a time; see logPattern");
      return line ->
          isTraceLine(line) && !line.equals(sample.get(0)) ? null : new Entry(line, null, null);
    }
    boolean rewrite = options.timeFormat().isEmpty();
    detected
        .get()
        .assumedDate()
        .filter(order -> rewrite)
        .ifPresent(
            order ->
                sink.warn("dates are taken as " + order + "; set timeFormat if that is wrong"));
    return line -> detected.get().parse(line, rewrite);
  }

  private static Function<String, @Nullable Entry> byPattern(Pattern pattern) {
    boolean timed = Regexes.hasGroup(pattern, "time");
    boolean sequenced = Regexes.hasGroup(pattern, "sequence");
    return line -> {
      Matcher match = pattern.matcher(line);
      if (!Regexes.find(match, "logPattern")) {
        return null;
      }
      return new Entry(
          Objects.requireNonNullElse(match.group("event"), ""),
          timed ? match.group("time") : null,
          sequenced ? match.group("sequence") : null);
    };
  }

  private void readLine(int number, String line) {
    sink.at(number);
    Entry entry = layout.apply(line);
    if (entry != null) {
      records++;
      Moment time = entry.time() == null ? null : time(entry.time());
      sink.logRecord(
          sink.sharedSequence(entry.sequence(), null), LogMask.mask(entry.message()), time);
    } else if (records == 0) {
      linesBefore++;
    } else {
      linesWithin++;
      firstUnlike = firstUnlike == 0 && !isTraceLine(line) ? number : firstUnlike;
    }
  }

  /** A log runs forwards: a stamp without a date or year that jumps far back has rolled over. */
  private Moment time(String stamp) {
    Moment time = times.parse(stamp);
    if (lastTime != null && time.kind() != TimeScale.Kind.NUMBER) {
      long back = lastTime.value().subtract(time.value()).longValue();
      if (back > DAY / 2 && DateSpelling.isTimeOfDay(stamp)) {
        rollover += DAY;
      } else if (back > 183 * DAY && isInStandInYear(time) && isInStandInYear(lastTime)) {
        rollover += (rollover == 0 ? 366 : 365) * DAY;
      }
    }
    lastTime = time;
    return new Moment(time.kind(), time.value().add(BigDecimal.valueOf(rollover)));
  }

  private static boolean isInStandInYear(Moment time) {
    LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(time.value().longValue(), DAY));
    return date.getYear() == DateSpelling.YEAR_WHEN_MISSING;
  }
}
