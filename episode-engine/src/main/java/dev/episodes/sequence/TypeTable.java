package dev.episodes.sequence;

import dev.episodes.internal.Texts;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.List;

/**
 * Numbers type names in order of arrival. A name is looked up as a stretch of any text, so that a
 * token which is already known costs no string. Open addressing, at most half full.
 */
final class TypeTable {
  private final List<String> names = new ArrayList<>();

  /** For each slot: a name's hash in the high half and its number plus one in the low, or 0. */
  private long[] slots = new long[16];

  /** The number that was last found for a string, by its hash code. It may be any number. */
  private final int[] recent = new int[256];

  /** Returns the names by number. */
  List<String> names() {
    return names;
  }

  /** Returns the number of a name, which is added if it is new. */
  int numberOf(String name) {
    int slot = name.hashCode() & (recent.length - 1);
    if (names.isEmpty() || !names.get(recent[slot]).equals(name)) {
      recent[slot] = numberOf(name, 0, name.length());
    }
    return recent[slot];
  }

  /** Returns the number of the name that stands in a text, which is added if it is new. */
  int numberOf(CharSequence text, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = (hash + text.charAt(i)) * 0x9E3779B1;
    }
    hash = HashCommon.mix(hash);
    int slot = hash & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int number = (int) slots[slot] - 1;
      if ((int) (slots[slot] >>> 32) == hash && matches(names.get(number), text, start, end)) {
        return number;
      }
    }
    if (start == end) {
      throw new EpisodesException("An event type is empty. Give each event a name.");
    }
    names.add(requireWellFormed(text.subSequence(start, end).toString()));
    slots[slot] = (long) hash << 32 | names.size();
    if (2 * names.size() > slots.length) {
      grow();
    }
    return names.size() - 1;
  }

  /** Half a surrogate pair has no UTF-8 form, so no file could give it back. */
  static String requireWellFormed(String text) {
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
        throw new EpisodesException(
            Texts.quote(text) + " holds half of a Unicode surrogate pair. Correct the text.");
      }
    }
    return text;
  }

  private static boolean matches(String name, CharSequence text, int start, int end) {
    boolean same = name.length() == end - start;
    for (int i = start; same && i < end; i++) {
      same = name.charAt(i - start) == text.charAt(i);
    }
    return same;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      int slot = (int) (entry >>> 32) & (slots.length - 1);
      while (entry != 0 && slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] |= entry;
    }
  }
}
