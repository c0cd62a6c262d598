package dev.episodes.input;

import dev.episodes.input.reader.ReadOptions;
import java.util.Map;
import java.util.TreeMap;

/**
 * Keeps activities apart by their transitions until all files are read. Only then is it known
 * whether the transitions differ, and so belong in the types.
 */
final class Lifecycles {
  /** No text holds this character, so a provisional type equals no other. */
  private static final char PROVISIONAL = '\uFFFF';

  /** The spelling in which each transition came first. */
  private final Map<String, String> transitions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  String provisionalType(String activity, String transition) {
    return activity + PROVISIONAL + transitions.computeIfAbsent(transition, first -> first);
  }

  boolean isEmpty() {
    return transitions.isEmpty();
  }

  boolean differ() {
    return transitions.size() > 1;
  }

  String finalType(String type) {
    int mark = type.indexOf(PROVISIONAL);
    if (mark < 0) {
      return type;
    }
    return type.substring(0, mark)
        + (differ() ? ReadOptions.JOINER + type.substring(mark + 1) : "");
  }
}
