package dev.episodes.maven.config;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The parameters that one {@code <configuration>} sets, as text.
 *
 * @param values those outside {@code <corpora>}
 * @param entries those of each entry inside
 */
record Configuration(Map<String, String> values, List<Map<String, String>> entries) {
  /** Joins two sets of values, of which the second wins. */
  static Map<String, String> overlay(Map<String, String> weak, Map<String, String> strong) {
    Map<String, String> both = new HashMap<>(weak);
    both.putAll(strong);
    return both;
  }

  /** Returns what this says beyond a configuration that Maven has merged into it. */
  Configuration without(Configuration inherited) {
    Map<String, String> own = new HashMap<>(values);
    own.entrySet().removeAll(inherited.values.entrySet());
    return new Configuration(own, entries.equals(inherited.entries) ? List.of() : entries);
  }

  /** Whether it names corpora, as opposed to settings for those that are named elsewhere. */
  boolean namesCorpora() {
    return !entries.isEmpty()
        || values.containsKey(ParameterNames.CORPUS)
        || values.containsKey(ParameterNames.NAME);
  }

  /** Returns the values of the entry that has this name, or none. */
  Map<String, String> entry(String name) {
    return entries.stream()
        .filter(entry -> name.equals(ConfiguredCorpus.nameIn(overlay(values, entry))))
        .findFirst()
        .orElse(Map.of());
  }
}
