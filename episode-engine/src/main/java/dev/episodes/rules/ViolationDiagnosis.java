package dev.episodes.rules;

import dev.episodes.episode.Arrow;
import dev.episodes.episode.EpisodeMatcher;
import dev.episodes.episode.Ruler;
import dev.episodes.episode.Timing;
import dev.episodes.internal.Gallop;
import dev.episodes.internal.Texts;
import dev.episodes.sequence.Corpus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the event to blame when a sequence breaks a rule, and says what is wrong with it. */
final class ViolationDiagnosis {
  private ViolationDiagnosis() {}

  static Violation unknown(Corpus corpus, int event) {
    Rule lacking = Rule.known(corpus.typeName(event));
    return new Violation(
        corpus, lacking, "the type " + name(corpus, event) + " is not known", event, event);
  }

  static Violation forbidden(Corpus corpus, Rule rule, int[] events) {
    String found =
        Arrays.stream(events)
            .mapToObj(event -> name(corpus, event))
            .collect(Collectors.joining(", then "));
    return new Violation(corpus, rule, "found " + found, events[events.length - 1], events);
  }

  /** Blames the side of the marked node that fails by itself, or else the whole rule. */
  static Violation lacking(Corpus corpus, Rule rule, int[][] candidates) {
    return onOneSide(corpus, rule, candidates, 0, rule.marked() + 1)
        .or(() -> onOneSide(corpus, rule, candidates, rule.marked(), candidates.length))
        .orElseGet(
            () -> {
              int event = OwnOccurrences.leftOver(corpus, rule, candidates)[0];
              String message = "this " + name(corpus, event) + " is in no occurrence of its own";
              return new Violation(corpus, rule, message, event, event);
            });
  }

  private static Optional<Violation> onOneSide(
      Corpus corpus, Rule rule, int[][] all, int from, int to) {
    Rule side = rule.slice(from, to);
    int[][] candidates = Arrays.copyOfRange(all, from, to);
    int[] left = OwnOccurrences.leftOver(corpus, side, candidates);
    if (left.length == 0) {
      return Optional.empty();
    }
    boolean looksAhead = side.marked() == 0;
    int event = looksAhead ? whereTheLagBegan(corpus, side, candidates, left[0]) : left[0];

    boolean isInOrder =
        OwnOccurrences.leftOver(corpus, side.withoutRanges(), candidates).length == 0;
    if (isInOrder) {
      int[] partners = candidates[looksAhead ? 1 : side.marked() - 1];
      int after = Gallop.toAtLeast(looksAhead ? event + 1 : event, partners, 0);
      int first = looksAhead ? event : partners[after - 1];
      int second = looksAhead ? partners[after] : event;
      Arrow arrow = side.arrows().get(looksAhead ? 0 : side.marked() - 1);
      if (!Ruler.fits(corpus, first, arrow, second)) {
        String message = outOfRange(corpus, first, arrow, second);
        return Optional.of(new Violation(corpus, rule, message, second, first, second));
      }
    }
    String message =
        Texts.format(
            "this %s is not %s by its own %s%s",
            name(corpus, event),
            looksAhead ? "followed" : "preceded",
            looksAhead
                ? RuleNotation.write(rule, from + 1, to)
                : RuleNotation.write(rule, 0, to - 1),
            isInOrder ? ", at the distance that the rule gives" : "");
    return Optional.of(new Violation(corpus, rule, message, event, event));
  }

  /**
   * When one event's follower is lost, it takes the next one's, and so on, and the last is left
   * over. This goes back to the first.
   */
  private static int whereTheLagBegan(Corpus corpus, Rule side, int[][] candidates, int leftOver) {
    List<int[]> earlier = new ArrayList<>();
    EpisodeMatcher matcher = new EpisodeMatcher(corpus, side.arrows(), candidates);
    boolean typesRepeat = side.typesRepeat();
    while (matcher.next() && matcher.event(0) < leftOver) {
      earlier.add(matcher.events());
      matcher.useUp(typesRepeat);
    }
    int blamed = leftOver;
    for (int i = earlier.size() - 1;
        i >= 0 && Ruler.fits(corpus, blamed, side.arrows().get(0), earlier.get(i)[1]);
        i--) {
      blamed = earlier.get(i)[0];
    }
    return blamed;
  }

  private static String outOfRange(Corpus corpus, int first, Arrow arrow, int second) {
    long delay = Ruler.of(corpus, arrow).delay(first, second);
    return Texts.format(
        "this %s came %s after %s, where the rule allows %s",
        name(corpus, second), amount(arrow, delay), name(corpus, first), arrow.label());
  }

  /** Writes a delay in the measure of an arrow. */
  static String amount(Arrow arrow, long delay) {
    return arrow.measure() == Arrow.Measure.CLOCK
        ? Timing.format(Duration.ofNanos(delay))
        : Texts.count(delay, "tick");
  }

  private static String name(Corpus corpus, int event) {
    return RuleNotation.write(corpus.typeName(event));
  }
}
