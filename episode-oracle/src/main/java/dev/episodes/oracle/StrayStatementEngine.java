package dev.episodes.oracle;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.ModifierSupport;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;

/**
 * Adds a failing test to each selected class that has {@link StrayStatements}. An extension cannot
 * do this alone: Jupiter loads it only for an annotation on a test that runs.
 */
class StrayStatementEngine implements TestEngine {
  private static final String NAME = "everyStatementIsChecked";

  /** A class, or the one test in it, which fails with the problem. */
  private static final class Node extends AbstractTestDescriptor {
    private final Optional<String> problem;

    Node(UniqueId id, String name, Class<?> testClass, Optional<String> problem) {
      super(id, name, ClassSource.from(testClass));
      this.problem = problem;
    }

    @Override
    public Type getType() {
      return problem.isPresent() ? Type.TEST : Type.CONTAINER;
    }
  }

  @Override
  public String getId() {
    return "episodes";
  }

  @Override
  public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId id) {
    TestDescriptor root = new EngineDescriptor(id, "Episodes");
    for (ClassSelector selector : request.getSelectorsByType(ClassSelector.class)) {
      try {
        withInnerClasses(selector.getJavaClass()).forEach(type -> addTest(root, type));
      } catch (LinkageError | JUnitException e) {
        // A class that cannot be loaded is for the engine that runs it to report.
      }
    }
    return root;
  }

  @Override
  public void execute(ExecutionRequest request) {
    run(request.getRootTestDescriptor(), request.getEngineExecutionListener());
  }

  private static Stream<Class<?>> withInnerClasses(Class<?> type) {
    if (ModifierSupport.isAbstract(type) || AnnotationSupport.isAnnotated(type, Disabled.class)) {
      return Stream.empty();
    }
    return Stream.concat(
        Stream.of(type),
        Stream.of(type.getDeclaredClasses())
            .filter(ModifierSupport::isNotStatic)
            .flatMap(StrayStatementEngine::withInnerClasses));
  }

  private static void addTest(TestDescriptor root, Class<?> type) {
    Optional<String> problem = StrayStatements.problemOf(type);
    if (problem.isPresent()) {
      UniqueId id = root.getUniqueId().append("class", type.getName());
      Node container = new Node(id, type.getName(), type, Optional.empty());
      container.addChild(new Node(id.append("test", NAME), NAME, type, problem));
      root.addChild(container);
    }
  }

  private static void run(TestDescriptor node, EngineExecutionListener listener) {
    listener.executionStarted(node);
    node.getChildren().forEach(child -> run(child, listener));
    listener.executionFinished(
        node,
        node instanceof Node test && test.problem.isPresent()
            ? TestExecutionResult.failed(new ExtensionConfigurationException(test.problem.get()))
            : TestExecutionResult.successful());
  }
}
