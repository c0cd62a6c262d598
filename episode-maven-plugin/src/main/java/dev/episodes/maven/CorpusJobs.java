package dev.episodes.maven;

import dev.episodes.Parameters;
import dev.episodes.internal.Texts;
import dev.episodes.maven.Declared.Spec;
import dev.episodes.maven.output.GeneratedResources;
import dev.episodes.sequence.EpisodesException;
import dev.episodes.work.Heap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;

/**
 * The corpora that one run of a goal works on: the POM's, as the command line picks and changes
 * them.
 */
final class CorpusJobs {
  private final MavenSession session;
  private final MavenProject project;
  private final MojoExecution execution;
  private final Log log;
  private final Declared declared;
  private final Map<String, String> commandLine;

  CorpusJobs(MavenSession session, MavenProject project, MojoExecution execution, Log log) {
    this.session = session;
    this.project = project;
    this.execution = execution;
    this.log = log;
    declared = new Declared(project, this::expand);
    commandLine = Layer.of(session.getSystemProperties());
    commandLine.putAll(Layer.of(session.getUserProperties()));
    session.getUserProperties().stringPropertyNames().stream()
        .filter(
            key ->
                key.startsWith(Layer.PREFIX)
                    && !commandLine.containsKey(key.substring(Layer.PREFIX.length()))
                    && !project.getProperties().containsKey(key))
        .forEach(
            key ->
                log.warn(
                    Texts.printable(key)
                        + " is no parameter, and is ignored. mvn episodes:help -Ddetail lists them."));
    commandLine.values().removeIf(String::isBlank);
  }

  /** Hands on a job for each corpus that is not skipped. Each is let go before the next is read. */
  void forEach(Consumer<CorpusJob> work) {
    for (Spec spec : specs()) {
      CorpusJob job =
          new CorpusJob(
              spec.name(), new Parameters(spec.values(), baseOf(project)), buildFolder(), log);
      if (job.parameters().flag("skip")) {
        log.info("Corpus " + job.name() + ": skipped, as skip is set");
      } else if (!hasFiles(spec, project) && isBystander()) {
        log.info("This module has no corpus; others have");
      } else {
        Heap.guard(
            "finish corpus " + job.name(),
            () -> {
              work.accept(job);
              return job;
            });
      }
    }
  }

  /** Returns the names whose resources belong in the jar, whichever execution mines them. */
  Set<String> resourceNames() {
    List<Spec> mined = declared.mined();
    Stream<Spec> others = isAdHoc(mined) ? Stream.empty() : mined.stream();
    return Stream.concat(others, specs().stream()).map(Spec::name).collect(Collectors.toSet());
  }

  /** Returns where the resources go, unless there is no POM. */
  Optional<GeneratedResources> resources() {
    return project.getFile() == null
        ? Optional.empty()
        : Optional.of(new GeneratedResources(project));
  }

  /** Returns the command that runs a goal again on one corpus, with these parameters added. */
  String replay(String goal, CorpusJob job, Map<String, String> more) {
    Map<String, String> values = new TreeMap<>(commandLine);
    values.putAll(more);
    values.put("name", job.name());

    List<String> words = new ArrayList<>(List.of("mvn"));
    if (!baseOf(project).equals(Path.of("").toAbsolutePath()) && project.getFile() != null) {
      words.addAll(List.of("-f", project.getFile().toString()));
    }
    session.getRequest().getActiveProfiles().stream()
        .filter(
            id ->
                project.getActiveProfiles().stream()
                    .anyMatch(
                        profile -> profile.getId().equals(id) && "pom".equals(profile.getSource())))
        .forEach(id -> words.add("-P" + id));
    words.add(
        (project.getPlugin(Declared.PLUGIN) == null
                ? Declared.PLUGIN + ":" + execution.getVersion()
                : "episodes")
            + ":"
            + goal);
    values.forEach((name, value) -> words.add("-D" + Layer.PREFIX + name + "=" + value));
    return Texts.printable(
        words.stream().map(CorpusJobs::forShell).collect(Collectors.joining(" ")));
  }

