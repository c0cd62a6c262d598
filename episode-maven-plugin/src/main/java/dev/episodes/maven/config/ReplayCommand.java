package dev.episodes.maven.config;

import dev.episodes.internal.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;

/** Spells the shell command that runs a goal again on one corpus. */
record ReplayCommand(MavenModule module, MojoExecution running) {
  String of(String goal, ConfiguredCorpus corpus, Map<String, String> parameters) {
    Map<String, String> values = new TreeMap<>(parameters);
    values.put(ParameterNames.NAME, corpus.name());

    List<String> words = new ArrayList<>(List.of("mvn"));
    if (module.hasPom() && !module.base().equals(Path.of("").toAbsolutePath())) {
      words.addAll(List.of("-f", module.project().getFile().toString()));
    }
    if (!module.project().getModules().isEmpty()) {
      words.add("--non-recursive");
    }
    requestedProfiles().forEach(id -> words.add("-P" + id));
    String plugin =
        module.project().getPlugin(MavenModule.PLUGIN) == null
            ? MavenModule.PLUGIN + ":" + running.getVersion()
            : "episodes";
    words.add(plugin + ":" + goal + (needsId(goal, corpus) ? "@" + corpus.executionId() : ""));
    values.forEach(
        (name, value) -> words.add("-D" + ParameterNames.PROPERTY_PREFIX + name + "=" + value));
    return Texts.printable(
        words.stream().map(ReplayCommand::forShell).collect(Collectors.joining(" ")));
  }

  /** The bare goal runs all its enabled executions, which will do only if that is just this one. */
  private boolean needsId(String goal, ConfiguredCorpus corpus) {
    List<String> enabled =
        module.executions().stream()
            .filter(execution -> execution.getGoals().contains(goal))
            .filter(Execution::isEnabled)
            .map(PluginExecution::getId)
            .toList();
    return running.getGoal().equals(goal)
        && !corpus.executionId().equals(Execution.TYPED_ID)
        && !enabled.equals(List.of(corpus.executionId()));
  }

  private static String forShell(String word) {
    return word.matches("[\\w.,:=/+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private Stream<String> requestedProfiles() {
    return module.session().getRequest().getActiveProfiles().stream()
        .filter(
            id ->
                module.project().getActiveProfiles().stream()
                    .anyMatch(
                        profile ->
                            profile.getId().equals(id) && "pom".equals(profile.getSource())));
  }
}
