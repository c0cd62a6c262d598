package dev.episodes.episode;

import dev.episodes.internal.Texts;
import dev.episodes.sequence.EpisodesException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes and reads {@code A -2-> 'b c'}: bare or quoted types, joined by arrows. */
final class Notation {
  private static final Pattern ARROW = Pattern.compile("-([0-9]{1,9})->");
  private static final Pattern HEX = Pattern.compile("[0-9a-fA-F]{4}");

  private final String text;
  private int at;

  private Notation(String text) {
    this.text = text;
  }

  static String write(String type) {
    return isBare(type)
        ? type
        : "'" + Texts.printable(type.replace("\\", "\\\\").replace("'", "\\'")) + "'";
  }

  static Episode parse(String text) {
    return new Notation(text).episode();
  }

  private static boolean isBare(String type) {
    for (int i = 0; i < type.length(); i += Character.charCount(type.codePointAt(i))) {
      int c = type.codePointAt(i);
      if (c == '\'' || c == '"' || c == '\\' || Character.isSpaceChar(c) || Texts.isControl(c)) {
        return false;
      }
    }
    return "=+-@".indexOf(type.charAt(0)) < 0;
  }

  private Episode episode() {
    List<String> types = new ArrayList<>();
    List<Integer> gaps = new ArrayList<>();
    types.add(type());
    while (hasMore()) {
      Matcher arrow = ARROW.matcher(text).region(at, text.length());
      if (!arrow.lookingAt()) {
        throw error("an arrow such as -1->");
      }
      gaps.add(Integer.parseInt(arrow.group(1)));
      at = arrow.end();
      types.add(type());
    }
    return new Episode(types, gaps);
  }

  private boolean hasMore() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length();
  }

  private String type() {
    if (!hasMore()) {
      throw error("a type");
    }
    if (text.charAt(at) == '\'') {
      return quotedType();
    }
    int end = at;
    while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    String type = text.substring(at, end);
    if (!isBare(type)) {
      throw error("a type in single quotes");
    }
    at = end;
    return type;
  }

  private String quotedType() {
    StringBuilder type = new StringBuilder();
    at++;
    for (char c = next(); c != '\''; c = next()) {
      type.append(c == '\\' ? escaped() : c);
    }
    return type.toString();
  }

  private char escaped() {
    char c = next();
    if (c == 'u' && HEX.matcher(text).region(at, text.length()).lookingAt()) {
      at += 4;
      return (char) HexFormat.fromHexDigits(text, at - 4, at);
    }
    int known = "nrt'\"\\".indexOf(c);
    if (known < 0) {
      at--;
      throw error("n, r, t, uXXXX, a quote or a backslash after the backslash");
    }
    return "\n\r\t'\"\\".charAt(known);
  }

  private char next() {
    if (at == text.length()) {
      throw error("a closing quote");
    }
    return text.charAt(at++);
  }

  private EpisodesException error(String wanted) {
    return new EpisodesException(
        Texts.format(
            "%s is not an episode: expected %s at character %d. Write it as A -2-> B -1-> 'c d'.",
            Texts.quote(text), wanted, at + 1));
  }
}
