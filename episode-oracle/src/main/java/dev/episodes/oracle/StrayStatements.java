package dev.episodes.oracle;

import dev.episodes.internal.Texts;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.ModifierSupport;
import org.junit.platform.commons.support.ReflectionSupport;

/** Finds statements that stand where no engine runs a test, and so would pass unchecked. */
final class StrayStatements {
  private static final String NO_JQWIK =
      "jqwik's engine is not on the class path, so nothing would be checked. Add net.jqwik:jqwik-engine.";

  private StrayStatements() {}

  static void refuse(Class<?> testClass) {
    Optional<String> problem = problemOf(testClass);
    if (problem.isPresent()) {
      throw new ExtensionConfigurationException(problem.get());
    }
  }

  /** Describes each stray statement of a class and its supertypes, one to a line. */
  static Optional<String> problemOf(Class<?> testClass) {
    return Stream.concat(
            onClass(testClass).stream(),
            methods(testClass).flatMap(method -> onMethod(method).stream()))
        .sorted()
        .reduce((first, second) -> first + "\n" + second);
  }

  static boolean hasJupiterTests(Class<?> testClass) {
    return methods(testClass).anyMatch(StrayStatements::isMarkedForJupiter);
  }

  private static Optional<String> onClass(Class<?> type) {
    return Statement.firstOn(type)
        .filter(name -> !hasJupiterTests(type))
        .filter(name -> methods(type).anyMatch(StrayStatements::isProperty) && !hasJqwik(type))
        .map(name -> Texts.format("%s on %s: %s", name, type.getSimpleName(), NO_JQWIK));
  }

  private static Optional<String> onMethod(Method method) {
    String place = method.getDeclaringClass().getSimpleName() + "." + method.getName();
    return Statement.firstOn(method)
        .flatMap(
            name -> whyNotRun(method).map(why -> Texts.format("%s on %s: %s", name, place, why)));
  }

  private static Optional<String> whyNotRun(Method method) {
    boolean property = isProperty(method);
    if (!property && !isMarkedForJupiter(method)) {
      return Optional.of("the method is no test, so nothing would be checked. Add @Test.");
    }
    if (ModifierSupport.isPrivate(method) || ModifierSupport.isStatic(method)) {
      return Optional.of(
          "a private or static method is not run, so nothing would be checked. Remove the modifier.");
    }
    if (AnnotationSupport.isAnnotated(method, Test.class) && returnsAValue(method)) {
      return Optional.of(
          "a test that returns a value is not run, so nothing would be checked. Make it void.");
    }
    return property && !hasJqwik(method.getDeclaringClass())
        ? Optional.of(NO_JQWIK)
        : Optional.empty();
  }

  /** A suspending Kotlin function, which JUnit 6 runs, only seems to return one. */
  private static boolean returnsAValue(Method method) {
    return method.getReturnType() != void.class
        && Stream.of(method.getParameterTypes())
            .noneMatch(type -> type.getName().equals("kotlin.coroutines.Continuation"));
  }

  /** Overridden methods are included, for an override does not inherit their statements. */
  private static Stream<Method> methods(Class<?> testClass) {
    return NearestCorpora.supertypes(testClass)
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .filter(method -> !method.isSynthetic());
  }

  private static boolean isMarkedForJupiter(Method method) {
    return Stream.of(Test.class, TestTemplate.class, TestFactory.class)
        .anyMatch(kind -> AnnotationSupport.isAnnotated(method, kind));
  }

  private static boolean isProperty(Method method) {
    return AnnotationSupport.isAnnotated(method, Property.class);
  }

  private static boolean hasJqwik(Class<?> testClass) {
    return ReflectionSupport.tryToLoadClass(
            "net.jqwik.engine.JqwikTestEngine", testClass.getClassLoader())
        .toOptional()
        .isPresent();
  }
}
