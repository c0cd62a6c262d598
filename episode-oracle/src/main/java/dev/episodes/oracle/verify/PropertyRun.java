package dev.episodes.oracle.verify;

import dev.episodes.Findings;
import dev.episodes.oracle.check.Comparison;
import dev.episodes.oracle.check.Subject;
import dev.episodes.oracle.check.VerifySettings;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.engine.JqwikTestEngine;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** One run of {@link VerifyProperties} through the JUnit Platform, which is where jqwik shrinks. */
final class PropertyRun {
  /** The platform makes the property class itself, and runs it on the thread that asked. */
  private static final ThreadLocal<PropertyRun> CURRENT = new ThreadLocal<>();

  /** jqwik keeps state in static fields, so the modules of a parallel build take turns. */
  private static final Object JQWIK = new Object();

  /** Held here because the JDK forgets the level of a logger that nobody refers to. */
  private static final Logger JQWIK_LOG = Logger.getLogger("net.jqwik");

  /** No file is left behind, nothing is printed, and a project's own settings do not apply. */
  private static final Map<String, String> CONFIGURATION =
      Map.of(
          "jqwik.database",
          "",
          "jqwik.reporting.usejunitplatform",
          "true",
          "jqwik.reporting.onlyfailures",
          "true",
          "jqwik.seeds.whenfixed",
          "ALLOW");

  final Inputs inputs;
  final Subject subject;

  /** Triples that were drawn with no premise, and so show how often the orderings agree. */
  final List<Comparison> observed = new ArrayList<>();

  private final VerifySettings settings;
  private final Map<Claim, Outcome> outcomes = new EnumMap<>(Claim.class);

  PropertyRun(Findings user, VerifySettings settings, Subject subject) {
    this.inputs = new Inputs(user);
    this.settings = settings;
    this.subject = subject;
  }

  static PropertyRun current() {
    return Objects.requireNonNull(CURRENT.get(), "These properties run through Verifier alone");
  }

  void execute() {
    LauncherConfig onlyJqwik =
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .addTestEngines(new JqwikTestEngine())
            .build();
    CURRENT.set(this);
    try {
      synchronized (JQWIK) {
        JQWIK_LOG.setLevel(Level.SEVERE);
        LauncherFactory.create(onlyJqwik)
            .execute(
                LauncherDiscoveryRequestBuilder.request()
                    .selectors(DiscoverySelectors.selectClass(VerifyProperties.class))
                    .enableImplicitConfigurationParameters(false)
                    .configurationParameters(CONFIGURATION)
                    .build());
      }
    } finally {
      CURRENT.remove();
    }
  }

  /** A property that the platform never reached has failed. */
  Outcome outcome(Claim claim) {
    return outcomes.getOrDefault(
        claim,
        new Outcome(
            0,
            Optional.of(
                "The property did not run. Remove any other version of jqwik or JUnit from the plugin's dependencies.")));
  }

  /** Gives each property the seed and the tries, and keeps its result. */
  static final class Hook implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(
        PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
      PropertyRun run = current();
      context.attributes().setSeed(Long.toString(run.settings.seed()));
      context.attributes().setTries(run.settings.tries());
      context.attributes().setEdgeCases(EdgeCasesMode.NONE);
      context.attributes().setGeneration(GenerationMode.RANDOMIZED);
      PropertyExecutionResult result = property.execute();
      String sample =
          result.falsifiedParameters().map(shrunk -> "\nShrunk case: " + shrunk.get(0)).orElse("");
      Optional<String> failure =
          result.status() == PropertyExecutionResult.Status.SUCCESSFUL
              ? Optional.empty()
              : Optional.of(
                  result.throwable().map(Outcome::describe).orElse("The property was aborted.")
                      + sample);
      run.outcomes.put(Claim.valueOf(context.label()), new Outcome(result.countChecks(), failure));
      return result;
    }
  }
}
