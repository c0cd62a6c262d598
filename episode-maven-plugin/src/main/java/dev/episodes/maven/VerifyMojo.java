package dev.episodes.maven;

import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Checks that the encoding is lossless, the listed figures are true, the model's claims hold, and
 * the generated files match the corpus. Writes <code>verify.json</code> and JUnit XML.
 */
@Mojo(
    name = "verify",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresProject = false,
    threadSafe = true)
public final class VerifyMojo extends AssessmentMojo {
  /** Called by Maven. */
  public VerifyMojo() {}

  @Override
  void run(CorpusJobs corpora) throws MojoFailureException {
    List<String> failed = new ArrayList<>();
    corpora.forEach(job -> failed.addAll(VerifyGoal.publish(job, VerifyGoal.verify(job, corpora))));
    if (!failed.isEmpty()) {
      throw new MojoFailureException(
          "Verification failed: "
              + String.join(", ", failed)
              + ". The log above has each case, and the command that replays it.");
    }
  }
}
