package dev.episodes.input.time;

import dev.episodes.input.file.InputProblem;
import dev.episodes.internal.Texts;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads dates and times as ISO, spreadsheets, logs and people write them.
 *
 * <p>A date without a year falls in 2000, and a time without a date on 1 January 1970.
 */
public final class DateSpelling {
  public static final int YEAR_WHEN_MISSING = 2000;

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:^|[ T:_,-]+)(?<hour>\\d{1,2}):(?<minute>\\d\\d|\\d(?=:))(?::(?<second>\\d\\d?)"
              + "(?:(?<mark>[.,:])(?<fraction>\\d{1,9})0*)?)?(?: ?(?<half>[ap])\\.?m\\.?)?"
              + "(?: ?(?<utc>Z|UTC|GMT))?(?: ?(?<offset>[+-]\\d\\d(?::?\\d\\d)?))?(?:\\[[^]]+])?"
              + "(?: (?<year>\\d{4}))?$",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern BASIC_ISO =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern WEEKDAY =
      Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +", Pattern.CASE_INSENSITIVE);
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})(?:[-/.](\\d\\d?)[-/.](\\d\\d?)|(\\d\\d)(\\d\\d))");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)(?!\\d)");
  private static final String YEAR = "(?:,?[ /-]+(?<year>\\d{4}|\\d\\d))?";
  private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th|\\.)?";
  private static final String MONTH = "(?<month>\\p{L}+)\\.?";
  private static final List<Pattern> WITH_MONTH_NAME =
      List.of(
          Pattern.compile(DAY + "[ /-]+" + MONTH + YEAR),
          Pattern.compile(MONTH + "[ /-]+" + DAY + YEAR),
          Pattern.compile("(?<year>\\d{4})[ /-]" + MONTH + "[ /-]+" + DAY));

  private final SpellingAmbiguity dayFirst;
  private final boolean declared;

  DateSpelling(Optional<Boolean> declaredDayFirst, TimeParser.Replay replay) {
    declared = declaredDayFirst.isPresent();
    dayFirst = new SpellingAmbiguity(declaredDayFirst, replay, DateSpelling::showsDayFirst);
  }

  public static boolean isTimeOfDay(String text) {
    return CLOCK.matcher(TimeParser.plainSpaces(text)).matches();
  }

  /**
   * Returns the moment, or null if the text is no date.
   *
   * @throws DateTimeException if it looks like one but does not exist
   */
  @Nullable Moment parse(String value) {
    String text = BASIC_ISO.matcher(value).replaceFirst("$1-$2-$3T$4:$5:$6");
    Matcher clock = CLOCK.matcher(text);
    if (!clock.find()) {
      LocalDate date = date(text);
      return date == null ? null : Moment.of(date.atStartOfDay(), null);
    }
    String year = clock.group("year") == null ? "" : " " + clock.group("year");
    LocalDate date =
        clock.start() == 0 ? LocalDate.EPOCH : date(text.substring(0, clock.start()) + year);
    if (date == null) {
      return null;
    }
    String offset = clock.group("offset");
    ZoneId utc = clock.group("utc") == null ? null : ZoneOffset.UTC;
    return Moment.of(date.atTime(time(clock)), offset == null ? utc : ZoneOffset.of(offset));
  }

  private static LocalTime time(Matcher clock) {
    int hour = Integer.parseInt(clock.group("hour"));
    String half = clock.group("half");
    if (half != null && hour <= 12) {
      hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    String second = Objects.requireNonNullElse(clock.group("second"), "0");
    String fraction = Objects.requireNonNullElse(clock.group("fraction"), "");
    // After a colon stand whole milliseconds, which some logs do not pad.
    int missing = ":".equals(clock.group("mark")) ? Math.max(0, 3 - fraction.length()) : 0;
    String nanos = "0".repeat(missing) + fraction + "000000000";
    return LocalTime.of(
        hour,
        Integer.parseInt(clock.group("minute")),
        Integer.parseInt(second),
        Integer.parseInt(nanos.substring(0, 9)));
  }

  private @Nullable LocalDate date(String value) {
    String text = WEEKDAY.matcher(value).replaceFirst("");
    Matcher iso = YEAR_FIRST.matcher(text);
    if (iso.matches()) {
      int month = iso.group(2) == null ? 4 : 2;
      return LocalDate.of(number(iso, 1), number(iso, month), number(iso, month + 1));
    }
    Matcher local = YEAR_LAST.matcher(text);
    if (local.matches()) {
      return localDate(text, local);
    }
    for (Pattern pattern : WITH_MONTH_NAME) {
      Matcher named = pattern.matcher(text);
      Integer month =
          named.matches()
              ? MonthNames.ALL.get(named.group("month").toLowerCase(Locale.ROOT))
              : null;
      if (month != null) {
        return LocalDate.of(year(named.group("year")), month, Integer.parseInt(named.group("day")));
      }
    }
    return null;
  }

  private LocalDate localDate(String text, Matcher date) {
    int first = number(date, 1);
    int second = number(date, 3);
    Optional<Boolean> isDayFirst = first == second ? Optional.of(true) : dayFirst.settle(text);
    if (isDayFirst.isEmpty()) {
      throw new InputProblem(
          Texts.quote(text)
              + " may have the day or the month first, and no other date in the file tells. Set"
              + " timeFormat to day-first, month-first, or a pattern such as dd/MM/yyyy HH:mm.");
    }
    int month = isDayFirst.get() ? second : first;
    if (month > 12 && first + second - month <= 12) {
      throw new InputProblem(
          Texts.format(
              "%s has its day and month the other way round from %s. Spell all dates alike, or"
                  + " correct timeFormat.",
              Texts.quote(text), declared ? "timeFormat" : "other dates in the file"));
    }
    return LocalDate.of(year(date.group(4)), month, first + second - month);
  }

  /** No country writes the month first with dots. */
  private static Optional<Boolean> showsDayFirst(String text) {
    Matcher date = YEAR_LAST.matcher(WEEKDAY.matcher(text).replaceFirst(""));
    if (!date.lookingAt()) {
      return Optional.empty();
    }
    if (number(date, 1) > 12 || number(date, 3) > 12) {
      return Optional.of(number(date, 1) > 12);
    }
    return date.group(2).equals(".") ? Optional.of(true) : Optional.empty();
  }

  private static int year(@Nullable String digits) {
    if (digits == null) {
      return YEAR_WHEN_MISSING;
    }
    int year = Integer.parseInt(digits);
    return digits.length() > 2 ? year : year + (year < 69 ? 2000 : 1900);
  }

  private static int number(Matcher matcher, int group) {
    return Integer.parseInt(matcher.group(group));
  }

  /** Apart from the rest, because locale data is slow to load and ISO dates do not need it. */
  private static final class MonthNames {
    static final Map<String, Integer> ALL = load();

    private static Map<String, Integer> load() {
      Map<String, Integer> months = new HashMap<>(Map.of("sept", 9));
      for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt")) {
        for (Month month : Month.values()) {
          for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
            String name = month.getDisplayName(style, Locale.forLanguageTag(language));
            months.putIfAbsent(name.toLowerCase(Locale.ROOT).replace(".", ""), month.getValue());
          }
        }
      }
      return Map.copyOf(months);
    }
  }
}
