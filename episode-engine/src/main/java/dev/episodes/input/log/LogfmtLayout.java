package dev.episodes.input.log;

import dev.episodes.input.reader.ReadOptions;
import dev.episodes.input.text.Cursor;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lines of {@code key=value} and {@code key="a value"}. A key may stand alone, but not first. */
record LogfmtLayout(FieldLayout fields) implements LogLayout {
  private static final String ESCAPES = "nrt\"\\";
  private static final String ESCAPED = "\n\r\t\"\\";

  /** Returns the layout, if most lines are pairs, with a message, a time or a level among them. */
  static Optional<LogfmtLayout> detect(List<String> lines, ReadOptions options) {
    return keysOfLog(lines).map(keys -> new LogfmtLayout(new FieldLayout(keys, options)));
  }

  static boolean recognises(List<String> lines) {
    return keysOfLog(lines).isPresent();
  }

  private static Optional<List<String>> keysOfLog(List<String> lines) {
    Set<String> all = new LinkedHashSet<>();
    int records = 0;
    for (String line : lines) {
      List<String> keys = new ArrayList<>();
      List<String> values = new ArrayList<>();
      // Keys without a value in a row are the words of a message that follows some pairs.
      if (split(line, keys, values) == 0 && keys.size() > 1) {
        records++;
        all.addAll(keys);
      }
    }
    boolean log =
        2 * records > lines.size()
            && Stream.of(UsualField.MESSAGE, UsualField.TIME, UsualField.LEVEL)
                .anyMatch(field -> field.among(all).isPresent());
    return log ? Optional.of(List.copyOf(all)) : Optional.empty();
  }

  @Override
  public @Nullable LogRecord parse(String line) {
    List<String> keys = new ArrayList<>();
    List<String> values = new ArrayList<>();
    return split(line, keys, values) < 0 ? null : fields.record(keys, values);
  }

  @Override
  public boolean isTimed() {
    return fields.isTimed();
  }

  /**
   * Adds the pairs. Returns how often one bare key follows another, or -1 if the line is no logfmt.
   */
  private static int split(String line, List<String> keys, List<String> values) {
    Cursor in = new Cursor(line, 0);
    if (in.skipName(".@/-") == 0 || in.peek() != '=') {
      return -1;
    }
    int runs = 0;
    boolean afterBareKey = false;
    for (in.moveTo(0); !in.atEnd(); in.skipBlanks()) {
      int start = in.at();
      in.skipUntil(" \t=");
      keys.add(in.since(start));
      boolean bare = !in.skip('=');
      runs += bare && afterBareKey ? 1 : 0;
      afterBareKey = bare;
      values.add(bare ? "" : value(in));
    }
    return runs;
  }

  /** A quote that is never closed, as in a line that was cut short, runs to the line's end. */
  private static String value(Cursor in) {
    int start = in.at();
    if (!in.skip('"')) {
      in.skipUntil(" \t");
      return in.since(start);
    }
    StringBuilder value = new StringBuilder();
    while (!in.atEnd() && !in.skip('"')) {
      start = in.at();
      in.skipUntil("\"\\");
      value.append(in.since(start));
      if (in.skip('\\')) {
        value.append(unescape(in));
      }
    }
    return value.toString();
  }

  /** Reads what follows a backslash. If that is no escape, the backslash stands for itself. */
  private static char unescape(Cursor in) {
    int start = in.at();
    if (in.skip('u') && in.skipHexDigits() >= 4) {
      in.moveTo(start + 5);
      return (char) Integer.parseInt(in.since(start + 1), 16);
    }
    in.moveTo(start);
    return in.skipOne(ESCAPES) ? ESCAPED.charAt(ESCAPES.indexOf(in.peek(-1))) : '\\';
  }
}
