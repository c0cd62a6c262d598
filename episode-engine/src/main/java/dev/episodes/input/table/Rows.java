package dev.episodes.input.table;

import dev.episodes.input.text.Cells;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Takes tidy values from the cells of a row. */
final class Rows {
  private Rows() {}

  /** Returns a value, or null if the cell is empty or there is no such column. */
  static @Nullable String cell(List<String> cells, int column) {
    String value = column < 0 || column >= cells.size() ? "" : Cells.clean(cells.get(column));
    return value.isEmpty() ? null : value;
  }

  /** Joins the values that these columns have. */
  static String joined(List<String> cells, List<Integer> columns, String between) {
    if (columns.size() == 1) {
      return Objects.requireNonNullElse(cell(cells, columns.get(0)), "");
    }
    StringJoiner joined = new StringJoiner(between);
    for (int column : columns) {
      String value = cell(cells, column);
      if (value != null) {
        joined.add(value);
      }
    }
    return joined.toString();
  }
}
