package dev.episodes.mining;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * The types whose paths must be followed in the next round.
 *
 * <p>A type without a candidate sleeps on the events of its path. While none of these is deleted,
 * the path keeps its frequencies and its rivals can only lose, so there is still no candidate.
 */
final class DueTypes {
  private final BitSet due = new BitSet();

  // A linked list of sleepers for each watched event. Link 0 ends a list.
  private final BitSet watched;
  private final Int2IntOpenHashMap firstLink = new Int2IntOpenHashMap();
  private final IntArrayList nextLink = IntArrayList.of(0);
  private final IntArrayList sleeper = IntArrayList.of(0);

  DueTypes(int eventCount) {
    watched = new BitSet(eventCount);
  }

  /** Returns the due types, ascending, and clears them. */
  int[] takeDue() {
    int[] types = new int[due.cardinality()];
    for (int i = 0, type = -1; i < types.length; i++) {
      type = due.nextSetBit(type + 1);
      types[i] = type;
    }
    due.clear();
    return types;
  }

  void wake(int type) {
    due.set(type);
  }

  void sleep(int type, IntArrayList events) {
    for (int i = 0; i < events.size(); i++) {
      int event = events.getInt(i);
      watched.set(event);
      nextLink.add(firstLink.put(event, sleeper.size()));
      sleeper.add(type);
    }
  }

  void deleted(int event) {
    for (int link = watched.get(event) ? firstLink.get(event) : 0;
        link != 0;
        link = nextLink.getInt(link)) {
      wake(sleeper.getInt(link));
    }
  }
}
