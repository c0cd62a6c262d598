package dev.episodes.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Parts the types into those that go together, whose rules then share a heading in the file. */
final class StepGroups {
  private StepGroups() {}

  /**
   * Joins types that are linked one to one, and a lone type with its partner. All come in order.
   */
  static Collection<List<Integer>> of(
      int typeCount, List<Link> links, Predicate<Link> isBalanced, Comparator<Integer> order) {
    int[] groups = IntStream.range(0, typeCount).toArray();
    for (Link link : links) {
      if (!link.hasChoice() && isBalanced.test(link)) {
        join(groups, link.marked().get(0), link.partners().get(0));
      }
    }
    for (Link link : links) {
      for (int type : link.marked()) {
        if (Arrays.stream(groups).filter(group -> group == groups[type]).count() == 1) {
          join(groups, type, Collections.min(link.partners(), order));
        }
      }
    }
    Map<Integer, List<Integer>> members = new LinkedHashMap<>();
    IntStream.range(0, typeCount)
        .boxed()
        .sorted(order)
        .forEach(type -> members.computeIfAbsent(groups[type], key -> new ArrayList<>()).add(type));
    return members.values();
  }

  private static void join(int[] groups, int one, int other) {
    int from = groups[one];
    int to = groups[other];
    Arrays.setAll(groups, type -> groups[type] == from ? to : groups[type]);
  }
}
