package dev.episodes.input.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Masks the words that vary among otherwise equal log messages.
 *
 * <p>Names vary, but so do outcomes, and {@code order created} must stay apart from {@code order
 * shipped}. So a word is masked only on evidence: three different values in its place, or two where
 * the place or a value looks variable. Words that name a state are no evidence. The result depends
 * on the set of messages alone, not on their order.
 */
public final class LogTemplates {
  private static final int USUAL_EVIDENCE = 3;
  private static final int OVERWHELMING_EVIDENCE = 20;
  private static final int LONGEST = 200;
  private static final int LONGEST_FOR_TWO_WORDS = 24;

  private static final Pattern STATE =
      Pattern.compile(
          "\\W*(?:[A-Z_]{2,}|\\p{L}{2,}(?:ed|ing)|(?i:start|stop|begin|end|open|close|up|down|on|off|in|out"
              + "|ok|success(?:ful)?|fail(?:ure)?|error|timeout|done|complete|ready|paid|sent|lost"
              + "|hit|miss|read|write|written|request|response|login|logout))\\W*");
  private static final Pattern BEFORE_A_NAME =
      Pattern.compile("(?i)\\W*(?:user|username|account|customer|host|file|name|by|for|from):?");
  private static final Pattern LOOKS_VARIABLE = Pattern.compile("\\d|<\\*>|[=\"']");

  /** The messages of one length: each as it is so far, with the originals that it stands for. */
  private Map<List<String>, List<String>> templates = new LinkedHashMap<>();

  private LogTemplates() {}

  /** Maps each masked message to its template. */
  public static Map<String, String> of(Set<String> messages) {
    Map<Integer, LogTemplates> byLength = new HashMap<>();
    for (String message : messages) {
      List<String> words = List.of(message.split(" ", LONGEST + 1));
      byLength
          .computeIfAbsent(words.size(), length -> new LogTemplates())
          .templates
          .put(words, new ArrayList<>(List.of(message)));
    }
    Map<String, String> result = new HashMap<>();
    byLength.forEach(
        (length, group) -> {
          group.generalise(Math.min(length, LONGEST));
          group.templates.forEach(
              (words, originals) -> {
                String template = String.join(" ", words);
                originals.forEach(original -> result.put(original, template));
              });
        });
    return result;
  }

  private void generalise(int length) {
    for (int before = Integer.MAX_VALUE; templates.size() > 1 && templates.size() < before; ) {
      before = templates.size();
      for (int place = 0; place < length; place++) {
        mergeAt(List.of(place));
      }
      for (int first = 0; first < length && length <= LONGEST_FOR_TWO_WORDS; first++) {
        for (int second = first + 1; second < length; second++) {
          mergeAt(List.of(first, second));
        }
      }
    }
  }

  private void mergeAt(List<Integer> places) {
    Map<List<String>, List<List<String>>> alike = new HashMap<>();
    for (List<String> words : templates.keySet()) {
      List<String> masked = new ArrayList<>(words);
      places.forEach(place -> masked.set(place, maskValue(words.get(place))));
      alike.computeIfAbsent(masked, key -> new ArrayList<>()).add(words);
    }
    alike.forEach(
        (masked, members) -> {
          if (members.size() > 1
              && hasContext(masked, places)
              && places.stream().allMatch(place -> varies(members, place, places.size() == 1))) {
            List<String> originals = new ArrayList<>();
            members.forEach(words -> originals.addAll(templates.remove(words)));
            templates.put(masked, originals);
          }
        });
  }

  /** Keeps a key before the value, and the punctuation after it. */
  private static String maskValue(String word) {
    int start = word.indexOf('=') + 1;
    int end = word.length();
    while (end > start && ",;:.".indexOf(word.charAt(end - 1)) >= 0) {
      end--;
    }
    return word.substring(0, start) + LogMask.MASK + word.substring(end);
  }

  /** Enough constant words must remain to say what happened. */
  private static boolean hasContext(List<String> masked, List<Integer> places) {
    long constant =
        masked.stream().filter(word -> word.chars().anyMatch(Character::isLetter)).count();
    return constant > places.size();
  }

  private static boolean varies(List<List<String>> members, int place, boolean alone) {
    List<String> values = members.stream().map(words -> words.get(place)).distinct().toList();
    List<String> names =
        values.stream()
            .filter(value -> !STATE.matcher(value.substring(value.indexOf('=') + 1)).matches())
            .toList();
    if (values.size() >= OVERWHELMING_EVIDENCE) {
      return true;
    }
    boolean marked = names.stream().anyMatch(LOOKS_VARIABLE.asPredicate());
    if (2 * names.size() <= values.size() || (place == 0 && !marked)) {
      return false; // A first word is mostly the verb.
    }
    boolean cued = place > 0 && BEFORE_A_NAME.matcher(members.get(0).get(place - 1)).matches();
    return names.size() >= (alone && (marked || cued) ? 2 : USUAL_EVIDENCE);
  }
}
