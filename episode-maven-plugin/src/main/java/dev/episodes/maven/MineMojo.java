package dev.episodes.maven;

import dev.episodes.internal.Texts;
import dev.episodes.maven.output.GeneratedResources;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.codehaus.plexus.build.BuildContext;

/**
 * Mines each corpus, and adds its dictionary, episodes and manifest to the project's resources.
 * Writes nothing if nothing has changed.
 */
@Mojo(
    name = "mine",
    defaultPhase = LifecyclePhase.GENERATE_RESOURCES,
    requiresProject = false,
    threadSafe = true)
public final class MineMojo extends CorpusMojo {
  private final BuildContext ide;

  /** Called by Maven. */
  @Inject
  public MineMojo(BuildContext ide) {
    this.ide = ide;
  }

  @Override
  void run(CorpusJobs corpora) {
    Optional<GeneratedResources> resources = corpora.resources();
    resources.ifPresent(
        folders ->
            folders
                .removeAllBut(corpora.resourceNames())
                .forEach(
                    stale -> {
                      getLog()
                          .info(
                              Texts.printable(
                                  "Removed the resources of "
                                      + stale
                                      + ", which is no longer a corpus"));
                      ide.refresh(folders.root().toFile());
                    }));
    corpora.forEach(
        job -> {
          if (MineGoal.update(job, resources, execution.getVersion())) {
            resources.ifPresent(folders -> ide.refresh(folders.root().toFile()));
          }
          resources.ifPresent(GeneratedResources::register);
        });
  }
}
