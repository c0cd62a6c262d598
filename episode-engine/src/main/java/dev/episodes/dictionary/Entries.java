package dev.episodes.dictionary;

import dev.episodes.episode.Episode;
import dev.episodes.internal.Texts;
import java.util.regex.Pattern;

/**
 * An entry's line in {@code dictionary.txt}. A word stands as it is, and a phrase in the notation.
 * A word that would break its line, or pass for the notation, is put in the notation's quotes.
 */
final class Entries {
  private static final Pattern NOTATION = Pattern.compile("^'.*'$| -[0-9]+-> ");

  private Entries() {}

  static String write(Episode entry) {
    String word = entry.types().get(0);
    boolean plain =
        entry.size() == 1 && !looksLikeNotation(word) && Texts.printable(word).equals(word);
    return plain ? word : entry.toString();
  }

  static Episode read(String line) {
    return looksLikeNotation(line) ? Episode.parse(line) : Episode.of(line);
  }

  private static boolean looksLikeNotation(String text) {
    return (text.startsWith("'") || text.contains("-> ")) && NOTATION.matcher(text).find();
  }
}
