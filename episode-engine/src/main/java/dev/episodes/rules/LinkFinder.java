package dev.episodes.rules;

import dev.episodes.rules.Link.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds what always follows and what always comes first: single types, and the arms of branches.
 */
final class LinkFinder {
  static final int MOST_ARMS = 8;
  private static final int TRIALS_PER_BRANCH = 100;
  private static final double RARE_ARMS_SHARE = 0.1;

  private final GoodRuns runs;
  private final Map<Link, LinkTally> trusted = new LinkedHashMap<>();

  /** For a side and a type, those that always have it there, but not it them: the possible arms. */
  private final Map<Trunk, List<Integer>> dependants = new HashMap<>();

  private int trials;

  private record Trunk(int type, Side side) {}

  LinkFinder(GoodRuns runs) {
    this.runs = runs;
  }

  /** Returns the links that hold, and not by luck. */
  Map<Link, LinkTally> links() {
    return trusted;
  }

  /** Finds the links from one type to single others. */
  void addPairs(CoOccurrences coOccurrences) {
    int type = coOccurrences.type();
    int least = Math.max(1, runs.of(type).visits() - runs.outliers());
    List<Integer> alwaysThere =
        IntStream.range(0, runs.typeCount())
            .filter(other -> other != type && coOccurrences.with(other) >= least)
            .boxed()
            .sorted(Comparator.comparingInt(other -> runs.of(other).visits()))
            .toList();
    for (int partner : alwaysThere) {
      for (Side side : Side.values()) {
        Link link = new Link(List.of(type), side, List.of(partner));
        LinkTally tally = LinkTally.of(runs, link).orElse(null);
        if (tally == null) {
          continue;
        }
        if (!tally.isBalanced()) {
          dependantsOf(partner, side).add(type);
        }
        if (tally.orderPValue().isUnlikely()
            && (tally.isTied()
                || (tally.repeatPValue().isUnlikely()
                    && isNeverWithout(coOccurrences, partner, alwaysThere)))) {
          trusted.put(link, tally);
        }
      }
    }
  }

  /** Finds for each type the nearest branch after it and before it: arms that add up to it. */
  void addBranches(Comparator<Integer> order) {
    for (int type = 0; type < runs.typeCount(); type++) {
      for (Side side : Side.values()) {
        List<Integer> nearestFirst = new ArrayList<>();
        dependantsOf(type, side).stream()
            .sorted(side == Side.BEFORE ? order : order.reversed())
            .filter(
                arm ->
                    nearestFirst.stream()
                        .noneMatch(same -> runs.of(same).countsEqual(runs.of(arm))))
            .forEachOrdered(nearestFirst::add);
        trials = 0;
        complete(new Link(List.of(), side, List.of(type)), nearestFirst).ifPresent(this::addBranch);
      }
    }
  }

  /**
   * Whether it is more than luck that a type never came without a partner. It is compared with the
   * narrowest group of sequences that takes in its own and that can lack the partner: that ten
   * retried orders were all shipped says little if nine in ten of all orders are.
   */
  private boolean isNeverWithout(
      CoOccurrences coOccurrences, int partner, List<Integer> narrowestFirst) {
    int own = runs.of(coOccurrences.type()).visits();
    int group = runs.corpus().sequenceCount();
    // Sequences that lack all of its several companions are of another kind, such as start-up
    // lines.
    int lacking = narrowestFirst.size() > 1 ? 0 : group - runs.of(partner).visits();
    for (int wider : narrowestFirst) {
      int size = runs.of(wider).visits();
      int without = size > own ? size - runs.of(wider).sharedWith(runs.of(partner)) : 0;
      if (without > runs.outliers()) {
        group = size;
        lacking = without;
        break;
      }
    }
    int broken = own - coOccurrences.with(partner);
    return lacking <= runs.outliers()
        || PValue.apart(own - broken, lacking, group)
            .allowing(broken, own)
            .isUnlikelyAmong(runs.typeCount());
  }

  /** Adds arms to a link until it is balanced, and goes back if it cannot be. */
  private Optional<Link> complete(Link partial, List<Integer> arms) {
    for (int i = 0;
        i < arms.size() && partial.marked().size() < MOST_ARMS && trials++ < TRIALS_PER_BRANCH;
        i++) {
      List<Integer> more = new ArrayList<>(partial.marked());
      more.add(arms.get(i));
      Link link = new Link(more, partial.side(), partial.partners());
      List<Integer> rest = arms.subList(i + 1, arms.size());
      Optional<Link> whole =
          LinkTally.of(runs, link)
              .flatMap(tally -> tally.isBalanced() ? Optional.of(link) : complete(link, rest));
      if (whole.isPresent()) {
        return whole;
      }
    }
    return Optional.empty();
  }

  /**
   * That one of the arms is taken rests on all cases; that an arm needs the trunk, on its own. Rare
   * types can be picked to add up to anything, so several of them may only fill a small gap.
   */
  private void addBranch(Link fromArms) {
    int[] rareArms =
        fromArms.marked().stream()
            .mapToInt(arm -> runs.of(arm).events().length)
            .filter(count -> count < PValue.FEWEST_CASES)
            .toArray();
    int cases = runs.of(fromArms.partners()).events().length;
    if (rareArms.length <= 1 || IntStream.of(rareArms).sum() <= RARE_ARMS_SHARE * cases) {
      addIfOrdered(fromArms.mirrored());
    }
    if (rareArms.length == 0) {
      addIfOrdered(fromArms);
    }
  }

  private void addIfOrdered(Link link) {
    LinkTally.of(runs, link)
        .filter(tally -> tally.orderPValue().isUnlikelyAmong(trials))
        .ifPresent(tally -> trusted.put(link, tally));
  }

  private List<Integer> dependantsOf(int type, Side side) {
    return dependants.computeIfAbsent(new Trunk(type, side), key -> new ArrayList<>());
  }
}
