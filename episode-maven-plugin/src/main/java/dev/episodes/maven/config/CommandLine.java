package dev.episodes.maven.config;

import dev.episodes.internal.Texts;
import dev.episodes.sequence.EpisodesException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;

/**
 * The {@code -Depisodes.<parameter>} options, which beat the POM. A {@code name} picks one of the
 * POM's corpora, or brings a corpus of its own.
 */
record CommandLine(Map<String, String> values) {
  static CommandLine of(MavenSession session, ParameterNames names) {
    return new CommandLine(
        Configuration.overlay(
            names.valuesIn(session.getSystemProperties()),
            names.valuesIn(session.getUserProperties())));
  }

  /** Whether it says where the corpus is. */
  boolean setsCorpus() {
    return values.containsKey(ParameterNames.CORPUS);
  }

  /** Whether it names a corpus that is none of these. */
  boolean namesNoneOf(List<ConfiguredCorpus> declared) {
    String picked = values.get(ParameterNames.NAME);
    return picked != null && !namesOf(declared).contains(picked);
  }

  /**
   * Picks among the corpora of a goal, and changes them.
   *
   * @param declared all corpora of the POM
   * @param unnamed what a new corpus starts from, if the goal has several
   */
  List<ConfiguredCorpus> applyTo(
      List<ConfiguredCorpus> corpora, List<ConfiguredCorpus> declared, ConfiguredCorpus unnamed) {
    requireOneMeaning(declared);
    String picked = values.get(ParameterNames.NAME);
    Stream<ConfiguredCorpus> chosen;
    if (namesNoneOf(declared)) {
      chosen = namesOf(corpora).size() == 1 ? corpora.stream() : Stream.of(unnamed);
    } else {
      chosen = corpora.stream().filter(corpus -> picked == null || corpus.name().equals(picked));
    }
    return chosen.map(corpus -> corpus.with(Map.of(), values)).toList();
  }

  private void requireOneMeaning(List<ConfiguredCorpus> declared) {
    String picked = values.get(ParameterNames.NAME);
    List<String> names = namesOf(declared);
    if (picked == null && setsCorpus() && names.size() > 1) {
      throw new EpisodesException(
          "The POM has several corpora, so -Depisodes.corpus needs a -Depisodes.name: a new one, or one of "
              + String.join(", ", names)
              + ".");
    }
    if (namesNoneOf(declared)
        && !setsCorpus()
        && declared.stream().anyMatch(corpus -> corpus.values().containsKey(ParameterNames.NAME))) {
      throw new EpisodesException(
          Texts.format(
              "The POM has no corpus named %s. Set name to one of: %s.",
              Texts.quote(String.valueOf(picked)), String.join(", ", names)));
    }
  }

  private static List<String> namesOf(List<ConfiguredCorpus> corpora) {
    return corpora.stream().map(ConfiguredCorpus::name).distinct().sorted().toList();
  }
}
