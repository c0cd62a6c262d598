package dev.episodes.input;

import dev.episodes.internal.Texts;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which columns of a header play which part. A part that no column plays has the index -1. */
final class Columns {
  private static final String NONE = "none";

  private final List<String> names;
  private final List<String> keys;
  private final Map<Column, String> named;

  Columns(List<String> names, InputSettings settings) {
    this.names = names.stream().map(Cells::clean).toList();
    keys = names.stream().map(Cells::key).toList();
    named = settings.columns();
  }

  /** Returns the keys of all names by which a column could be found. */
  static Set<String> knownKeys(InputSettings settings) {
    Set<String> keys = new HashSet<>();
    for (Column part : Column.values()) {
      part.usualNames().forEach(name -> keys.add(Cells.key(name)));
      part.fallbackNames().forEach(name -> keys.add(Cells.key(name)));
    }
    settings.columns().values().forEach(name -> keys.add(Cells.key(name)));
    keys.remove("");
    return keys;
  }

  String name(int index) {
    return names.get(index);
  }

  /** Whether rows are events, as opposed to documents. */
  boolean holdEvents() {
    if (isNamed(Column.EVENT) && isNamed(Column.TEXT)) {
      throw new InputProblem("both eventColumn and textColumn are set. Keep one of them.");
    }
    if (isNamed(Column.EVENT) || isNamed(Column.TEXT)) {
      return isNamed(Column.EVENT);
    }
    boolean usualEvent = !matching(Column.EVENT.usualNames()).isEmpty();
    if (usualEvent || !matching(Column.TEXT.usualNames()).isEmpty()) {
      return usualEvent;
    }
    boolean timed = !matching(Column.TIME.usualNames()).isEmpty();
    boolean events = !matching(Column.EVENT.fallbackNames()).isEmpty();
    boolean text = !matching(Column.TEXT.fallbackNames()).isEmpty();
    if (events == text || (text && timed && find(Column.LABEL) < 0)) {
      throw new InputProblem(
          "it is not clear which column to read. Set eventColumn for events, or textColumn for"
              + " documents."
              + listing());
    }
    return events;
  }

  boolean isNamed(Column part) {
    return named.containsKey(part) && !NONE.equals(named.get(part));
  }

  /** Returns the column that plays a part. */
  int find(Column part) {
    String wanted = named.get(part);
    if (wanted != null) {
      return wanted.equals(NONE) ? -1 : findNamed(part, wanted);
    }
    List<Integer> usual = matching(part.usualNames());
    return only(part, usual.isEmpty() ? matching(part.fallbackNames()) : usual);
  }

  /** Returns the columns that {@code timeColumn} names, or else the one that is detected. */
  List<Integer> findTime() {
    String wanted = named.get(Column.TIME);
    if (wanted != null && !names.contains(wanted) && wanted.matches(".+[,+].+")) {
      return Stream.of(wanted.split("[,+]", -1)).map(name -> findNamed(Column.TIME, name)).toList();
    }
    int column = find(Column.TIME);
    return column < 0 ? List.of() : List.of(column);
  }

  /** Returns the first column with one of these names. */
  int first(String... candidates) {
    List<Integer> found = matching(List.of(candidates));
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** Returns the names of the columns that are not among these. */
  List<String> others(Collection<Integer> used) {
    return IntStream.range(0, names.size())
        .filter(index -> !used.contains(index) && !names.get(index).isEmpty())
        .mapToObj(names::get)
        .toList();
  }

  private int findNamed(Column part, String name) {
    List<Integer> exact =
        IntStream.range(0, names.size()).filter(i -> names.get(i).equals(name)).boxed().toList();
    int column = only(part, exact.isEmpty() ? matching(List.of(name)) : exact);
    if (column < 0) {
      throw new InputProblem(
          part.parameter() + " is " + Texts.quote(name) + ", which is no column." + listing());
    }
    return column;
  }

  private int only(Column part, List<Integer> found) {
    if (found.size() > 1) {
      throw new InputProblem(
          Texts.format(
              "both %s and %s could be the %s. Set that parameter to one, or rename the other.",
              Texts.quote(name(found.get(0))), Texts.quote(name(found.get(1))), part.parameter()));
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  private List<Integer> matching(List<String> candidates) {
    List<String> wanted =
        candidates.stream().map(Cells::key).filter(key -> !key.isEmpty()).toList();
    return IntStream.range(0, keys.size())
        .filter(i -> wanted.contains(keys.get(i)))
        .boxed()
        .toList();
  }

  private String listing() {
    return " The columns are: " + Texts.shorten(String.join(", ", names), 400) + ".";
  }
}
