package dev.episodes.input.time;

import dev.episodes.sequence.TimeScale;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import org.jspecify.annotations.Nullable;

/**
 * A time as a file gave it.
 *
 * @param value a number, or for a date the seconds since 1970
 */
public record Moment(TimeScale.Kind kind, BigDecimal value) {
  public static Moment of(long number) {
    return new Moment(TimeScale.Kind.NUMBER, BigDecimal.valueOf(number));
  }

  public static Moment of(LocalDateTime time, @Nullable ZoneId zone) {
    long seconds = time.atZone(zone == null ? ZoneOffset.UTC : zone).toEpochSecond();
    return new Moment(
        zone == null ? TimeScale.Kind.LOCAL_DATE_TIME : TimeScale.Kind.INSTANT,
        BigDecimal.valueOf(seconds)
            .add(BigDecimal.valueOf(time.get(ChronoField.NANO_OF_SECOND), 9)));
  }
}
