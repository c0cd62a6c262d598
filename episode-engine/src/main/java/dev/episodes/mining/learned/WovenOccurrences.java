package dev.episodes.mining.learned;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Paired occurrences, woven into those of one longer episode.
 *
 * @param parts the items that give one occurrence each
 * @param steps where each node of the longer episode comes from
 * @param events its occurrences, one after the other
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record WovenOccurrences(List<Item> parts, List<Step> steps, int[] events) {
  /**
   * An item follows itself in an episode at most so many times. More is a loop, however regular.
   */
  private static final int LONGEST_RUN = 5;

  /** A node of a part. */
  record Step(int part, int node) {}

  static WovenOccurrences of(Lead lead, int[] guests) {
    return lead.host().id == lead.guest().id
        ? runs(lead.host(), guests)
        : pairs(lead.host(), lead.guest(), guests);
  }

  int count() {
    return events.length / steps.size();
  }

  /** Takes the pairs whose nodes lie in the order that most pairs have. */
  private static WovenOccurrences pairs(Item host, Item guest, int[] guests) {
    int[] hosts =
        IntStream.range(0, guests.length).filter(i -> guests[i] != EventCover.NONE).toArray();
    // Boyer and Moore's vote, which finds a majority if there is one.
    int leader = 0;
    for (int i = 0, votes = 0; i < hosts.length; i++) {
      leader = votes == 0 ? hosts[i] : leader;
      votes += isWovenAlike(host, guest, guests, leader, hosts[i]) ? 1 : -1;
    }
    List<Step> steps = new ArrayList<>();
    for (int h = 0, g = 0; h < host.size() || g < guest.size(); ) {
      boolean isHosts =
          g == guest.size()
              || (h < host.size()
                  && (hosts.length == 0 || host.event(leader, h) < guest.event(guests[leader], g)));
      steps.add(isHosts ? new Step(0, h++) : new Step(1, g++));
    }
    IntArrayList events = new IntArrayList(hosts.length * steps.size());
    for (int one : hosts) {
      if (isWovenAlike(host, guest, guests, leader, one)) {
        for (Step step : steps) {
          events.add(
              step.part() == 0
                  ? host.event(one, step.node())
                  : guest.event(guests[one], step.node()));
        }
      }
    }
    return new WovenOccurrences(List.of(host, guest), steps, events.toIntArray());
  }

  private static boolean isWovenAlike(Item host, Item guest, int[] guests, int one, int other) {
    for (int h = 0, g = 0; h < host.size() && g < guest.size(); ) {
      boolean isHosts = host.event(one, h) < guest.event(guests[one], g);
      if (isHosts != (host.event(other, h) < guest.event(guests[other], g))) {
        return false;
      }
      h += isHosts ? 1 : 0;
      g += isHosts ? 0 : 1;
    }
    return true;
  }

  /**
   * Takes the runs of an item that follows itself, if nearly all have one length: three replicas
   * are three steps, but retries, heartbeats and cycles are not unrolled.
   */
  private static WovenOccurrences runs(Item item, int[] next) {
    BitSet followers = new BitSet();
    Arrays.stream(next).filter(one -> one != EventCover.NONE).forEach(followers::set);
    int[] lengths = new int[next.length];
    int[] inRunsOf = new int[LONGEST_RUN + 1];
    int inRuns = 0;
    for (int first = followers.nextClearBit(0);
        first < next.length;
        first = followers.nextClearBit(first + 1)) {
      for (int one = first; one != EventCover.NONE; one = next[one]) {
        lengths[first]++;
      }
      if (lengths[first] > 1) {
        inRuns += lengths[first];
        inRunsOf[lengths[first] <= LONGEST_RUN ? lengths[first] : 0] += lengths[first];
      }
    }
    int length = 2;
    for (int other = 3; other <= LONGEST_RUN; other++) {
      length = inRunsOf[other] > inRunsOf[length] ? other : length;
    }
    IntArrayList events = new IntArrayList();
    for (int first = 0;
        first < next.length && inRunsOf[length] >= Merge.NEARLY_ALL * inRuns;
        first++) {
      for (int one = first; lengths[first] == length && one != EventCover.NONE; one = next[one]) {
        for (int node = 0; node < item.size(); node++) {
          events.add(item.event(one, node));
        }
      }
    }
    List<Step> steps =
        IntStream.range(0, length * item.size())
            .mapToObj(at -> new Step(at / item.size(), at % item.size()))
            .toList();
    return new WovenOccurrences(Collections.nCopies(length, item), steps, events.toIntArray());
  }
}
