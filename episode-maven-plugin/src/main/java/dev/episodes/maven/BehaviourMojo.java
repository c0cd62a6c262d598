package dev.episodes.maven;

import org.apache.maven.plugins.annotations.Parameter;

/**
 * The parameters of <code>approve</code>. They may stand on an execution of <code>verify</code>, so
 * that a gate is configured in one place.
 */
abstract class BehaviourMojo extends CorpusMojo {
  /**
   * For approve and verify: the committed file of rules. Default: <code>
   * src/test/episodes/&lt;name&gt;.rules</code>, which verify checks if it is there.
   */
  @Parameter(property = "episodes.expectedBehaviour")
  String expectedBehaviour;

  /** For approve: whether to bound the delays too, with a margin. Default: <code>false</code>. */
  @Parameter(property = "episodes.timing")
  String timing;

  /**
   * For approve: behaviour that is seen in at most this share of the sequences is not approved.
   * Default: 0.
   */
  @Parameter(property = "episodes.outliers")
  String outliers;
}
