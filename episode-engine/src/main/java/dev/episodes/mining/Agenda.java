package dev.episodes.mining;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * The types whose paths must be followed in the next round. At first that is all of them.
 *
 * <p>A type without a candidate sleeps on the events of its path. While none of these is deleted,
 * the path keeps its frequencies and its rivals can only lose, so there is still no candidate.
 */
final class Agenda {
  private final BitSet due = new BitSet();

  // A linked list of sleepers for each event. Link 0 ends a list.
  private final int[] firstLink;
  private final IntArrayList nextLink = IntArrayList.of(0);
  private final IntArrayList sleeper = IntArrayList.of(0);

  Agenda(int eventCount, int typeCount) {
    firstLink = new int[eventCount];
    due.set(0, typeCount);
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
      nextLink.add(firstLink[event]);
      firstLink[event] = sleeper.size();
      sleeper.add(type);
    }
  }

  void deleted(int event) {
    for (int link = firstLink[event]; link != 0; link = nextLink.getInt(link)) {
      wake(sleeper.getInt(link));
    }
  }
}
