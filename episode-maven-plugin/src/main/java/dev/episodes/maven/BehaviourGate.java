package dev.episodes.maven;

import dev.episodes.Parameters;
import dev.episodes.episode.Arrow;
import dev.episodes.internal.Texts;
import dev.episodes.maven.config.ConfiguredCorpus;
import dev.episodes.oracle.verify.Verification.Result;
import dev.episodes.rules.Conformance;
import dev.episodes.rules.Rule;
import dev.episodes.rules.RuleSet;
import dev.episodes.rules.Violation;
import dev.episodes.sequence.EpisodesException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The check {@code expected-behaviour}, once it has run.
 *
 * @param conformance empty if the file of rules could not be used
 */
record BehaviourGate(Result result, Optional<Conformance> conformance) {
  private static final String NAME = "expected-behaviour";
  private static final String FILE = "expectedBehaviour";
  private static final String ALLOWED = "allowedViolations";
  private static final int UNMET_SHOWN = 20;

  static Path fileOf(Parameters parameters) {
    String usual = "src/test/episodes/" + ConfiguredCorpus.nameIn(parameters) + ".rules";
    return parameters.path(FILE).orElse(parameters.base().resolve(usual));
  }

  /** Checks the corpus, if it has a file of rules or a parameter asks for one. */
  static Optional<BehaviourGate> run(CorpusJob job) {
    Parameters parameters = job.parameters();
    double allowed = parameters.decimal(ALLOWED).orElse(0.0);
    if (allowed < 0 || allowed > 1) {
      throw new EpisodesException(
          ALLOWED
              + " is "
              + allowed
              + ". Set it to a share of the sequences from 0 to 1, such as 0.01.");
    }
    Path file = fileOf(parameters);
    if (!Files.exists(file)) {
      warnOfStrayFiles(job, file);
      String cure =
          " does not exist. To create it from this corpus, run: " + job.replay("approve", Map.of());
      return parameters.text(FILE).map(set -> unusable("The file of rules " + file + cure));
    }
    job.corpus(); // A fault in the corpus is none of the rules'.
    try {
      RuleSet rules = RuleSet.read(file);
      return Optional.of(judge(job, rules.check(job.corpusInTypesOf(rules)), allowed));
    } catch (EpisodesException e) {
      return Optional.of(unusable(String.valueOf(e.getMessage())));
    }
  }

  /** Renaming a corpus, or its file of rules, must not drop the gate in silence. */
  private static void warnOfStrayFiles(CorpusJob job, Path absent) {
    List<Path> claimed = job.parametersOfAllCorpora().stream().map(BehaviourGate::fileOf).toList();
    String[] names =
        absent.resolveSibling("").toFile().list((folder, name) -> name.endsWith(".rules"));
    Stream.ofNullable(names)
        .flatMap(Arrays::stream)
        .sorted()
        .filter(name -> !claimed.contains(absent.resolveSibling(name)))
        .forEach(
            name ->
                job.log()
                    .warn(
                        Texts.printable(
                            Texts.format(
                                "Corpus %s has no rules, as %s does not exist. If %s beside it is meant, rename that, or set %s.",
                                job.name(), absent, name, FILE))));
  }

  private static BehaviourGate unusable(String why) {
    return new BehaviourGate(new Result(NAME, 0, 0, List.of(why)), Optional.empty());
  }

  private static BehaviourGate judge(CorpusJob job, Conformance conformance, double allowed) {
    List<String> failures = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    if (conformance.brokenSequences() > allowed * conformance.sequences() + 1e-9) {
      failures.add(conformance.describe() + "\n" + howToAccept(job, conformance));
    } else if (!conformance.passed()) {
      notes.add(
          conformance.summary()
              + ", which "
              + ALLOWED
              + " lets pass. See "
              + VerdictFiles.VIOLATIONS
              + ".");
    }
    List<Rule> unmet = conformance.unmet();
    for (Rule rule : unmet.subList(0, Math.min(UNMET_SHOWN, unmet.size()))) {
      notes.add(
          "The rule on line "
              + conformance.rules().lineOf(rule).orElseThrow()
              + " met no case: "
              + rule);
    }
    if (unmet.size() > UNMET_SHOWN) {
      notes.add(Texts.count(unmet.size() - UNMET_SHOWN, "more rule") + " met no case.");
    }
    return new BehaviourGate(
        new Result(NAME, conformance.sequences(), 0, failures, notes), Optional.of(conformance));
  }

  private static String howToAccept(CorpusJob job, Conformance conformance) {
    RuleSet rules = conformance.rules();
    // Time limits that were approved from the command line must not get lost on the way.
    boolean needsTiming =
        job.parameters().text("timing").isEmpty()
            && rules.rules().stream()
                .filter(rule -> !rules.isOwn(rule))
                .flatMap(rule -> rule.arrows().stream())
                .anyMatch(arrow -> !arrow.equals(Arrow.OPEN));
    boolean breaksOwn =
        conformance.violations().stream().map(Violation::rule).anyMatch(rules::isOwn);
    return "All are listed in "
        + job.folder().resolve(VerdictFiles.VIOLATIONS)
        + (breaksOwn ? "\nApproving keeps the rules that you wrote; change those by hand." : "")
        + "\nIf the change is right, accept it with: "
        + job.replay("approve", needsTiming ? Map.of("timing", "true") : Map.of());
  }
}
