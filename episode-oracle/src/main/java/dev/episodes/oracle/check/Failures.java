package dev.episodes.oracle.check;

import dev.episodes.internal.Texts;
import java.util.List;
import java.util.stream.Collectors;
import org.opentest4j.AssertionFailedError;

/** Words a failed check. */
final class Failures {
  private Failures() {}

  static AssertionError of(String pattern, Object... values) {
    return new AssertionFailedError(Texts.format(pattern, values));
  }

  /** Lists the first items, one to a line, and counts the rest. */
  static String list(List<String> first, long total) {
    String lines =
        first.stream().map(item -> "\n  " + Texts.printable(item)).collect(Collectors.joining());
    return total > first.size()
        ? lines + Texts.format("\n  and %,d more", total - first.size())
        : lines;
  }
}
