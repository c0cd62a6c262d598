package dev.episodes.input.log;

import static java.util.Objects.requireNonNull;

import dev.episodes.input.log.TemplateWords.Role;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives masked messages their types.
 *
 * <p>A message always gets the best template that fits it, whether the templates were just learned
 * or are known from an earlier run. Which one is best depends on the message and the templates
 * alone. So with a run's types, each of that run's messages gets the same type again.
 */
public final class LogTemplates {
  /** The templates as a tree of their words: those that go on from here, by their next word. */
  private final Map<String, LogTemplates> next = new HashMap<>();

  /** The template that ends here, if one does. */
  private @Nullable List<String> template;

  private LogTemplates() {}

  /** Maps each masked message to a known type that fits it, or else to a newly learned one. */
  public static Map<String, String> of(Set<String> messages, Collection<String> knownTypes) {
    LogTemplates known = new LogTemplates();
    knownTypes.forEach(type -> known.add(TemplateWords.split(type)));
    Map<String, String> types = new HashMap<>();
    Map<String, List<String>> unknown = new HashMap<>();
    for (String message : messages) {
      List<String> words = TemplateWords.split(message);
      List<String> type = known.best(words, 0);
      if (type == null) {
        unknown.put(message, words);
      } else {
        types.put(message, TemplateWords.join(type));
      }
    }
    LogTemplates learned = new LogTemplates();
    TemplateLearner.learn(unknown.values()).forEach(learned::add);
    // A word may have been masked only after its neighbour was. Such a message stands for itself.
    unknown.values().stream()
        .filter(words -> learned.best(words, 0) == null)
        .toList()
        .forEach(learned::add);
    unknown.forEach(
        (message, words) ->
            types.put(message, TemplateWords.join(requireNonNull(learned.best(words, 0)))));
    return types;
  }

  private void add(List<String> words) {
    LogTemplates node = this;
    for (String word : words) {
      node = node.next.computeIfAbsent(word, key -> new LogTemplates());
    }
    node.template = words;
  }

  /** Of two templates that fit, the better is the one that has the word where they first differ. */
  private @Nullable List<String> best(List<String> words, int place) {
    if (place == words.size()) {
      return template != null && (template.equals(words) || TemplateWords.constants(template) > 1)
          ? template
          : null;
    }
    LogTemplates same = next.get(words.get(place));
    List<String> found = same == null ? null : same.best(words, place + 1);
    if (found != null || next.isEmpty()) {
      return found;
    }
    String masked = TemplateWords.maskValue(words.get(place));
    LogTemplates general = masked.equals(words.get(place)) ? null : next.get(masked);
    return general == null || TemplateWords.role(words, place) == Role.STATE
        ? null
        : general.best(words, place + 1);
  }
}
