package dev.episodes.rules;

import dev.episodes.episode.Arrow;
import dev.episodes.internal.Texts;
import dev.episodes.rules.RuleLearner.Section;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Writes learned rules over an earlier file. A rule that is learned again keeps its line and the
 * comments above it, so the difference between two files is the difference in behaviour.
 */
final class RuleFileText {
  private static final List<String> PREFACE =
      List.of(
          "# Approved behaviour: mvn episodes:verify checks it, and mvn episodes:approve learns it anew.",
          "# Rules that you add, change or comment out stay as you left them.");
  private static final String TYPES = "# Types: any other is a violation.";
  private static final String EPISODE = "# Episode: ";
  private static final int LONGEST_HEADING = 110;
  private static final int LONGEST_STEP = 45;

  /** A time limit is as good as a new one that differs by at most this factor. */
  private static final double SAME_LIMIT = 1.4;

  private final RuleSet earlier;

  /** The earlier learned rules, by what they say apart from time. */
  private final Map<Rule, RuleLine> learned = new HashMap<>();

  /** The rules, apart from time, that a person has written in place of ours, or switched off. */
  private final Set<Rule> overruled = new HashSet<>();

  /** The numbers of the earlier lines that have gone into a section. */
  private final Set<Integer> placed = new HashSet<>();

  RuleFileText(RuleSet earlier) {
    this.earlier = earlier;
    for (RuleLine line : earlier.lines()) {
      if (line.isLearned()) {
        learned.put(line.rule().orElseThrow().withoutRanges(), line);
      } else {
        line.rule().or(line::switchedOff).map(Rule::withoutRanges).ifPresent(overruled::add);
      }
    }
    // Beside a learned line that still stands, a person's rule is an addition and no change.
    overruled.removeAll(learned.keySet());
  }

  String with(List<Section> sections) {
    List<String> body = new ArrayList<>();
    for (Section section : sections) {
      List<String> lines =
          section.rules().stream().flatMap(rule -> linesOf(rule).stream()).toList();
      if (!lines.isEmpty()) {
        body.addAll(List.of("", heading(section.steps())));
        body.addAll(lines);
      }
    }
    List<String> all = new ArrayList<>(PREFACE);
    all.addAll(ownLines());
    all.addAll(body);
    return String.join("\n", all) + "\n";
  }

  private List<String> linesOf(LearnedRule rule) {
    Rule untimed = rule.rule().withoutRanges();
    if (overruled.contains(untimed)) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    String text = RuleLine.ofLearned(rule.rule(), rule.evidence());
    RuleLine before = learned.get(untimed);
    if (before != null) {
      for (int at = before.number() - 2; at >= 0 && isOwnComment(earlier.lines().get(at)); at--) {
        lines.add(0, earlier.lines().get(at).text());
        placed.add(at + 1);
      }
      text = hasLikeLimits(before.rule().orElseThrow(), rule.rule()) ? before.text() : text;
    }
    lines.add(text);
    return lines;
  }

  /** Returns what a person wrote, in its order, with one empty line before each paragraph. */
  private List<String> ownLines() {
    List<String> own = new ArrayList<>();
    boolean isApart = true;
    for (RuleLine line : earlier.lines()) {
      if ((line.rule().isPresent() && !line.isLearned())
          || (isOwnComment(line) && !placed.contains(line.number()))) {
        own.addAll(isApart ? List.of("", line.text()) : List.of(line.text()));
        isApart = false;
      } else {
        isApart |= line.text().isBlank();
      }
    }
    return own;
  }

  private static boolean isOwnComment(RuleLine line) {
    String text = line.text().strip();
    return line.rule().isEmpty()
        && !(text.isEmpty()
            || PREFACE.contains(text)
            || text.equals(TYPES)
            || text.startsWith(EPISODE));
  }

  private static boolean hasLikeLimits(Rule old, Rule fresh) {
    return IntStream.range(0, old.arrows().size())
        .allMatch(
            at -> {
              Arrow one = old.arrows().get(at);
              Arrow other = fresh.arrows().get(at);
              return one.measure() == other.measure()
                  && Math.max(one.most(), other.most())
                      <= SAME_LIMIT * Math.min(one.most(), other.most());
            });
  }

  private static String heading(List<String> steps) {
    if (steps.isEmpty()) {
      return TYPES;
    }
    List<String> names =
        steps.stream().map(step -> RuleNotation.write(Texts.shorten(step, LONGEST_STEP))).toList();
    String whole = EPISODE + String.join(", ", names);
    return whole.length() <= LONGEST_HEADING || names.size() < 3
        ? whole
        : Texts.format(
            "%s%d steps from %s to %s",
            EPISODE, names.size(), names.get(0), names.get(names.size() - 1));
  }
}