  private static String forShell(String word) {
    return word.matches("[\\w.,:=/+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private List<Spec> specs() {
    String goal = execution.getMojoDescriptor().getGoal();
    List<Spec> specs =
        isFromCommandLine()
            ? declared.ofCommandLine(goal, execution.getConfiguration())
            : declared.ofExecution(goal, execution.getConfiguration());
    requireDistinctNames(specs);
    requireDistinctNames(declared.mined());
    List<Spec> all = Stream.concat(specs.stream(), declared.mined().stream()).toList();
    String picked = commandLine.get("name");
    if (isAdHoc(all)) {
      if (!commandLine.containsKey("corpus")
          && all.stream().anyMatch(spec -> spec.values().containsKey("name"))) {
        throw new EpisodesException(
            Texts.format(
                "The POM has no corpus named %s. Set name to one of: %s.",
                Texts.quote(String.valueOf(picked)),
                all.stream().map(Spec::name).distinct().collect(Collectors.joining(", "))));
      }
      specs = List.of(specs.size() == 1 ? specs.get(0) : declared.base());
    } else if (picked != null) {
      specs = specs.stream().filter(spec -> spec.name().equals(picked)).toList();
    }
    return specs.stream().map(spec -> spec.with(Map.of(), commandLine)).toList();
  }

  /** Whether the command line brings a corpus of its own, as opposed to picking or changing one. */
  private boolean isAdHoc(List<Spec> specs) {
    Set<String> names = specs.stream().map(Spec::name).collect(Collectors.toSet());
    String picked = commandLine.get("name");
    if (picked == null && commandLine.containsKey("corpus") && names.size() > 1) {
      throw new EpisodesException(
          "The POM has several corpora, so -Depisodes.corpus needs a -Depisodes.name: a new one, or one of "
              + String.join(", ", new TreeSet<>(names))
              + ".");
    }
    return picked != null && !names.contains(picked);
  }

  private static void requireDistinctNames(List<Spec> specs) {
    Set<String> seen = new HashSet<>();
    for (Spec spec : specs) {
      if (!seen.add(spec.name().toLowerCase(Locale.ROOT))) {
        throw new EpisodesException(
            "Two corpora have the name "
                + Texts.quote(spec.name())
                + ". Give each a <name> of its own.");
      }
    }
  }

  /** A parent, or a module that a goal on the command line merely passes through. */
  private boolean isBystander() {
    if (!isFromCommandLine()) {
      return project.getPackaging().equals("pom") && !project.getModules().isEmpty();
    }
    String goal = execution.getMojoDescriptor().getGoal();
    return session.getProjects().stream()
        .anyMatch(
            other ->
                new Declared(other, UnaryOperator.identity())
                    .ofCommandLine(goal, null).stream().anyMatch(spec -> hasFiles(spec, other)));
  }

  private boolean hasFiles(Spec spec, MavenProject module) {
    return spec.values().containsKey("corpus")
        || Files.exists(baseOf(module).resolve(CorpusJob.USUAL_CORPUS));
  }

  private boolean isFromCommandLine() {
    return "default-cli".equals(execution.getExecutionId());
  }

  private Path baseOf(MavenProject module) {
    return (module.getFile() == null
            ? Path.of(session.getExecutionRootDirectory())
            : module.getBasedir().toPath())
        .toAbsolutePath();
  }

  private Path buildFolder() {
    return project.getFile() == null
        ? baseOf(project).resolve("target")
        : Path.of(project.getBuild().getDirectory());
  }

  private String expand(String value) {
    try {
      return value.contains("${")
          ? Objects.toString(
              new PluginParameterExpressionEvaluator(session, execution).evaluate(value), value)
          : value;
    } catch (ExpressionEvaluationException e) {
      throw new EpisodesException(
          Texts.quote(value) + " holds an expression that Maven cannot evaluate. Correct it.", e);
    }
  }
}
