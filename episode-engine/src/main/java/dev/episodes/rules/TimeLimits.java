package dev.episodes.rules;

import dev.episodes.episode.Ruler;
import dev.episodes.rules.Link.Side;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.EpisodesException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Chooses the links that get a time limit, so that each step has one that would notice it slow. */
final class TimeLimits {
  /** A limit that is so many times a step's own delay is mostly other steps'. */
  private static final double TOO_WIDE = 9;

  /** A further rule must narrow the limit by this factor. */
  private static final double LEAST_GAIN = 1.2;

  private TimeLimits() {}

  static void requireTimes(Corpus corpus) {
    if (Ruler.of(corpus).countsPlaces()) {
      throw new EpisodesException(
          "timing is set, but the corpus has no clock times. Read its times as dates with timeColumn and timeFormat, give a tick if they are plain numbers, or turn timing off.");
    }
  }

  /**
   * Returns the delays of the links to time, some of which may be new.
   *
   * @param needed the links that no others imply
   * @param all every link that is trusted
   */
  static Map<Link, LinkDelays> of(GoodRuns runs, Collection<Link> needed, Collection<Link> all) {
    Map<Link, LinkDelays> timed = new LinkedHashMap<>();
    needed.stream()
        .filter(link -> link.side() == Side.BEFORE)
        .forEach(link -> LinkDelays.of(runs, link).ifPresent(delays -> timed.put(link, delays)));
    // Only a type with a link is known not to follow itself.
    all.stream()
        .filter(link -> link.side() == Side.BEFORE)
        .flatMap(link -> link.marked().stream())
        .distinct()
        .forEach(type -> narrow(runs, type, timed));
    List<Integer> covered =
        timed.keySet().stream().flatMap(link -> link.marked().stream()).toList();
    needed.stream()
        .filter(link -> link.side() == Side.AFTER && !covered.containsAll(link.partners()))
        .forEach(link -> LinkDelays.of(runs, link).ifPresent(delays -> timed.put(link, delays)));
    return timed;
  }

  /** After a race, a loop or a slower arm, a step is timed from whatever came just before it. */
  private static void narrow(GoodRuns runs, int type, Map<Link, LinkDelays> timed) {
    Corpus corpus = runs.corpus();
    EventsBySequence own = runs.of(type);
    List<Integer> justBefore =
        IntStream.range(0, own.visits())
            .flatMap(
                visit ->
                    IntStream.range(0, own.count(visit))
                        .map(index -> own.event(visit, index))
                        .filter(event -> event > corpus.start(own.sequence(visit))))
            .map(event -> corpus.type(event - 1))
            .distinct()
            .boxed()
            .toList();
    if (justBefore.size() > LinkFinder.MOST_ARMS || justBefore.contains(type)) {
      return;
    }
    long limit =
        timed.entrySet().stream()
            .filter(entry -> entry.getKey().marked().contains(type))
            .mapToLong(entry -> entry.getValue().limit().most())
            .min()
            .orElse(Long.MAX_VALUE);
    Link direct = new Link(List.of(type), Side.BEFORE, justBefore);
    Optional<LinkDelays> delays =
        LinkDelays.of(runs, direct)
            .filter(
                found ->
                    limit > TOO_WIDE * found.quantile(0.75)
                        && limit > LEAST_GAIN * found.limit().most());
    if (delays.isPresent()) {
      timed.keySet().removeIf(link -> link.marked().equals(direct.marked()));
      timed.put(direct, delays.get());
    }
  }
}
