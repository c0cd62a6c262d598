package example;

import dev.episodes.oracle.EpisodeCorpus;
import dev.episodes.oracle.ForbidEpisode;
import dev.episodes.oracle.Lossless;
import net.jqwik.api.Example;

/** The project lacks jqwik's engine, so nothing here runs. */
@EpisodeCorpus
@Lossless
class NoEngineTest {
  @Example
  @ForbidEpisode("open")
  void neverRuns() {}
}
