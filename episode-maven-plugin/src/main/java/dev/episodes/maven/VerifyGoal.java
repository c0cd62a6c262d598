package dev.episodes.maven;

import dev.episodes.Findings;
import dev.episodes.Parameters;
import dev.episodes.internal.Texts;
import dev.episodes.maven.output.AtomicFiles;
import dev.episodes.oracle.check.Agreement;
import dev.episodes.oracle.check.VerifySettings;
import dev.episodes.oracle.verify.Verification;
import dev.episodes.oracle.verify.Verifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.logging.Log;

/** The work of {@code verify} on one corpus. */
final class VerifyGoal {
  private VerifyGoal() {}

  static Verification verify(CorpusJob job, CorpusJobs corpora) {
    Parameters parameters = job.parameters();
    long seed = parameters.longInteger("seed").orElse(VerifySettings.DEFAULT_SEED);
    int tries = parameters.integer("tries").orElse(VerifySettings.DEFAULT_TRIES);
    List<Path> folders = new ArrayList<>(List.of(job.folder()));
    corpora
        .resources()
        .ifPresent(
            resources ->
                folders.addAll(
                    List.of(resources.generated(job.name()), resources.copied(job.name()))));
    VerifySettings settings =
        new VerifySettings(
            seed,
            tries,
            parameters.decimal("minAgreement"),
            parameters.path("expectedDictionary"),
            folders,
            corpora.replay(
                "verify",
                job,
                Map.of("seed", Long.toString(seed), "tries", Integer.toString(tries))));
    Findings findings = job.findings();
    return Heartbeat.during(job.log(), "verifying", status -> Verifier.verify(findings, settings));
  }

  /** Logs and writes the verdict, and returns the names of the checks that failed. */
  static List<String> publish(CorpusJob job, Verification verdict) {
    Log log = job.log();
    log.info("Checks, with seed " + verdict.seed() + ":");
    for (Verification.Result check : verdict.checks()) {
      String cases = Texts.format("%-28s %s", check.name(), check.describeCases());
      if (check.failures().isEmpty()) {
        log.info("  passed  " + cases);
      } else {
        log.error("  FAILED  " + cases);
        check.failures().stream()
            .flatMap(String::lines)
            .forEach(line -> log.error("    " + Texts.printable(line)));
      }
    }
    if (verdict.checks().stream()
        .noneMatch(check -> check.name().equals(Verifier.GENERATED_FILES))) {
      log.info("  There are no generated files yet, so none were compared.");
    }
    logAgreement(log, "the corpus", verdict.corpusAgreement());
    logAgreement(log, "generated cases", verdict.generatedAgreement());
    job.write("verify.json", AtomicFiles.Content.of(verdict.toJson()));
    job.write(
        "TEST-episodes-" + job.name() + ".xml",
        AtomicFiles.Content.of(verdict.toJunitXml("episodes." + job.name())));
    return verdict.checks().stream()
        .filter(check -> !check.failures().isEmpty())
        .map(check -> check.name() + " of corpus " + job.name())
        .toList();
  }

  private static void logAgreement(Log log, String where, Agreement agreement) {
    if (agreement.viterbi().cases() + agreement.minerViterbi().cases() > 0) {
      log.info("Agreement on " + where + " (observed, not proved):");
      log.info(
          "  with Overlap-scores 1 and 2: Viterbi "
              + agreement.viterbi()
              + ", forward "
              + agreement.forward());
      log.info(
          "  with the miner's own score:  Viterbi "
              + agreement.minerViterbi()
              + ", forward "
              + agreement.minerForward());
      agreement
          .smallestException()
          .ifPresent(triple -> log.info("  smallest exception: " + Texts.shorten(triple, 400)));
    }
  }
}
