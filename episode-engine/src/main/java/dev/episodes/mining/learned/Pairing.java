package dev.episodes.mining.learned;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Gives occurrences of a lead's host an occurrence of its guest each.
 *
 * <p>It starts with the lead's window, first come, first served. Then it widens the window ring by
 * ring, downwards and upwards, for the hosts and guests that are still free. So few are left by
 * then that chance seldom pairs them, and even a thin tail of delays stands out. A ring is kept if
 * it pairs clearly more than chance would.
 */
final class Pairing {
  /** A ring is this part of the window so far. */
  private static final int RING = 3;

  /** The natural logarithm of how much likelier than chance a ring's pairs must be. */
  private static final double LEAST_EVIDENCE = 2;

  /** Widening gives up at twice the distance of the last ring kept, and so many events more. */
  private static final int PATIENCE = 4;

  private final EventCover cover;
  private final Lead lead;
  private final int events;
  private final int[] guests;
  private final boolean[] taken;
  private int free;

  /** The hosts without a guest, in the order of their anchors. */
  private final Host[] open;

  private int openCount;
  private long least;
  private long most;

  // The rings since the last that was kept: the hosts that they paired, and the events looked at.
  private final IntArrayList pending = new IntArrayList();
  private double looked;
  private double distance;

  /** An occurrence of the host, with the event that delays count from and the events beyond. */
  private static final class Host {
    final int occurrence;
    final int anchor;
    final int room;

    /** How many of these events lie before the next ring upwards. */
    int passed;

    /** How many lie before the last ring downwards. */
    int below;

    Host(EventCover cover, Lead lead, int occurrence) {
      this.occurrence = occurrence;
      anchor = EventCover.anchor(lead.host(), occurrence, lead.gap());
      room = cover.room(lead.host(), occurrence, lead.gap());
      below = room;
    }
  }

  private Pairing(EventCover cover, Lead lead, int events) {
    this.events = events;
    this.cover = cover;
    this.lead = lead;
    guests = new int[lead.host().count()];
    Arrays.fill(guests, EventCover.NONE);
    free = lead.guest().count();
    taken = new boolean[free];
    open = new Host[guests.length];
    Arrays.setAll(open, occurrence -> new Host(cover, lead, occurrence));
    Arrays.sort(open, Comparator.comparingInt(host -> host.anchor));
    openCount = open.length;
    least = lead.least();
    most = lead.most();
  }

  /** Pairs the items of a lead, which stand among so many events. */
  static Pairing of(EventCover cover, Lead lead, int events) {
    Pairing pairing = new Pairing(cover, lead, events);
    pairing.pairWithin(lead.least(), lead.most());
    pairing.keep();
    pairing.widenDownwards();
    pairing.widenUpwards();
    return pairing;
  }

  /** Returns, for each occurrence of the host, that of the guest, or {@link EventCover#NONE}. */
  int[] guests() {
    return guests;
  }

  /** Counts the pairs with no other host between their two. */
  int countTurns() {
    Item host = lead.host();
    int turns = 0;
    for (int i = 0; i < guests.length; i++) {
      if (guests[i] != EventCover.NONE) {
        int guest = lead.guest().event(guests[i], 0);
        boolean isNext =
            lead.gap() == 0
                ? i == 0 || host.event(i - 1, 0) < guest
                : i + 1 == guests.length || host.event(i + 1, 0) > guest;
        turns += isNext ? 1 : 0;
      }
    }
    return turns;
  }

  /**
   * Counts, beyond chance, the hosts that have a guest within or beside them, but not in the usual
   * order. Beside is as far as a guest that was paired lies on average.
   *
   * @param inOrder how many pairs are in the usual order
   */
  double countRaces(int inOrder) {
    Item host = lead.host();
    Item guest = lead.guest();
    int paired = guests.length - openCount;
    long distances = 0;
    for (int i = 0; i < guests.length; i++) {
      distances +=
          guests[i] == EventCover.NONE
              ? 0
              : Math.abs(guest.event(guests[i], 0) - EventCover.anchor(host, i, lead.gap()));
    }
    int reach = (int) (distances / paired);
    double races = paired - inOrder;
    for (int i = 0; i < openCount; i++) {
      int one = open[i].occurrence;
      int from = host.event(one, 0) - Math.min(reach + guest.size() - 1, cover.room(host, one, 0));
      int to =
          host.event(one, host.size() - 1) + Math.min(reach, cover.room(host, one, host.size()));
      races += firstFree(guest.firstFrom(from, 0), to + 1) == EventCover.NONE ? 0 : 1;
      races -= Math.min(1, (to - from + 1.0 - host.size()) * free / events);
    }
    return races;
  }

