package dev.episodes.input.time;

import dev.episodes.sequence.TimeScale;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import org.jspecify.annotations.Nullable;

/**
 * A time as a file gave it.
 *
 * @param value a number, or for a date the seconds since 1970
 */
public record Moment(TimeScale.Kind kind, BigDecimal value) {
  /** Returns a time that is a plain number. */
  public static Moment of(long number) {
    return new Moment(TimeScale.Kind.NUMBER, BigDecimal.valueOf(number));
  }

  /** Returns a date and time, which without an offset is a local one. */
  public static Moment of(LocalDateTime time, @Nullable ZoneOffset offset) {
    int fraction = time.get(ChronoField.NANO_OF_SECOND);
    int decimals = fraction == 0 ? 0 : 9;
    for (; fraction > 0 && fraction % 10 == 0; fraction /= 10) {
      decimals--;
    }
    long seconds = time.toEpochSecond(offset == null ? ZoneOffset.UTC : offset);
    return new Moment(
        offset == null ? TimeScale.Kind.LOCAL_DATE_TIME : TimeScale.Kind.INSTANT,
        BigDecimal.valueOf(seconds).add(BigDecimal.valueOf(fraction, decimals)));
  }
}
