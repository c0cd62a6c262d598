package dev.episodes.input.text;

/**
 * A place in a text, for the scans that run on every record, where a regular expression would be
 * most of the cost. A method that does not find what it looks for leaves the place as it was.
 */
public final class Cursor {
  /** What {@link #peek} gives outside the text. */
  public static final char END = '\0';

  private final String text;
  private int at;

  /** Starts at an index of the text. */
  public Cursor(String text, int at) {
    this.text = text;
    this.at = at;
  }

  /** Whether this is one of the ASCII digits. */
  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Whether this is an ASCII digit, or a letter from a to f in either case. */
  public static boolean isHexDigit(char c) {
    return isDigit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
  }

  /** Whether this is a letter, a digit or an underscore. */
  public static boolean isWordPart(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  /** Whether this is a space or a tab. */
  public static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  /** Returns the index of the next character. */
  public int at() {
    return at;
  }

  /** Goes to an index. */
  public void moveTo(int index) {
    at = index;
  }

  /** Goes back to where a failed scan began, and returns false for that scan to return. */
  public boolean giveUp(int start) {
    at = start;
    return false;
  }

  /** Whether nothing is left. */
  public boolean atEnd() {
    return at >= text.length();
  }

  /** Returns the next character. */
  public char peek() {
    return peek(0);
  }

  /** Returns the character so many places ahead, or if negative behind. */
  public char peek(int ahead) {
    int index = at + ahead;
    return index >= 0 && index < text.length() ? text.charAt(index) : END;
  }

  /** Returns the text from an index up to here. */
  public String since(int start) {
    return text.substring(start, at);
  }

  /** Skips this character. */
  public boolean skip(char c) {
    return advanceIf(!atEnd() && text.charAt(at) == c, 1);
  }

  /** Skips this text. */
  public boolean skip(String word) {
    return skip(word, false);
  }

  /** Skips this text, on request in whichever case. */
  public boolean skip(String word, boolean anyCase) {
    return advanceIf(text.regionMatches(anyCase, at, word, 0, word.length()), word.length());
  }

  /** Skips one of these characters. */
  public boolean skipOne(String characters) {
    return advanceIf(!atEnd() && characters.indexOf(text.charAt(at)) >= 0, 1);
  }

  /** Skips a run of these characters, and returns its length. */
  public int skipAll(String characters) {
    int start = at;
    while (!atEnd() && characters.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at - start;
  }

  /** Skips up to one of these characters, or to the end, and returns how far that was. */
  public int skipUntil(String characters) {
    int start = at;
    while (!atEnd() && characters.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return at - start;
  }

  /** Skips spaces and tabs, and returns how many. */
  public int skipBlanks() {
    int start = at;
    while (isBlank(peek())) {
      at++;
    }
    return at - start;
  }

  /** Skips digits, and returns how many. */
  public int skipDigits() {
    int start = at;
    while (isDigit(peek())) {
      at++;
    }
    return at - start;
  }

  /** Skips hexadecimal digits, and returns how many. */
  public int skipHexDigits() {
    int start = at;
    while (isHexDigit(peek())) {
      at++;
    }
    return at - start;
  }

  /** Skips letters, and returns how many. */
  public int skipLetters() {
    int start = at;
    while (Character.isLetter(peek())) {
      at++;
    }
    return at - start;
  }

  /** Skips letters, digits, underscores and these other characters, and returns how many. */
  public int skipName(String others) {
    int start = at;
    while (isWordPart(peek()) || (!atEnd() && others.indexOf(peek()) >= 0)) {
      at++;
    }
    return at - start;
  }

  /** Skips a pair of brackets with all that it holds, other pairs included. */
  public boolean skipPair(char open, char close) {
    if (peek() == open) {
      for (int i = at, depth = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c == open) {
          depth++;
        } else if (c == close && --depth == 0) {
          at = i + 1;
          return true;
        }
      }
    }
    return false;
  }

  /** Skips a text in double quotes, in which a backslash escapes the next character. */
  public boolean skipQuoted() {
    if (peek() == '"') {
      for (int i = at + 1; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
        if (text.charAt(i) == '"') {
          at = i + 1;
          return true;
        }
      }
    }
    return false;
  }

  /** Reads a whole run of so many digits, nine at most. Returns -1 if there is none. */
  public int number(int fewest, int most) {
    int start = at;
    int length = skipDigits();
    at = start;
    return length < fewest || length > most ? -1 : digits(length);
  }

  /** Reads exactly so many digits, whatever follows them. Returns -1 if there are fewer. */
  public int digits(int count) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      if (!isDigit(peek(i))) {
        return -1;
      }
      value = 10 * value + peek(i) - '0';
    }
    at += count;
    return value;
  }

  private boolean advanceIf(boolean found, int length) {
    at += found ? length : 0;
    return found;
  }
}
