package dev.episodes.rules;

import dev.episodes.episode.EpisodeMatcher;
import dev.episodes.episode.Ruler;
import dev.episodes.internal.Gallop;
import dev.episodes.rules.Rule.Kind;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.EpisodesException;
import dev.episodes.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks rules on a corpus. A rule costs one pass over the events of its own types. */
final class RuleChecker {
  /** Below so many events, a second thread costs more than it saves. */
  private static final int EVENTS_FOR_THREADS = 50_000;

  private final Corpus corpus;
  private final int[][] eventsByType;

  private record Outcome(Rule rule, boolean metACase, List<Violation> violations) {}

  RuleChecker(Corpus corpus) {
    this.corpus = corpus;
    eventsByType = corpus.eventsByType();
  }

  Conformance check(RuleSet rules) {
    rules.rules().forEach(rule -> requireClockIfTimed(rule, rules));
    int threads =
        corpus.eventCount() < EVENTS_FOR_THREADS ? 1 : Runtime.getRuntime().availableProcessors();
    List<Outcome> outcomes;
    try (Workers<RuleChecker> workers = new Workers<>(threads, () -> this)) {
      outcomes = workers.map(rules.rules(), RuleChecker::check);
    }
    List<Violation> violations = unknownTypes(rules.rules());
    outcomes.forEach(outcome -> violations.addAll(outcome.violations()));
    violations.sort(Comparator.comparingInt(Violation::sequence));
    List<Rule> unmet =
        outcomes.stream().filter(outcome -> !outcome.metACase()).map(Outcome::rule).toList();
    return new Conformance(rules, corpus.sequenceCount(), violations, unmet);
  }

  private Outcome check(Rule rule) {
    int[][] candidates = rule.nodes().stream().map(this::eventsOf).toArray(int[][]::new);
    return switch (rule.kind()) {
      case KNOWN -> new Outcome(rule, candidates[0].length > 0, List.of());
      case EVERY ->
          new Outcome(rule, candidates[rule.marked()].length > 0, withoutOwn(rule, candidates));
      // That a type is absent is all that a ban of one node asks for.
      case NEVER ->
          new Outcome(
              rule,
              candidates.length == 1 || Arrays.stream(candidates).allMatch(all -> all.length > 0),
              occurrences(rule, candidates));
    };
  }

  private List<Violation> occurrences(Rule rule, int[][] candidates) {
    List<Violation> found = new ArrayList<>();
    EpisodeMatcher matcher = new EpisodeMatcher(corpus, rule.arrows(), candidates);
    while (matcher.next()) {
      found.add(ViolationDiagnosis.forbidden(corpus, rule, matcher.events()));
      matcher.startAfter(endOfSequence(matcher.event(0)) - 1);
    }
    return found;
  }

  private List<Violation> withoutOwn(Rule rule, int[][] candidates) {
    List<Violation> found = new ArrayList<>();
    int end = 0;
    for (int event : OwnOccurrences.leftOver(corpus, rule, candidates)) {
      if (event >= end) {
        end = endOfSequence(event);
        int[][] local = within(candidates, corpus.start(corpus.sequenceOf(event)), end);
        if (!rule.typesRepeat() || !OwnOccurrences.existByTrial(corpus, rule, local)) {
          found.add(ViolationDiagnosis.lacking(corpus, rule, local));
        }
      }
    }
    return found;
  }

  private List<Violation> unknownTypes(List<Rule> rules) {
    Set<String> known =
        rules.stream()
            .filter(rule -> rule.kind() == Kind.KNOWN)
            .flatMap(rule -> rule.types().stream())
            .collect(Collectors.toSet());
    List<Violation> found = new ArrayList<>();
    for (int type = 0; type < eventsByType.length && !known.isEmpty(); type++) {
      if (!known.contains(corpus.alphabet().name(type))) {
        int end = 0;
        for (int event : eventsByType[type]) {
          if (event >= end) {
            end = endOfSequence(event);
            found.add(ViolationDiagnosis.unknown(corpus, event));
          }
        }
      }
    }
    return found;
  }

  private void requireClockIfTimed(Rule rule, RuleSet rules) {
    try {
      rule.arrows().forEach(arrow -> Ruler.of(corpus, arrow));
    } catch (EpisodesException e) {
      throw new EpisodesException(
          rules.name() + ", line " + rules.lineOf(rule).orElseThrow() + ": " + e.getMessage(), e);
    }
  }

  private int[] eventsOf(List<String> types) {
    return types.stream()
        .map(corpus.alphabet()::idOf)
        .filter(type -> type >= 0)
        .map(type -> eventsByType[type])
        .reduce(EventsBySequence::merge)
        .orElse(new int[0]);
  }

  private int endOfSequence(int event) {
    return corpus.end(corpus.sequenceOf(event));
  }

  private static int[][] within(int[][] candidates, int start, int end) {
    int[][] local = new int[candidates.length][];
    for (int node = 0; node < local.length; node++) {
      int[] all = candidates[node];
      int from = Gallop.toAtLeast(start, all, 0);
      local[node] = Arrays.copyOfRange(all, from, Gallop.toAtLeast(end, all, from));
    }
    return local;
  }
}
