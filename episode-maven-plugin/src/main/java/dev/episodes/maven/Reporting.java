package dev.episodes.maven;

import dev.episodes.classify.Evaluation;
import dev.episodes.maven.report.ReportData;
import dev.episodes.oracle.verify.Verification;
import dev.episodes.sequence.EpisodesException;
import java.util.List;
import java.util.Optional;

/** Gathers what the report on one corpus shows. */
final class Reporting {
  private Reporting() {}

  static ReportData gather(Job job, Corpora corpora) {
    boolean excerpts = job.parameters().choice("excerpts", List.of(true, false)).orElse(true);
    Verification verification = Verifying.verify(job, corpora);
    if (!verification.passed()) {
      job.log()
          .warn(
              "A check failed, and the report shows it. Run mvn episodes:verify for the details.");
    }
    Optional<Evaluation> evaluation = Optional.empty();
    String reason = "The corpus has no labels.";
    if (Evaluating.applies(job)) {
      try {
        evaluation = Optional.of(Evaluating.evaluate(job));
      } catch (EpisodesException e) {
        if (Evaluating.isAskedFor(job)) {
          throw e;
        }
        job.log().warn("The report has no comparison. " + e.getMessage());
        reason = excerpts ? String.valueOf(e.getMessage()) : "The build's log says why.";
      }
    }
    return new ReportData(job.name(), job.findings(), verification, evaluation, reason, excerpts);
  }
}
