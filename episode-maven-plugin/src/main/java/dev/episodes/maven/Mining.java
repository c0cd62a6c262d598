package dev.episodes.maven;

import dev.episodes.Findings;
import dev.episodes.Outputs;
import dev.episodes.episode.Episode;
import dev.episodes.internal.Texts;
import dev.episodes.sequence.Corpus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.plugin.logging.Log;

/** The work of {@code mine} on one corpus. */
final class Mining {
  private static final int TOP_EPISODES = 5;
  private static final int LINE = 200;
  private static final int LONGEST_TYPE = 40;

  private Mining() {}

  /** Brings the results and resources up to date, and returns whether they were not. */
  static boolean update(Job job, Optional<Resources> resources, String pluginVersion) {
    long start = System.nanoTime();
    List<Path> outputs = new ArrayList<>(List.of(job.folder().resolve(Outputs.SUMMARY)));
    for (String file : Outputs.RESOURCES) {
      outputs.add(job.folder().resolve(file));
      resources.ifPresent(folders -> outputs.add(folders.generated(job.name()).resolve(file)));
    }
    Fingerprint fingerprint = new Fingerprint(job, pluginVersion);
    fingerprint.addOutputs(outputs);
    Optional<String> change = fingerprint.change();
    if (change.isEmpty()) {
      job.log()
          .info(
              "Corpus "
                  + job.name()
                  + ": up to date (checked in "
                  + Job.millisSince(start)
                  + " ms)");
      return false;
    }
    job.log().info("Mining, because " + change.get());
    Map<String, String> texts = new HashMap<>(Outputs.resources(job.findings()));
    texts.put(Outputs.SUMMARY, job.summary());
    for (Path output : outputs) {
      AtomicFiles.write(
          output,
          AtomicFiles.Content.of(
              Objects.requireNonNull(texts.get(String.valueOf(output.getFileName())))));
    }
    fingerprint.addOutputs(outputs);
    fingerprint.save(); // Last, so that a run that was cut short is done again.
    summarise(job.findings(), job.log());
    job.log().info(Texts.printable("Wrote " + job.folder()));
    return true;
  }

  private static String brief(Episode episode) {
    StringBuilder text = new StringBuilder();
    for (int node = 0; node < episode.size(); node++) {
      text.append(node == 0 ? "" : " -" + episode.gaps().get(node - 1) + "-> ");
      text.append(Episode.of(Texts.shorten(episode.types().get(node), LONGEST_TYPE)));
    }
    return Texts.shorten(text.toString(), LINE);
  }

  private static void summarise(Findings findings, Log log) {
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
}
