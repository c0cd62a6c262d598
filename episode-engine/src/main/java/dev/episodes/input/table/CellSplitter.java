package dev.episodes.input.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts rows into cells by RFC 4180, and drops the white space around a cell unless tabs separate.
 * It searches and copies whole stretches of a line, where Commons CSV takes a character at a time.
 * {@code CellSplitterTest} checks that the two agree.
 */
final class CellSplitter {
  private static final char QUOTE = '"';

  private final char delimiter;
  private final MoreLines more;
  private final List<String> cells = new ArrayList<>();
  private String line = "";
  private int at;

  /** Where a quoted cell goes on after the end of a line. */
  interface MoreLines {
    @Nullable String next() throws IOException;
  }

  CellSplitter(char delimiter, MoreLines more) {
    this.delimiter = delimiter;
    this.more = more;
  }

  /**
   * Returns the row that starts on this line, or null if a quoted cell does not end properly. The
   * list is good until the next call.
   */
  @Nullable List<String> split(String firstLine) throws IOException {
    line = firstLine;
    cells.clear();
    for (at = 0; at <= line.length(); at++) {
      if (delimiter != '\t') {
        skipSpaces();
      }
      String cell = isAt(QUOTE) ? quoted() : plain();
      if (cell == null) {
        return null;
      }
      cells.add(cell);
    }
    return cells;
  }

  private String plain() {
    int start = at;
    int end = line.indexOf(delimiter, start);
    at = end < 0 ? line.length() : end;
    String cell = line.substring(start, at);
    return delimiter == '\t' ? cell : cell.stripTrailing();
  }

  private @Nullable String quoted() throws IOException {
    int start = at + 1;
    int end = line.indexOf(QUOTE, start);
    at = end + 1;
    String cell = end >= 0 && !isAt(QUOTE) ? line.substring(start, end) : inPieces(start);
    skipSpaces();
    return at == line.length() || isAt(delimiter) ? cell : null;
  }

  /** Reads a quoted cell that holds doubled quotes or line breaks. */
  private @Nullable String inPieces(int start) throws IOException {
    StringBuilder cell = new StringBuilder();
    at = start;
    while (true) {
      int quote = line.indexOf(QUOTE, at);
      if (quote >= 0) {
        cell.append(line, at, quote);
        at = quote + 1;
        if (!isAt(QUOTE)) {
          return cell.toString();
        }
        cell.append(line.charAt(at++));
      } else {
        String next = more.next();
        if (next == null) {
          return null;
        }
        cell.append(line, at, line.length()).append('\n');
        line = next;
        at = 0;
      }
    }
  }

  private void skipSpaces() {
    while (at < line.length() && !isAt(delimiter) && Character.isWhitespace(line.charAt(at))) {
      at++;
    }
  }

  private boolean isAt(char c) {
    return at < line.length() && line.charAt(at) == c;
  }
}
