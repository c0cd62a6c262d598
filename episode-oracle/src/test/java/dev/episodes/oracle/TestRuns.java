package dev.episodes.oracle;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineTestKit;

/** Runs example test classes, which are meant to fail in part. */
final class TestRuns {
  private TestRuns() {}

  /** Maps each test's name to "passed" or to what it threw; a failed class is there too. */
  static Map<String, String> outcomes(String engine, Class<?> examples) {
    Map<String, String> outcomes = new TreeMap<>();
    EngineTestKit.engine(engine)
        .selectors(DiscoverySelectors.selectClass(examples))
        .configurationParameter("junit.jupiter.execution.parallel.enabled", "true")
        .configurationParameter("junit.jupiter.execution.parallel.mode.default", "concurrent")
        .configurationParameter("junit.jupiter.execution.parallel.config.strategy", "fixed")
        .configurationParameter("junit.jupiter.execution.parallel.config.fixed.parallelism", "4")
        .configurationParameter("jqwik.database", "")
        .configurationParameter("jqwik.reporting.usejunitplatform", "true")
        .execute()
        .allEvents()
        .finished()
        .stream()
        .forEach(
            event -> {
              Optional<Throwable> thrown =
                  event.getRequiredPayload(TestExecutionResult.class).getThrowable();
              if (event.getTestDescriptor().isTest() || thrown.isPresent()) {
                outcomes.merge(
                    event.getTestDescriptor().getDisplayName().replaceFirst("\\(.*", ""),
                    thrown.map(Throwable::toString).orElse("passed"),
                    (first, second) -> first + "\n" + second);
              }
            });
    return outcomes;
  }
}
