package dev.episodes.maven;

import dev.episodes.sequence.EpisodesException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Classifies a labelled corpus with the dictionary, with all words, and with two cheap rivals of
 * the same size. Mines on the training part alone. Writes <code>evaluation.json</code>.
 */
@Mojo(name = "evaluate", requiresProject = false, threadSafe = true)
public final class EvaluateMojo extends AssessmentMojo {
  /** Called by Maven. */
  public EvaluateMojo() {}

  @Override
  void run(CorpusJobs corpora) {
    List<String> evaluated = new ArrayList<>();
    List<String> unlabelled = new ArrayList<>();
    corpora.forEach(
        job -> {
          if (EvaluateGoal.applies(job)) {
            EvaluateGoal.publish(job, EvaluateGoal.evaluate(job));
            evaluated.add(job.name());
          } else {
            getLog().info("Corpus " + job.name() + " has no labels, so it is not evaluated");
            unlabelled.add(job.name());
          }
        });
    if (evaluated.isEmpty() && !unlabelled.isEmpty()) {
      throw new EpisodesException(
          "No corpus has labels, and evaluating needs them. Use a folder for each label, label<TAB>text lines, or a labelColumn.");
    }
  }
}
