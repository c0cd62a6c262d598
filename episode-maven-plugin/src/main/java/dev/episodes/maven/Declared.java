package dev.episodes.maven;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.ReportPlugin;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * The corpora that one POM declares for each goal.
 *
 * <p>From weakest to strongest, a parameter comes from: properties, the plugin's configuration, the
 * execution of {@code mine}, the goal's own execution, and the corpus's own entry.
 */
final class Declared {
  private static final String DEFAULT_NAME = "default";

  static final String PLUGIN = "dev.episodes:episode-maven-plugin";

  private final UnaryOperator<String> expand;
  private final Layer shared;
  private final Spec base;
  private final Map<String, List<Layer>> layersByGoal = new LinkedHashMap<>();

  /** The parameters of one corpus: those that it shares with others, and its own, which win. */
  record Spec(Map<String, String> common, Map<String, String> own) {
    Spec with(Map<String, String> moreCommon, Map<String, String> moreOwn) {
      return new Spec(overlay(common, moreCommon), overlay(own, moreOwn));
    }

    Map<String, String> values() {
      return overlay(common, own);
    }

    String name() {
      return values().getOrDefault("name", DEFAULT_NAME);
    }

    private static Map<String, String> overlay(
        Map<String, String> weak, Map<String, String> strong) {
      Map<String, String> both = new HashMap<>(weak);
      both.putAll(strong);
      return both;
    }
  }

  Declared(MavenProject project, UnaryOperator<String> expand) {
    this.expand = expand;
    Plugin plugin = project.getPlugin(PLUGIN);
    if (plugin == null && project.getPluginManagement() != null) {
      plugin = project.getPluginManagement().getPluginsAsMap().get(PLUGIN);
    }
    shared = Layer.of(plugin == null ? null : plugin.getConfiguration(), expand);
    base = new Spec(Layer.of(project.getProperties()), Map.of()).with(shared.common(), Map.of());
    for (PluginExecution execution :
        plugin == null ? List.<PluginExecution>of() : plugin.getExecutions()) {
      execution.getGoals().forEach(goal -> add(goal, execution.getConfiguration()));
    }
    ReportPlugin report =
        project.getModel().getReporting() == null
            ? null
            : project.getModel().getReporting().getReportPluginsAsMap().get(PLUGIN);
    if (report != null) {
      add("report", report.getConfiguration());
    }
  }

  /** Returns a corpus that has only what the plugin's own configuration sets for all. */
  Spec base() {
    return base;
  }

  /** Returns the corpora that the build mines. */
  List<Spec> mined() {
    return apply(ofPlugin(), layersByGoal.getOrDefault("mine", List.of()));
  }

  /** Returns the corpora of one execution, which has this configuration. */
  List<Spec> ofExecution(String goal, @Nullable Object configuration) {
    return apply(goal.equals("mine") ? ofPlugin() : mined(), List.of(layer(configuration)));
  }

  /** Returns the corpora for a goal on the command line: all that any execution names. */
  List<Spec> ofCommandLine(String goal, @Nullable Object configuration) {
    Map<String, Spec> all = new LinkedHashMap<>();
    if (!goal.equals("mine") && layersByGoal.containsKey(goal)) {
      apply(mined(), layersByGoal.get(goal)).forEach(spec -> all.put(spec.name(), spec));
    }
    if (layersByGoal.containsKey("mine") || shared.namesCorpora()) {
      mined().forEach(spec -> all.putIfAbsent(spec.name(), spec));
    }
    if (all.isEmpty()) {
      layersByGoal
          .values()
          .forEach(
              layers -> apply(mined(), layers).forEach(spec -> all.putIfAbsent(spec.name(), spec)));
    }
    return apply(
        all.isEmpty() ? ofPlugin() : List.copyOf(all.values()), List.of(layer(configuration)));
  }

  private void add(String goal, @Nullable Object configuration) {
    layersByGoal.computeIfAbsent(goal, key -> new ArrayList<>()).add(layer(configuration));
  }

  private Layer layer(@Nullable Object configuration) {
    return Layer.of(configuration, expand).beyond(shared);
  }

  private List<Spec> ofPlugin() {
    return apply(List.of(base), List.of(shared));
  }

  /**
   * Each layer either names corpora, which may be inherited ones, or adds settings to all these.
   */
  private List<Spec> apply(List<Spec> inherited, List<Layer> layers) {
    List<Spec> specs = new ArrayList<>();
    for (Layer layer : layers) {
      if (!layer.namesCorpora()) {
        inherited.forEach(spec -> specs.add(spec.with(layer.common(), Map.of())));
        continue;
      }
      for (Map<String, String> entry :
          layer.entries().isEmpty() ? List.of(Map.<String, String>of()) : layer.entries()) {
        String name = base.with(layer.common(), entry).name();
        specs.add(
            inherited.stream()
                .filter(spec -> spec.name().equals(name))
                .findFirst()
                .orElse(base)
                .with(layer.common(), entry));
      }
    }
    return layers.isEmpty() ? inherited : specs.stream().distinct().toList();
  }
}
