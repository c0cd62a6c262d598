package dev.episodes.mining;

import dev.episodes.episode.Episode;
import dev.episodes.episode.Frequency;
import dev.episodes.sequence.Corpus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The search as the manual words it, on sets of events, with no saving of any kind. */
final class BruteForceMiner {
  private final MiningSettings settings;
  private final List<String> types;
  private final Set<Event> events = new LinkedHashSet<>();

  private record Event(int sequence, long tick, String type) {}

  private record Offer(Episode episode, List<List<Event>> occurrences) {
    long score() {
      return (long) occurrences.size() * episode.size()
          - (2L * episode.size() + 1 + occurrences.size());
    }

    Set<Event> covered() {
      return occurrences.stream().flatMap(List::stream).collect(Collectors.toSet());
    }
  }

  BruteForceMiner(Corpus corpus, MiningSettings settings) {
    this.settings = settings;
    types = corpus.alphabet().names();
    for (int event = 0; event < corpus.eventCount(); event++) {
      events.add(new Event(corpus.sequenceOf(event), corpus.tick(event), corpus.typeName(event)));
    }
  }

  /** Returns, for each episode: its notation, frequency, overlap score and round. */
  List<List<Object>> mine() {
    List<List<Object>> rows = new ArrayList<>();
    for (int round = 1, before = -1; rows.size() > before; round++) {
      before = rows.size();
      List<Offer> offers =
          new ArrayList<>(types.stream().flatMap(type -> candidate(type).stream()).toList());
      List<Offer> taken = new ArrayList<>();
      while (!offers.isEmpty() && rows.size() < settings.maxEpisodes()) {
        Offer best =
            Collections.max(offers, Comparator.comparingLong(offer -> overlapScore(offer, taken)));
        if (overlapScore(best, taken) <= 0) {
          break;
        }
        rows.add(
            List.of(best.episode(), best.occurrences().size(), overlapScore(best, taken), round));
        offers.remove(best);
        taken.add(best);
      }
      taken.forEach(offer -> events.removeAll(offer.covered()));
    }
    return rows;
  }

  private static long overlapScore(Offer offer, List<Offer> taken) {
    return offer.score()
        - taken.stream()
            .mapToLong(other -> other.covered().stream().filter(offer.covered()::contains).count())
            .sum();
  }

  private Optional<Offer> candidate(String first) {
    List<Offer> path = new ArrayList<>(List.of(count(Episode.of(first))));
    while (path.size() < settings.maxLength()) {
      Episode prefix = path.get(path.size() - 1).episode();
      Offer best = new Offer(prefix, List.of());
      for (int gap = 1; gap <= settings.maxGap(); gap++) {
        for (String type : types) {
          if (!prefix.types().contains(type)) {
            Offer longer = count(new Episode(plus(prefix.types(), type), plus(prefix.gaps(), gap)));
            best = longer.occurrences().size() > best.occurrences().size() ? longer : best;
          }
        }
      }
      if (best.occurrences().size() < 3) {
        break;
      }
      path.add(best);
    }
    return Optional.of(Collections.max(path, Comparator.comparingLong(Offer::score)))
        .filter(offer -> offer.score() > 0);
  }

  private Offer count(Episode episode) {
    List<List<Event>> counted = new ArrayList<>();
    Event lastEnd = null;
    for (Event start : events) {
      if (!start.type().equals(episode.types().get(0))) {
        continue;
      }
      List<Event> occurrence = new ArrayList<>(List.of(start));
      for (int node = 1; node < episode.size(); node++) {
        occurrence.add(
            new Event(
                start.sequence(),
                occurrence.get(node - 1).tick() + episode.gaps().get(node - 1),
                episode.types().get(node)));
      }
      boolean overlaps =
          lastEnd != null
              && lastEnd.sequence() == start.sequence()
              && lastEnd.tick() >= start.tick();
      if (events.containsAll(occurrence)
          && (!overlaps || settings.frequency() == Frequency.DISTINCT)) {
        counted.add(occurrence);
        lastEnd = occurrence.get(episode.size() - 1);
      }
    }
    return new Offer(episode, counted);
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
