package dev.episodes.input.log;

import org.jspecify.annotations.Nullable;

/**
 * The layout of a log that has none: each line is a message, unless it is part of a stack trace.
 *
 * @param firstLine is a record whatever it looks like
 */
record BareLayout(String firstLine) implements LogLayout {
  @Override
  public @Nullable LogRecord parse(String line) {
    return LogReader.isTraceLine(line) && !line.equals(firstLine) ? null : new Line(line);
  }

  @Override
  public boolean isTimed() {
    return false;
  }

  private record Line(String text) implements LogRecord {
    @Override
    public String message() {
      return text;
    }

    @Override
    public @Nullable String time() {
      return null;
    }

    @Override
    public @Nullable String field(String name) {
      return LineFields.named(text, name);
    }
  }
}
