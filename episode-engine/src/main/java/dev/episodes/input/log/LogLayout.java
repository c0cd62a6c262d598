package dev.episodes.input.log;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How one file's lines become records. It is settled once, and keeps nothing from line to line. */
interface LogLayout {
  /** Returns the record that starts on this line, or null if none does. */
  @Nullable LogRecord parse(String line);

  /** Whether a record without a time is an odd one. */
  boolean isTimed();

  /** Returns the layout's own default for {@code sequenceColumn}. Without one, ids are detected. */
  default Optional<String> sequenceField() {
    return Optional.empty();
  }
}
