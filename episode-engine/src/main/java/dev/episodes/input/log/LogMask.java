package dev.episodes.input.log;

import dev.episodes.input.text.Tokenizer;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Masks the parts of a log message that are variable by their looks: numbers, ids, addresses,
 * paths.
 */
public final class LogMask {
  static final String MASK = "<*>";

  private static final String SEPARATORS = "=,;:()[]{}<>\"'|#";
  private static final Pattern URL = Pattern.compile("\\b[a-zA-Z][\\w+]{1,15}://[^\\s\"'<>\\])]++");
  private static final Pattern DRIVE = Pattern.compile("\\b[A-Za-z]:\\\\");
  private static final Pattern HEX_GROUPS =
      Pattern.compile(
          "(?<![\\w:])(?=[0-9a-fA-F:]{0,40}\\d)[0-9a-fA-F]{0,4}(?::[0-9a-fA-F]{0,4}){2,8}(?![\\w:])");
  private static final Pattern DATE =
      Pattern.compile(
          "\\b(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? +(?:\\d\\d? )?)?"
              + "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec) +(?=\\d)");
  private static final Pattern UNIT =
      Pattern.compile("(?:[KMGT]i?B|B|kB|bytes?|[nmu]?s|secs?|min)\\b");

  /** A name with a short number in it, such as ssh2, IPv4 or log4j, may well be constant. */
  private static final Pattern NAME = Pattern.compile("[\\p{L}_]{1,40}+\\d\\d?[\\p{L}_]{0,40}+");

  private static final Pattern NAMED_ID = Pattern.compile("(\\p{L}{2,40}+_)-?\\d");
  private static final Pattern HOST =
      Pattern.compile("[a-z-]++(?:\\.[a-z-]++){1,10}?\\.[a-z]{2,5}");
  private static final Pattern HEX = Pattern.compile("[a-f]{8,}+");

  private LogMask() {}

  /** Returns the message with single spaces, and one mask for each run of variable parts. */
  public static String mask(String message) {
    String text = Tokenizer.compose(message);
    if (text.indexOf(':') >= 0) {
      text = URL.matcher(text).replaceAll("/0");
      text = HEX_GROUPS.matcher(text).replaceAll("0");
      text = DRIVE.matcher(text).replaceAll("/0");
      text = DATE.matcher(text).replaceAll("");
    }
    List<String> words = new ArrayList<>();
    for (int start = 0, end = 0; start < text.length(); start = ++end) {
      while (end < text.length() && !isSpace(text.charAt(end))) {
        end++;
      }
      if (end > start) {
        append(words, maskWord(text.substring(start, end)));
      }
    }
    return words.isEmpty() ? "<empty>" : String.join(" ", words);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || Character.isSpaceChar(c);
  }

  /** A unit goes with its number, and a list of like values counts as one value. */
  private static void append(List<String> words, String word) {
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    Matcher unit = UNIT.matcher(word);
    if (last.endsWith(MASK) && unit.lookingAt()) {
      words.set(words.size() - 1, last + word.substring(unit.end()));
    } else if (word.contains(MASK) && (last.equals(word) || last.equals(word + ","))) {
      words.set(words.size() - 1, word);
    } else {
      words.add(word);
    }
  }

  private static String maskWord(String word) {
    StringBuilder out = new StringBuilder();
    int lastMaskEnd = -2;
    for (int start = 0, end = 0; start <= word.length(); start = ++end) {
      while (end < word.length() && SEPARATORS.indexOf(word.charAt(end)) < 0) {
        end++;
      }
      int stop = end;
      while (stop > start && ".!?".indexOf(word.charAt(stop - 1)) >= 0) {
        stop--;
      }
      String part = word.substring(start, stop);
      String masked = maskPart(part);
      if (masked.equals(MASK)
          && lastMaskEnd == out.length() - 1
          && ":,".indexOf(out.charAt(lastMaskEnd)) >= 0) {
        out.setLength(lastMaskEnd);
      } else {
        out.append(masked);
      }
      lastMaskEnd = masked.endsWith(MASK) ? out.length() : lastMaskEnd;
      out.append(word, stop, Math.min(end + 1, word.length()));
    }
    return out.toString();
  }

  private static String maskPart(String part) {
    boolean digits = false;
    int slashes = 0;
    for (int i = 0; i < part.length(); i++) {
      digits |= Character.isDigit(part.charAt(i));
      slashes += part.charAt(i) == '/' || part.charAt(i) == '\\' ? 1 : 0;
    }
    boolean path =
        slashes > 1 || (slashes == 1 && part.length() > 1 && "/~.".indexOf(part.charAt(0)) >= 0);
    if (digits && !path) {
      Matcher id = NAMED_ID.matcher(part);
      return NAME.matcher(part).matches() && !id.lookingAt()
          ? part
          : id.lookingAt() ? id.group(1) + MASK : MASK;
    }
    boolean address =
        part.indexOf('.') > 0 && (part.indexOf('@') > 0 || HOST.matcher(part).matches());
    return path || address || (part.length() >= 8 && HEX.matcher(part).matches()) ? MASK : part;
  }
}