  private void widenDownwards() {
    for (long edge = least; edge > 0 && free > 0; ) {
      long next = Math.max(0, edge - ring(edge, most));
      pairWithin(next, edge - 1);
      edge = next;
      if (beatsChance()) {
        keep();
        least = edge;
      }
    }
    undo();
  }

  private void widenUpwards() {
    double patience = Double.POSITIVE_INFINITY;
    double beyond = 0;
    for (long edge = most; edge < Long.MAX_VALUE && free > 0 && beyond < patience; ) {
      long next = edge + Math.min(Long.MAX_VALUE - edge, ring(least, edge));
      double before = looked;
      int hosts = pairWithin(edge + 1, next);
      if (hosts == 0) {
        break;
      }
      edge = next;
      if (beyond == 0) {
        patience = distance / hosts + PATIENCE;
      }
      beyond += (looked - before) / hosts;
      if (beatsChance()) {
        keep();
        beyond = 0;
      }
    }
    undo();
  }

  private long ring(long from, long to) {
    return Math.max(lead.ruler().resolution(), (to - from) / RING);
  }

  /** Pairs the free hosts at these delays, and returns how many had any event so far away. */
  private int pairWithin(long from, long to) {
    Item guest = lead.guest();
    int direction = lead.gap() == 0 ? -1 : 1;
    boolean isUpwards = from > most;
    int reaching = 0;
    int cursor = 0;
    distance = 0;
    for (int i = 0; i < openCount; i++) {
      Host host = open[i];
      if (guests[host.occurrence] != EventCover.NONE) {
        continue;
      }
      int near =
          isUpwards
              ? host.passed
              : lead.ruler().countWithin(host.anchor, direction, 0, host.below, from - 1);
      int far =
          to < least
              ? host.below
              : lead.ruler().countWithin(host.anchor, direction, near, host.room, to);
      host.below = near;
      host.passed = Math.max(host.passed, far);
      reaching += near < host.room ? 1 : 0;
      distance += near < host.room ? near : 0;
      if (far > near) {
        looked += far - near;
        int first = direction < 0 ? host.anchor - far : host.anchor + near + 1;
        cursor = guest.firstFrom(first, cursor);
        int found = firstFree(cursor, first + far - near);
        if (found != EventCover.NONE) {
          taken[found] = true;
          guests[host.occurrence] = found;
          pending.add(host.occurrence);
        }
      }
    }
    return reaching;
  }

  /** Returns the first free guest from one on that starts before an event, or none. */
  private int firstFree(int from, int end) {
    for (int at = from; at < taken.length && lead.guest().event(at, 0) < end; at++) {
      if (!taken[at]) {
        return at;
      }
    }
    return EventCover.NONE;
  }

  private boolean beatsChance() {
    int pairs = pending.size();
    double chance = looked * free / events;
    return pairs > 2 * chance
        && pairs * StrictMath.log(pairs / chance) - (pairs - chance) > LEAST_EVIDENCE;
  }

  private void keep() {
    free -= pending.size();
    pending.clear();
    looked = 0;
    int still = 0;
    for (int i = 0; i < openCount; i++) {
      if (guests[open[i].occurrence] == EventCover.NONE) {
        open[still++] = open[i];
      }
    }
    openCount = still;
  }

  private void undo() {
    for (int i = 0; i < pending.size(); i++) {
      taken[guests[pending.getInt(i)]] = false;
      guests[pending.getInt(i)] = EventCover.NONE;
    }
    pending.clear();
    looked = 0;
  }
}
