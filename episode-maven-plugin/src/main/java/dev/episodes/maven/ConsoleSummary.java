package dev.episodes.maven;

import dev.episodes.Findings;
import dev.episodes.episode.Episode;
import dev.episodes.internal.Texts;
import dev.episodes.sequence.Corpus;
import org.apache.maven.plugin.logging.Log;

/** The few lines in which the build's log says what was mined. */
final class ConsoleSummary {
  private static final int TOP_EPISODES = 5;
  private static final int LINE = 200;
  private static final int LONGEST_TYPE = 40;

  private ConsoleSummary() {}

  static void log(Findings findings, Log log) {
    Corpus corpus = findings.corpus();
    log.info(
        Texts.format(
            "%s of %s in %s",
            Texts.count(corpus.eventCount(), "event"),
            Texts.count(corpus.alphabet().size(), "type"),
            Texts.count(corpus.sequenceCount(), "sequence")));
    log.info(
        Texts.format(
            "%s, %,d of them significant (p <= %s); encoded length %,d of %,d units; %s",
            Texts.count(findings.episodes().size(), "episode"),
            findings.significantCount(),
            findings.significanceLevel(),
            findings.table().length(),
            findings.table().trivialLength(),
            findings.dictionary()));
    findings.episodes().stream()
        .limit(TOP_EPISODES)
        .forEach(
            row -> log.info(Texts.format("%,8d x  %s", row.frequency(), brief(row.episode()))));
    if (findings.episodes().isEmpty()) {
      log.warn(
          findings.settings().mining().significance().isPresent()
              ? "No episode is more frequent than chance explains."
              : "No episode shortens the encoding: a pair must occur six times at one gap. Try more data, or another maxGap or tick.");
    }
  }

  private static String brief(Episode episode) {
    StringBuilder text = new StringBuilder();
    for (int node = 0; node < episode.size(); node++) {
      text.append(node == 0 ? "" : " -" + episode.gaps().get(node - 1) + "-> ");
      text.append(Episode.of(Texts.shorten(episode.types().get(node), LONGEST_TYPE)));
    }
    return Texts.shorten(text.toString(), LINE);
  }
}
