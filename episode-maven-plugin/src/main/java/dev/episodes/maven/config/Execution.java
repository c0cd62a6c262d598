package dev.episodes.maven.config;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.maven.model.PluginExecution;

/**
 * One execution of the plugin.
 *
 * @param phase empty for the goal's default
 * @param configuration as Maven has merged it, from the parents, profiles and plugin
 */
record Execution(String id, List<String> goals, String phase, Configuration configuration) {
  static final String MINE = "mine";
  static final String APPROVE = "approve";
  static final String VERIFY = "verify";

  /** The id that Maven gives a goal on the command line. */
  static final String TYPED_ID = "default-cli";

  /** The ways in which POMs switch an inherited execution off. */
  private static final Set<String> NO_PHASE = Set.of("", "none", "never");

  /** Whether the build runs it. */
  static boolean isEnabled(PluginExecution execution) {
    String phase = execution.getPhase();
    return phase == null || !NO_PHASE.contains(phase.toLowerCase(Locale.ROOT));
  }
}
