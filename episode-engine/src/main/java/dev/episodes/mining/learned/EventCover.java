package dev.episodes.mining.learned;

import dev.episodes.sequence.Corpus;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The state of the search: each event is in exactly one occurrence of one item, and no two items
 * have the same types.
 */
final class EventCover {
  static final int NONE = -1;

  final Corpus corpus;

  /** For each event, the id of the item whose occurrence starts there, or {@link #NONE}. */
  final int[] starting;

  /** The same for occurrences that end there. */
  final int[] ending;

  private final int[] sequences;
  private final List<Item> items = new ArrayList<>();
  private final Map<IntList, Item> episodes = new HashMap<>();

  /** Starts with an item for each type, whose id is the type's. */
  EventCover(Corpus corpus) {
    this.corpus = corpus;
    starting = new int[corpus.eventCount()];
    Arrays.setAll(starting, corpus::type);
    ending = starting.clone();
    sequences = new int[corpus.eventCount()];
    for (int s = 0; s < corpus.sequenceCount(); s++) {
      Arrays.fill(sequences, corpus.start(s), corpus.end(s), s);
    }
    for (int[] events : corpus.eventsByType()) {
      items.add(new Item(items.size(), IntList.of(items.size()), events, new double[0]));
    }
  }

  /** Returns all items that there ever were, by id. */
  List<Item> items() {
    return items;
  }

  /**
   * Counts the events that lie beyond a gap of an occurrence. Gap 0 is before its first node, and
   * reaches back to the start of the sequence; the last is after its last node.
   */
  int room(Item item, int occurrence, int gap) {
    int anchor = anchor(item, occurrence, gap);
    if (gap == 0) {
      return anchor - corpus.start(sequences[anchor]);
    }
    return (gap == item.size() ? corpus.end(sequences[anchor]) : item.event(occurrence, gap))
        - anchor
        - 1;
  }

  /** Returns the event from which delays into a gap are measured. */
  static int anchor(Item item, int occurrence, int gap) {
    return item.event(occurrence, Math.max(0, gap - 1));
  }

  /** Moves the events of a merge from its parts to the item of its types, and returns that. */
  Item apply(Merge merge) {
    int size = merge.types().size();
    Item whole = episodes.get(merge.types());
    if (whole == null) {
      whole = new Item(items.size(), merge.types(), new int[0], merge.pointerBits());
      items.add(whole);
      episodes.put(whole.types, whole);
    }
    int[] events = merge.events();
    for (int i = 0; i < events.length; i++) {
      starting[events[i]] = i % size == 0 ? whole.id : NONE;
      ending[events[i]] = i % size == size - 1 ? whole.id : NONE;
    }
    merge.parts().stream()
        .distinct()
        .forEach(part -> part.retain(start -> starting[start] == part.id));
    whole.add(events);
    return whole;
  }
}
