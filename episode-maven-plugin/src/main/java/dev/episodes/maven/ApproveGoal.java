package dev.episodes.maven;

import dev.episodes.internal.Texts;
import dev.episodes.rules.Approval;
import dev.episodes.rules.ApprovalSettings;
import dev.episodes.rules.Conformance;
import dev.episodes.rules.Rule;
import dev.episodes.rules.RuleSet;
import dev.episodes.sequence.Corpus;
import dev.episodes.work.AtomicFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.logging.Log;

/** The work of {@code approve} on one corpus. */
final class ApproveGoal {
  private static final int CHANGES_SHOWN = 60;

  private ApproveGoal() {}

  static void run(CorpusJob job) {
    ApprovalSettings settings =
        new ApprovalSettings(
            job.parameters().flag("timing"), job.parameters().decimal("outliers").orElse(0.0));
    Path file = BehaviourGate.fileOf(job.parameters());
    RuleSet earlier = Files.exists(file) ? RuleSet.read(file) : RuleSet.parse(file.toString(), "");

    Corpus corpus = job.corpusInTypesOf(earlier);
    Approval approval = learn(job, corpus, settings, earlier);
    // A new template can take messages from an old one. What counts is how verify will read them.
    Corpus asVerified = job.corpusInTypesOf(approval.rules());
    if (!asVerified.equals(corpus)) {
      approval = learn(job, asVerified, settings, earlier);
    }
    Conformance conformance = approval.rules().check(asVerified);

    logChanges(job.log(), approval, corpus);
    job.write(file, AtomicFiles.Content.of(approval.text()));
    logDoubts(job.log(), conformance);
  }

  private static Approval learn(
      CorpusJob job, Corpus corpus, ApprovalSettings settings, RuleSet earlier) {
    return Heartbeat.during(
        job.log(), "learning", status -> Approval.of(corpus, settings, earlier));
  }

  private static void logChanges(Log log, Approval approval, Corpus corpus) {
    RuleSet rules = approval.rules();
    long own = rules.rules().stream().filter(rules::isOwn).count();
    log.info(
        Texts.format(
            "Approved %s: %s%s; %,d added, %,d removed",
            Texts.count(corpus.sequenceCount(), "sequence"),
            Texts.count(rules.rules().size(), "rule"),
            own == 0 ? "" : Texts.format(", %,d of them your own", own),
            approval.added().size(),
            approval.removed().size()));
    logRules(log, "  - ", approval.removed());
    logRules(log, "  + ", approval.added());
  }

  private static void logRules(Log log, String sign, List<Rule> rules) {
    rules.stream().limit(CHANGES_SHOWN).forEach(rule -> log.info(sign + rule));
    if (rules.size() > CHANGES_SHOWN) {
      log.info(sign + Texts.format("and %,d more", rules.size() - CHANGES_SHOWN));
    }
  }

  private static void logDoubts(Log log, Conformance conformance) {
    RuleSet rules = conformance.rules();
    if (rules.rules().stream().allMatch(rule -> rule.kind() == Rule.Kind.KNOWN)) {
      log.warn(
          "Only the types are approved: no order was seen often enough to rule out luck. Approve more sequences; in a log, set sequenceColumn or sequencePattern to tell them apart.");
    }
    if (!conformance.passed()) {
      conformance.describe().lines().forEach(log::warn);
      log.warn(
          conformance.violations().stream().anyMatch(violation -> rules.isOwn(violation.rule()))
              ? "Your own rules are kept, so verify will fail on this corpus until you change them."
              : "This behaviour is not approved, so verify will fail on it unless allowedViolations lets it pass.");
    }
  }
}
