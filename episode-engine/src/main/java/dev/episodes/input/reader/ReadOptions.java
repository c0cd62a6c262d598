package dev.episodes.input.reader;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The user's settings, as far as they concern a reader.
 *
 * @param columns the values of the column settings that were given, {@link #NONE} included
 */
public record ReadOptions(
    Optional<Charset> encoding,
    Map<Setting, String> columns,
    Optional<String> timeFormat,
    Optional<Pattern> logPattern,
    Optional<Pattern> sequencePattern,
    boolean masking) {
  /** The value that turns off a column which would be detected. */
  public static final String NONE = "none";

  /** Returns the value of a column setting, if it was given. */
  public Optional<String> column(Setting setting) {
    return Optional.ofNullable(columns.get(setting));
  }
}
