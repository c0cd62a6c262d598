package dev.episodes.mining.learned;

import dev.episodes.encoding.bits.BitCode;
import dev.episodes.encoding.bits.Bits;
import dev.episodes.encoding.bits.PointerCode;
import dev.episodes.episode.Ruler;
import dev.episodes.mining.learned.WovenOccurrences.Step;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The joining of a lead's items, with the bits that it saves.
 *
 * <p>To shorten the code is necessary, but in a large corpus every faint tendency does that. A
 * merge must also read as a step of a workflow; {@link #readsAsAStep} says when it does.
 *
 * @param pointerBits what each arrow's pointer costs an occurrence
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record Merge(List<Item> parts, IntList types, int[] events, double[] pointerBits, double saving) {
  static final int LEAST_COUNT = 3;
  static final double NEARLY_ALL = 0.8;
  private static final int SAMPLE = 1_800;
  private static final int STRETCHES = 3;

  /**
   * A pair may be shared by several episodes, as a type may, if each takes this much of it. A
   * longer episode is not split for a sequel: that is a branch, which the map shows.
   */
  private static final double SHARE_OF_A_PAIR = 0.3;

  /** Returns the merge that a lead gives now, if it is worth making. */
  static Optional<Merge> of(EventCover cover, Lead lead, int maxLength) {
    return among(cover.corpus.eventCount(), cover, lead, maxLength);
  }

  /**
   * Returns about what a lead's merge saves, or -1 if it is not worth making. A common host is
   * judged by a few stretches of the corpus. As they may be untypical, it gives no less than 0.
   */
  static double estimate(EventCover cover, Lead lead, int maxLength) {
    Item host = lead.host();
    if (host.count() <= SAMPLE) {
      return of(cover, lead, maxLength).map(Merge::saving).orElse(-1.0);
    }
    int length = SAMPLE / STRETCHES;
    double scale = (double) host.count() / length;
    double sum = 0;
    for (int stretch = 0; stretch < STRETCHES; stretch++) {
      int first = (host.count() / STRETCHES) * stretch;
      Lead part = lead.within(host.event(first, 0), host.event(first + length, 0));
      int own = length * host.size() + part.guest().count() * part.guest().size();
      sum +=
          among(Math.max(own, (int) (cover.corpus.eventCount() / scale)), cover, part, maxLength)
              .map(Merge::saving)
              .orElse(0.0);
    }
    return sum * scale / STRETCHES;
  }

  /** Judges a lead as if the corpus had so many events. */
  private static Optional<Merge> among(int events, EventCover cover, Lead lead, int maxLength) {
    if (!couldJoin(lead.host(), lead.guest())) {
      return Optional.empty();
    }
    Pairing pairing = Pairing.of(cover, lead, events);
    WovenOccurrences weave = WovenOccurrences.of(lead, pairing.guests());
    if (weave.steps().size() > maxLength || !readsAsAStep(lead, pairing, weave.count())) {
      return Optional.empty();
    }
    Merge merge = priced(cover, weave, events);
    // A link that holds for few occurrences of either side must at least be a telling one.
    boolean isUsual = 2 * weave.count() >= lead.support();
    return merge.saving() > (isUsual ? 0 : weave.count()) ? Optional.of(merge) : Optional.empty();
  }

  /** Whether two items have enough occurrences for each other. */
  static boolean couldJoin(Item one, Item other) {
    int most = Math.min(one.count(), other.count());
    return most >= LEAST_COUNT && most >= needed(one, other) && most >= needed(other, one);
  }

  /** Returns how many occurrences of an item must go into a merge with another. */
  private static double needed(Item item, Item other) {
    if (item.isSingle() || item.id == other.id) {
      return 0;
    }
    // Taking a type again unrolls a loop, unless it is the rule.
    boolean repeats = item.size() >= other.size() && !Collections.disjoint(item.types, other.types);
    return item.count() * (repeats || item.size() > 2 ? NEARLY_ALL : SHARE_OF_A_PAIR);
  }

  /**
   * Enough occurrences of both items take part, and the two have an order. They have none if the
   * guest is as common on the other side, unless they take turns; nor if it races with the host.
   */
  private static boolean readsAsAStep(Lead lead, Pairing pairing, int count) {
    Item host = lead.host();
    Item guest = lead.guest();
    if (count < LEAST_COUNT || count < needed(host, guest) || count < needed(guest, host)) {
      return false;
    }
    if (host.id == guest.id) {
      return true;
    }
    if (lead.isMirrored()
        && pairing.countTurns() < NEARLY_ALL * Math.max(host.count(), guest.count())) {
      return false;
    }
    return count >= NEARLY_ALL * host.count()
        || pairing.countRaces(count) < (1 - NEARLY_ALL) * count;
  }

  /**
   * Prices the merge as if the table had no other rows than its parts. Arrows that the parts
   * already have are taken to cost an occurrence what they did.
   */
  private static Merge priced(EventCover cover, WovenOccurrences weave, int events) {
    List<Item> parts = weave.parts();
    List<Step> steps = weave.steps();
    int count = weave.count();
    int names = events;
    double saving = 0;
    for (Item part : parts.stream().distinct().toList()) {
      names -= part.count() * (part.size() - 1);
      saving -= BitCode.namesLost(part.count(), count * Collections.frequency(parts, part));
    }
    saving += BitCode.namesSaved(names, count, parts.size());
    Ruler ruler = Ruler.of(cover.corpus);
    IntList types = new IntArrayList();
    double[] pointerBits = new double[steps.size() - 1];
    for (int node = 0; node < steps.size(); node++) {
      Step step = steps.get(node);
      Item part = parts.get(step.part());
      types.add(part.types.getInt(step.node()));
      if (part.isSingle()) {
        saving -= Bits.ofChoice(cover.corpus.alphabet().size());
      }
      double before = step.node() == 0 ? 0 : part.pointerBits[step.node() - 1];
      if (node > 0 && steps.get(node - 1).part() == step.part()) {
        pointerBits[node - 1] = before;
      } else if (node > 0) {
        long least = ArrowRanges.hull(ruler, weave.events(), steps.size(), node).least();
        double bits =
            PointerCode.bits(ruler, least, weave.events(), steps.size(), node, event -> event);
        pointerBits[node - 1] = bits / count;
        saving -= bits - before * count;
      }
    }
    return new Merge(parts, types, weave.events(), pointerBits, saving);
  }
}
