package dev.episodes.maven;

import org.apache.maven.plugins.annotations.Mojo;

/**
 * Mines each corpus and writes <code>corpus.epz</code>, an archive that restores its events
 * exactly.
 */
@Mojo(name = "encode", requiresProject = false, threadSafe = true)
public final class EncodeMojo extends CorpusMojo {
  /** Called by Maven. */
  public EncodeMojo() {}

  @Override
  void run(CorpusJobs jobs) {
    jobs.forEach(ArchiveGoals::encode);
  }
}
