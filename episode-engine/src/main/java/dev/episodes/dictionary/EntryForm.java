package dev.episodes.dictionary;

import dev.episodes.episode.Episode;
import dev.episodes.internal.Texts;
import java.util.Collection;
import java.util.regex.Pattern;

/**
 * An entry's line in {@code dictionary.txt}. A word stands as it is, and a phrase in the notation.
 * A word that would break its line, or pass for the notation, is put in the notation's quotes.
 *
 * <p>Which words would pass for it depends on the arrows that a file may hold: in format version 1,
 * {@code a -> b} is a word.
 */
enum EntryForm {
  FIXED_GAPS(" -[0-9]+-> "),
  ANY_ARROWS(" (-[0-9a-z.]+)?-> ");

  private final Pattern notation;

  EntryForm(String arrow) {
    notation = Pattern.compile("^'.*'$|" + arrow);
  }

  /** Returns the older form if that can hold these entries. */
  static EntryForm formOf(Collection<Episode> entries) {
    return entries.stream().allMatch(Episode::isFixedAndInjective) ? FIXED_GAPS : ANY_ARROWS;
  }

  String write(Episode entry) {
    String word = entry.types().get(0);
    boolean plain =
        entry.size() == 1 && !looksLikeNotation(word) && Texts.printable(word).equals(word);
    return plain ? word : entry.toString();
  }

  Episode read(String line) {
    return looksLikeNotation(line) ? Episode.parse(line) : Episode.of(line);
  }

  private boolean looksLikeNotation(String text) {
    return (text.startsWith("'") || text.contains("-> ")) && notation.matcher(text).find();
  }
}
