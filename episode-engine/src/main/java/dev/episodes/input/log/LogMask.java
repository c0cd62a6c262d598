package dev.episodes.input.log;

import dev.episodes.input.text.Cursor;
import dev.episodes.input.text.Tokenizer;
import java.util.List;

/**
 * Masks the parts of a log message that are variable by their looks, in one scan that depends on
 * the message alone. Spaces cut the message into words, and punctuation a word into parts.
 */
final class LogMask {
  static final String MASK = "<*>";
  static final String EMPTY = "<empty>";

  private static final String SEPARATORS = "=,;:()[]{}<>\"'|#";
  private static final List<String> UNITS =
      List.of("B kB KB MB GB TB KiB MiB GiB TiB byte bytes s ms us ns sec secs min".split(" ", -1));

  private final String text;
  private final Cursor in;
  private final StringBuilder out;
  private final HttpMention http;
  private int lastWord;

  private LogMask(String text) {
    this.text = text;
    in = new Cursor(text, 0);
    out = new StringBuilder(text.length());
    http = new HttpMention(text);
  }

  /** Returns the message with single spaces, and one mask for each run of variable parts. */
  static String mask(String message) {
    return new LogMask(Tokenizer.compose(message)).words();
  }

  /** Skips a unit of size or time. */
  static boolean skipUnit(Cursor in) {
    int start = in.at();
    int length = in.skipName("");
    return (length <= "bytes".length() && UNITS.contains(in.since(start))) || in.giveUp(start);
  }

  private String words() {
    while (!in.atEnd()) {
      if (atSpace()) {
        in.moveTo(in.at() + 1);
      } else if (endsInMask() && (skipUnit(in) || skipRestatedAmount())) {
        restOfWord();
      } else {
        int start = out.isEmpty() ? 0 : out.append(' ').length();
        skipComparison();
        restOfWord();
        joinList(start);
      }
    }
    return out.isEmpty() ? EMPTY : out.toString();
  }

  private boolean atSpace() {
    char c = in.peek();
    return c <= ' ' || (c > '~' && Character.isSpaceChar(c));
  }

  private boolean endsInMask() {
    int start = out.length() - MASK.length();
    return start >= 0 && out.charAt(start) == '<' && out.indexOf(MASK, start) == start;
  }

  /** The brackets in {@code 2048 bytes (2 KB)}, which small amounts go without. */
  private boolean skipRestatedAmount() {
    int start = in.at();
    if (in.skip('(') && in.skipAll("0123456789.,") > 0) {
      in.skipBlanks();
      if (skipUnit(in) && in.skip(')')) {
        return true;
      }
    }
    return in.giveUp(start);
  }

  /** The sign in {@code <1 ms} is part of the amount, unlike the bracket in {@code <1>}. */
  private void skipComparison() {
    int start = in.at();
    if (in.skipOne("<>") && in.skipDigits() > 0) {
      in.skipName(".");
      in.moveTo(atSpace() || in.peek() == ',' ? start + 1 : start);
    } else {
      in.moveTo(start);
    }
  }

  /** A list of like values counts as one value. */
  private void joinList(int start) {
    int length = out.length() - start;
    int lastLength = start - 1 - lastWord;
    boolean alike =
        (lastLength == length || (lastLength == length + 1 && out.charAt(start - 2) == ','))
            && out.indexOf(MASK, start) >= 0;
    for (int i = 0; alike && i < length; i++) {
      alike = out.charAt(lastWord + i) == out.charAt(start + i);
    }
    if (alike) {
      out.setLength(lastWord + length);
    } else {
      lastWord = start;
    }
  }

  private void restOfWord() {
    while (!atSpace()) {
      int start = in.at();
      if (in.peek() == ':' && skipAddress(start)) {
        appendMask();
      } else if (atSeparator()) {
        in.moveTo(in.skipAll(".") > 0 ? in.at() : start + 1);
        out.append(text, start, in.at());
      } else if (http.routeStartsAt(start)) {
        route();
      } else {
        part();
      }
    }
  }

  /** A row of dots leads from a name to its value, unless it stands in a path. */
  private boolean atSeparator() {
    char c = in.peek();
    return c == '.'
        ? in.peek(1) == '.' && in.peek(2) == '.' && in.peek(-1) != '/'
        : (c < 'a' || c > 'z') && SEPARATORS.indexOf(c) >= 0;
  }

  private void route() {
    int start = in.at();
    while (!atSpace() && "\"'<>]),?".indexOf(in.peek()) < 0) {
      in.moveTo(in.at() + 1);
    }
    if (in.peek() == '?') {
      skipRestOfUrl();
    }
    if (",.:;".indexOf(in.peek(-1)) >= 0) {
      in.moveTo(in.at() - 1); // The sentence's punctuation.
    }
    out.append(Routes.mask(in.since(start)));
  }

  private void part() {
    int start = in.at();
    boolean address = false;
    while (!atSpace()) {
      if (in.peek() == '?' && text.charAt(start) == '/') {
        address = skipRestOfUrl();
      } else if (!atSeparator()) {
        in.moveTo(in.at() + 1);
      } else if (in.peek() == ':' && skipAddress(start)) {
        address = true;
      } else {
        break;
      }
    }
    int end = in.at();
    while (!address && end > start && ".!?".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    int constant = address ? start : VariableParts.constantEnd(text, start, end);
    if (constant == end || http.isStatus(start, end)) {
      out.append(text, start, end);
    } else {
      out.append(text, start, constant);
      appendMask();
    }
    out.append(text, end, in.at());
    http.passed(start, end);
  }

  private boolean skipRestOfUrl() {
    while (!atSpace() && "\"'<>])".indexOf(in.peek()) < 0) {
      in.moveTo(in.at() + 1);
    }
    return true;
  }

  /** Values that a colon or comma joins, as in {@code 10.0.0.1:80}, are one. */
  private void appendMask() {
    int last = out.length() - 1;
    if (last >= 0 && (out.charAt(last) == ':' || out.charAt(last) == ',')) {
      char joint = out.charAt(last);
      out.setLength(last);
      if (endsInMask()) {
        return;
      }
      out.append(joint);
    }
    out.append(MASK);
  }

  /**
   * At a colon, skips on if it stands within a URL, after a drive, or in an IPv6 or MAC address.
   */
  private boolean skipAddress(int partStart) {
    int colon = in.at();
    if (colon - partStart >= 2 && in.skip("://")) {
      return skipRestOfUrl();
    }
    if (Character.isLetter(in.peek(-1)) && !Cursor.isWordPart(in.peek(-2)) && in.skip(":\\")) {
      return true;
    }
    while (in.at() > partStart && Cursor.isHexDigit(in.peek(-1))) {
      in.moveTo(in.at() - 1);
    }
    return VariableParts.skipHexGroups(in) || in.giveUp(colon);
  }
}
