package dev.episodes.input.time;

import dev.episodes.input.file.InputProblem;
import dev.episodes.internal.Texts;
import dev.episodes.sequence.EpisodesException;
import dev.episodes.sequence.TimeScale;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the times of one file, as {@code timeFormat} says or as they are spelled. */
public final class TimeParser {
  private static final Map<String, Integer> EPOCH_DECIMALS =
      Map.of("epoch-seconds", 0, "epoch-millis", 3);
  private static final Set<String> HINTS =
      Set.of("day-first", "month-first", "decimal-point", "decimal-comma");
  private static final int LONGEST = 100;

  private final String format;
  private final @Nullable DateTimeFormatter pattern;
  private final NumberSpelling numbers;
  private final DateSpelling dates;

  /** Goes through all times of the file again, to settle a doubt about one of them. */
  public interface Replay {
    void forEach(Consumer<String> values) throws IOException;
  }

  public TimeParser(Optional<String> timeFormat, boolean pointByDefault, Replay replay) {
    format = timeFormat.orElse("");
    pattern = format.isEmpty() ? null : patternOf(format);
    Replay plain = values -> replay.forEach(value -> values.accept(plainSpaces(value)));
    numbers = new NumberSpelling(hint("decimal-point", "decimal-comma"), pointByDefault, plain);
    dates = new DateSpelling(hint("day-first", "month-first"), plain);
  }

  /** Refuses a {@code timeFormat} that is neither a keyword nor a pattern. */
  public static void check(String format) {
    patternOf(format);
  }

  static String plainSpaces(String text) {
    return text.replace('\u00A0', ' ').replace('\u202F', ' ').replace('\u2212', '-').strip();
  }

  public Moment parse(String value) {
    Moment moment;
    try {
      moment = value.length() > LONGEST ? null : read(plainSpaces(value));
    } catch (DateTimeException e) {
      moment = null;
    }
    if (moment == null) {
      throw new InputProblem(
          Texts.quote(value)
              + (format.isEmpty()
                  ? " is not a number, nor a date or time that exists. Correct it, or set timeFormat"
                      + " to a pattern such as dd.MM.yyyy HH:mm."
                  : " does not fit timeFormat " + format + ". Correct one or the other."));
    }
    return moment;
  }

  private @Nullable Moment read(String text) {
    if (pattern != null) {
      return byPattern(pattern.parse(text));
    }
    BigDecimal number = isPlainInteger(text) ? new BigDecimal(text) : numbers.parse(text);
    Integer epochDecimals = EPOCH_DECIMALS.get(format);
    if (epochDecimals == null) {
      return number == null ? dates.parse(text) : new Moment(TimeScale.Kind.NUMBER, number);
    }
    BigDecimal seconds = number == null ? null : number.movePointLeft(epochDecimals);
    boolean fourDigitYear = seconds != null && Math.abs(seconds.doubleValue()) < 2.5e11;
    return seconds != null && fourDigitYear ? new Moment(TimeScale.Kind.INSTANT, seconds) : null;
  }

  private static boolean isPlainInteger(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private @Nullable Moment byPattern(TemporalAccessor parsed) {
    LocalDate date = parsed.query(TemporalQueries.localDate());
    LocalTime time = parsed.query(TemporalQueries.localTime());
    if (date == null && parsed.isSupported(ChronoField.MONTH_OF_YEAR)) {
      boolean hasYear = parsed.isSupported(ChronoField.YEAR);
      date =
          LocalDate.of(
              hasYear ? parsed.get(ChronoField.YEAR) : DateSpelling.YEAR_WHEN_MISSING,
              parsed.get(ChronoField.MONTH_OF_YEAR),
              parsed.isSupported(ChronoField.DAY_OF_MONTH)
                  ? parsed.get(ChronoField.DAY_OF_MONTH)
                  : 1);
    }
    // Fields that are left over would be lost: hh without a, or dd without MM.
    if ((time == null && (date == null || parsed.isSupported(ChronoField.HOUR_OF_AMPM)))
        || (time == null && parsed.isSupported(ChronoField.MINUTE_OF_HOUR))
        || (date == null && parsed.isSupported(ChronoField.DAY_OF_MONTH))) {
      return null;
    }
    return Moment.of(
        LocalDateTime.of(
            date == null ? LocalDate.EPOCH : date, time == null ? LocalTime.MIDNIGHT : time),
        parsed.query(TemporalQueries.zone()));
  }

  private Optional<Boolean> hint(String yes, String no) {
    return format.equals(yes) || format.equals(no)
        ? Optional.of(format.equals(yes))
        : Optional.empty();
  }

  private static @Nullable DateTimeFormatter patternOf(String format) {
    if (HINTS.contains(format) || EPOCH_DECIMALS.containsKey(format)) {
      return null;
    }
    try {
      // A strict parser wants an era with y, and none with u; users mean the same by both.
      String years = format.replaceAll("[yY](?=[^']*('[^']*'[^']*)*$)", "u");
      return new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern(years)
          .toFormatter(Locale.ENGLISH)
          .withResolverStyle(ResolverStyle.STRICT);
    } catch (IllegalArgumentException e) {
      throw new EpisodesException(
          Texts.format(
              "timeFormat is %s (%s). Set it to a pattern such as dd/MM/yyyy HH:mm, or to day-first,"
                  + " month-first, decimal-point, decimal-comma, epoch-seconds or epoch-millis.",
              Texts.quote(format), String.valueOf(e.getMessage())));
    }
  }
}
