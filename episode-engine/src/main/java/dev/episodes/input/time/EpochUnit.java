package dev.episodes.input.time;

import dev.episodes.sequence.TimeScale;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The units in which a number counts the time since 1970. */
enum EpochUnit {
  SECONDS("epoch-seconds", "seconds", 0),
  MILLIS("epoch-millis", "milliseconds", 3),
  MICROS("epoch-micros", "microseconds", 6),
  NANOS("epoch-nanos", "nanoseconds", 9);

  private static final double YEAR_2000 = 946_684_800;
  private static final double YEAR_2100 = 4_102_444_800.0;
  private static final BigDecimal FOUR_DIGIT_YEARS = BigDecimal.valueOf(250_000_000_000L);

  private final String keyword;
  private final String words;
  private final int decimals;

  EpochUnit(String keyword, String words, int decimals) {
    this.keyword = keyword;
    this.words = words;
    this.decimals = decimals;
  }

  /** Returns the unit that a {@code timeFormat} names, or null. */
  static @Nullable EpochUnit named(String timeFormat) {
    for (EpochUnit unit : values()) {
      if (unit.keyword.equals(timeFormat)) {
        return unit;
      }
    }
    return null;
  }

  /** Returns the unit in which the number is a date of this century, or null. */
  static @Nullable EpochUnit suggestedBy(double number) {
    for (EpochUnit unit : values()) {
      double seconds = number / Math.pow(10, unit.decimals);
      if (seconds >= YEAR_2000 && seconds < YEAR_2100) {
        return unit;
      }
    }
    return null;
  }

  /** Returns the moment, or null if its year would have more than four digits. */
  @Nullable Moment toMoment(BigDecimal number) {
    BigDecimal seconds = number.scaleByPowerOfTen(-decimals);
    return seconds.abs().compareTo(FOUR_DIGIT_YEARS) < 0
        ? new Moment(TimeScale.Kind.INSTANT, seconds)
        : null;
  }

  @Override
  public String toString() {
    return words;
  }
}
