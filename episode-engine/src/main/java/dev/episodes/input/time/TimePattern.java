package dev.episodes.input.time;

import dev.episodes.internal.Texts;
import dev.episodes.sequence.EpisodesException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.format.SignStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A {@code timeFormat} in the letters of {@link DateTimeFormatter}, with the meanings that users
 * expect: weeks are ISO weeks, {@code Y} is the year unless there is a week, and {@code yy} is 1969
 * to 2068. No field is parsed and then lost.
 */
final class TimePattern {
  private static final Pattern QUOTED = Pattern.compile("'[^']*+'");
  private static final Pattern QUOTED_OR_REDEFINED =
      Pattern.compile("'[^']*+'|[yYu]++|w++|e++|c++");

  private final String format;

  /** The format without its literal text. */
  private final String letters;

  private final DateTimeFormatter formatter;

  /**
   * Compiles a pattern.
   *
   * @throws EpisodesException if it is none, or has fields that fix no date
   */
  TimePattern(String format) {
    this.format = format;
    letters = QUOTED.matcher(format).replaceAll("");
    try {
      formatter = compile();
    } catch (IllegalArgumentException e) {
      throw new EpisodesException(
          Texts.format(
              "timeFormat is %s (%s). Set it to a pattern such as dd/MM/yyyy HH:mm, or to day-first,"
                  + " month-first, decimal-point, decimal-comma, number, epoch-seconds,"
                  + " epoch-millis, epoch-micros or epoch-nanos.",
              Texts.quote(format), String.valueOf(e.getMessage())));
    }
    if (!hasDayOfYear()) {
      refuseIf(has("w") && !has("yYu"), "a week without its year");
      refuseIf(has("WF"), "a week of the month");
      refuseIf(has("Eec") && !has("w"), "a weekday without a week or a date");
      refuseIf(has("Qq") && !has("MLw"), "a quarter");
      refuseIf(has("yYu") && !has("MLw"), "a year without a month, a week or a day of the year");
    }
  }

  /**
   * Returns the moment, or null if the text leaves it open.
   *
   * @throws DateTimeException if the text does not fit
   */
  @Nullable Moment parse(String text) {
    TemporalAccessor parsed = formatter.parse(text);
    LocalDate date = date(parsed);
    LocalTime time = parsed.query(TemporalQueries.localTime());
    // Fields that are left over would be lost: hh without a, or dd without MM.
    if ((time == null && (date == null || parsed.isSupported(ChronoField.HOUR_OF_AMPM)))
        || (time == null && parsed.isSupported(ChronoField.MINUTE_OF_HOUR))
        || (date == null && parsed.isSupported(ChronoField.DAY_OF_MONTH))) {
      return null;
    }
    LocalDateTime local =
        LocalDateTime.of(
            date == null ? LocalDate.EPOCH : date, time == null ? LocalTime.MIDNIGHT : time);
    ZoneOffset offset = parsed.query(TemporalQueries.offset());
    ZoneId zone = parsed.query(TemporalQueries.zoneId());
    if (offset != null || zone == null) {
      return Moment.of(local, offset);
    }
    ZonedDateTime earlier = local.atZone(zone);
    ZonedDateTime later = earlier.withLaterOffsetAtOverlap();
    // In the hour that comes twice, a name such as CET or CEST still tells which is meant.
    boolean second = !later.equals(earlier) && spells(later, text) && !spells(earlier, text);
    ZonedDateTime meant = second ? later : earlier;
    return Moment.of(meant.toLocalDateTime(), meant.getOffset());
  }

  private boolean spells(ZonedDateTime time, String text) {
    return formatter.format(time).equalsIgnoreCase(text);
  }

  private static @Nullable LocalDate date(TemporalAccessor parsed) {
    LocalDate date = parsed.query(TemporalQueries.localDate());
    if (date != null) {
      return date;
    }
    int year = valueOr(parsed, ChronoField.YEAR, Stamp.YEAR_WHEN_MISSING);
    if (parsed.isSupported(ChronoField.DAY_OF_YEAR)) {
      return LocalDate.ofYearDay(year, parsed.get(ChronoField.DAY_OF_YEAR));
    }
    return parsed.isSupported(ChronoField.MONTH_OF_YEAR)
        ? LocalDate.of(
            year,
            parsed.get(ChronoField.MONTH_OF_YEAR),
            valueOr(parsed, ChronoField.DAY_OF_MONTH, 1))
        : null;
  }

  private static int valueOr(TemporalAccessor parsed, ChronoField field, int otherwise) {
    return parsed.isSupported(field) ? parsed.get(field) : otherwise;
  }

  private DateTimeFormatter compile() {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
    int done = 0;
    for (Matcher run = QUOTED_OR_REDEFINED.matcher(format); run.find(); ) {
      TemporalField field = redefined(run.group());
      if (field != null) {
        builder.appendPattern(format.substring(done, run.start()));
        appendNumber(builder, field, run.group().length());
        done = run.end();
      }
    }
    builder.appendPattern(format.substring(done));
    if (has("w") && !hasDayOfYear()) {
      builder.parseDefaulting(ChronoField.DAY_OF_WEEK, 1);
    }
    return builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
  }

  /** Returns the field for a run of one letter, or null if the JDK's meaning stands. */
  private @Nullable TemporalField redefined(String run) {
    return switch (run.charAt(0)) {
      case 'y', 'Y', 'u' ->
          has("w") && !hasDayOfYear() ? IsoFields.WEEK_BASED_YEAR : ChronoField.YEAR;
      case 'w' -> IsoFields.WEEK_OF_WEEK_BASED_YEAR;
      case 'e', 'c' -> run.length() <= 2 ? ChronoField.DAY_OF_WEEK : null;
      default -> null;
    };
  }

  private static void appendNumber(
      DateTimeFormatterBuilder builder, TemporalField field, int width) {
    boolean year = field.equals(ChronoField.YEAR) || field.equals(IsoFields.WEEK_BASED_YEAR);
    if (year && width == 2) {
      builder.appendValueReduced(field, 2, 2, Stamp.FIRST_SHORT_YEAR);
    } else if (year) {
      builder.appendValue(field, width, 19, width < 4 ? SignStyle.NORMAL : SignStyle.EXCEEDS_PAD);
    } else if (width == 1 && !field.equals(ChronoField.DAY_OF_WEEK)) {
      builder.appendValue(field);
    } else {
      builder.appendValue(field, width);
    }
  }

  private boolean hasDayOfYear() {
    return has("D") || (has("d") && has("ML"));
  }

  private boolean has(String any) {
    return any.chars().anyMatch(letter -> letters.indexOf(letter) >= 0);
  }

  private void refuseIf(boolean fault, String what) {
    if (fault) {
      throw new EpisodesException(
          Texts.format(
              "timeFormat is %s, but %s fixes no date. Use a day and a month (dd.MM), a day of the"
                  + " year (yyyy-DDD), or a week (YYYY-'W'ww-e).",
              Texts.quote(format), what));
    }
  }
}
