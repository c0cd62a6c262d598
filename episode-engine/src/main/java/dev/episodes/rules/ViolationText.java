package dev.episodes.rules;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.episodes.internal.Texts;
import dev.episodes.rules.Violation.Step;
import dev.episodes.sequence.Origin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Words violations for a console or a failed test. */
final class ViolationText {
  private static final int SEQUENCES_SHOWN = 5;
  private static final int RULES_SHOWN = 10;
  private static final int LONGEST_TYPE = 200;

  private final RuleSet rules;
  private final List<String> lines = new ArrayList<>();

  private ViolationText(RuleSet rules) {
    this.rules = rules;
  }

  static String of(Conformance conformance) {
    ViolationText text = new ViolationText(conformance.rules());
    text.lines.add(conformance.summary() + ".");
    Collection<List<Violation>> bySequence =
        grouped(conformance.violations(), Violation::sequence).values();
    bySequence.stream().limit(SEQUENCES_SHOWN).forEach(text::addSequence);
    if (bySequence.size() > SEQUENCES_SHOWN) {
      text.lines.add(
          "And "
              + Texts.count(bySequence.size() - SEQUENCES_SHOWN, "more sequence")
              + ". By rule:");
      text.addTotals(grouped(conformance.violations(), Violation::rule));
    }
    return String.join("\n", text.lines.stream().map(Texts::printable).toList());
  }

  private void addSequence(List<Violation> violations) {
    lines.add("Sequence " + violations.get(0).sequenceId());
    SortedMap<Integer, Step> steps = new TreeMap<>();
    for (Violation violation : violations.subList(0, Math.min(RULES_SHOWN, violations.size()))) {
      lines.add("  " + describe(violation.rule()));
      lines.add("    " + violation.place() + ": " + violation.message());
      for (Step step : violation.steps()) {
        steps.merge(step.place(), step, (one, other) -> one.isInvolved() ? one : other);
      }
    }
    addRest(violations.size());
    int placeWidth = width(steps.values(), ViolationText::place);
    int timeWidth = width(steps.values(), Step::time);
    int last = 0;
    for (Step step : steps.values()) {
      if (step.place() > last + 1) {
        lines.add("      ...");
      }
      last = step.place();
      lines.add(
          (step.isInvolved() ? "    > " : "      ")
              + pad(place(step), placeWidth)
              + pad(step.time(), timeWidth)
              + Texts.shorten(step.type(), LONGEST_TYPE));
    }
    if (last < violations.get(0).sequenceLength()) {
      lines.add("      ...");
    }
  }

  private void addTotals(Map<Rule, List<Violation>> byRule) {
    byRule.values().stream()
        .sorted((one, other) -> other.size() - one.size())
        .limit(RULES_SHOWN)
        .forEach(
            all ->
                lines.add(Texts.format("  %,6d x  %s", all.size(), describe(all.get(0).rule()))));
    addRest(byRule.size());
  }

  private void addRest(int ruleCount) {
    if (ruleCount > RULES_SHOWN) {
      lines.add("  and " + Texts.count(ruleCount - RULES_SHOWN, "more rule"));
    }
  }

  private String describe(Rule rule) {
    return rules
        .lineOf(rule)
        .map(line -> (rules.isFile() ? "breaks line " + line : "breaks") + ": " + rule)
        .orElse((rules.isFile() ? "needs a line: " : "needs a rule: ") + rule);
  }

  private static String place(Step step) {
    return step.origin().map(Origin::toString).orElse("event " + step.place());
  }

  private static int width(Collection<Step> steps, Function<Step, String> column) {
    return steps.stream().map(column).mapToInt(String::length).max().orElse(0);
  }

  private static String pad(String cell, int width) {
    return width == 0 ? "" : cell + " ".repeat(width - cell.length() + 2);
  }

  private static <K> Map<K, List<Violation>> grouped(
      List<Violation> violations, Function<Violation, K> key) {
    return violations.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }
}
