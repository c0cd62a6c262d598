package dev.episodes.maven;

import dev.episodes.Outputs;
import dev.episodes.internal.Texts;
import dev.episodes.maven.output.AtomicFiles;
import dev.episodes.maven.output.Fingerprint;
import dev.episodes.maven.output.GeneratedResources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The work of {@code mine} on one corpus. */
final class MineGoal {
  private MineGoal() {}

  /** Brings the results and resources up to date, and returns whether they were not. */
  static boolean update(
      CorpusJob job, Optional<GeneratedResources> resources, String pluginVersion) {
    long start = System.nanoTime();
    List<Path> outputs = new ArrayList<>(List.of(job.folder().resolve(Outputs.SUMMARY)));
    for (String file : Outputs.RESOURCES) {
      outputs.add(job.folder().resolve(file));
      resources.ifPresent(folders -> outputs.add(folders.generated(job.name()).resolve(file)));
    }
    Fingerprint fingerprint =
        new Fingerprint(job.folder(), job.settings(), job.files(), pluginVersion);
    fingerprint.addOutputs(outputs);
    Optional<String> change = fingerprint.change();
    if (change.isEmpty()) {
      job.log()
          .info(
              "Corpus "
                  + job.name()
                  + ": up to date (checked in "
                  + CorpusJob.millisSince(start)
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
    ConsoleSummary.log(job.findings(), job.log());
    job.log().info(Texts.printable("Wrote " + job.folder()));
    return true;
  }
}
