package dev.episodes.input.text;

import java.util.Locale;

/** Tidies what spreadsheets and people leave in a cell. */
public final class Cells {
  private Cells() {}

  /**
   * Trims all kinds of space, zero-width ones too, makes no-break spaces plain, and composes
   * accents.
   */
  public static String clean(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return Tokenizer.compose(
        cell.substring(start, end)
            .replace('\u00A0', ' ')
            .replace('\u2007', ' ')
            .replace('\u202F', ' '));
  }

  /** Takes off CSV's quotes if the whole cell is properly quoted, and otherwise changes nothing. */
  public static String unquote(String cell) {
    String bare = cell.strip();
    if (bare.length() < 2 || !bare.startsWith("\"") || !bare.endsWith("\"")) {
      return cell;
    }
    String inside = bare.substring(1, bare.length() - 1);
    return inside.replace("\"\"", "").contains("\"") ? cell : inside.replace("\"\"", "\"");
  }

  /** Reduces a column's name to its letters and digits, in lower case. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    clean(name)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(key::appendCodePoint);
    return key.toString();
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
  }
}
