package dev.episodes.oracle;

import dev.episodes.Episodes;
import dev.episodes.Findings;
import dev.episodes.Settings;
import dev.episodes.dictionary.Dictionary;
import dev.episodes.encoding.EncodingTable;
import dev.episodes.internal.Texts;
import dev.episodes.mining.MiningResult;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.EpisodesException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.function.Executable;
import org.junit.platform.commons.support.AnnotationSupport;

/** Injects results and recorders, and judges a test's annotations when it ends. */
final class EpisodeExtension
    implements ParameterResolver, BeforeAllCallback, AfterTestExecutionCallback {
  private static final Namespace NAMESPACE = Namespace.create(EpisodeExtension.class);

  private static final Map<Class<?>, Function<Findings, Object>> RESULTS =
      Map.of(
          Findings.class,
          findings -> findings,
          Corpus.class,
          Findings::corpus,
          Dictionary.class,
          Findings::dictionary,
          MiningResult.class,
          Findings::result,
          EncodingTable.class,
          Findings::table);

  @Override
  public void beforeAll(ExtensionContext context) {
    refuseStrayAnnotations(context.getRequiredTestClass());
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    // A parameterized test's own argument may be a corpus.
    AnnotatedElement method = parameter.getDeclaringExecutable();
    boolean template =
        AnnotationSupport.isAnnotated(method, TestTemplate.class)
            && !AnnotationSupport.isAnnotated(method, RepeatedTest.class);
    return type == EventRecorder.class
        || (RESULTS.containsKey(type) && !(template && type == Corpus.class));
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    Function<Findings, Object> result = RESULTS.get(parameter.getParameter().getType());
    if (result == null) {
      if (context.getTestMethod().isEmpty()) {
        throw misuse(
            "EventRecorder",
            context,
            "a recorder serves one test. Take it in the test, or in a @BeforeEach method.");
      }
      return context.getStore(NAMESPACE).getOrComputeIfAbsent(EventRecorder.class);
    }
    if (recorder(context).isPresent()
        || List.of(parameter.getDeclaringExecutable().getParameterTypes())
            .contains(EventRecorder.class)) {
      throw misuse(
          "EventRecorder",
          context,
          "results cannot be injected before the events are recorded. Use Episodes.mine(recorder.corpus()) in the test.");
    }
    List<Findings> all = findings(context);
    if (all.size() > 1) {
      throw misuse(
          "@EpisodeCorpus",
          context,
          "results can be injected from one corpus only. Put a single @EpisodeCorpus on this method.");
    }
    return result.apply(all.get(0));
  }

  @Override
  public void afterTestExecution(ExtensionContext context) {
    refuseStrayAnnotations(context.getRequiredTestClass());
    if (context.getExecutionException().isPresent()) {
      return;
    }
    List<AnnotatedElement> elements = elements(context);
    if (Statement.ALL.stream()
        .allMatch(
            statement -> elements.stream().allMatch(element -> statement.on(element).isEmpty()))) {
      return;
    }
    List<AssertionError> failures = new ArrayList<>();
    for (Findings findings : findings(context)) {
      EpisodeAssertions corpus = EpisodeAssertions.assertThatCorpus(findings);
      Statement.ALL.forEach(statement -> judge(statement, corpus, context, failures));
    }
    if (failures.size() == 1) {
      throw failures.get(0);
    }
    Assertions.assertAll(
        failures.stream()
            .<Executable>map(
                failure ->
                    () -> {
                      throw failure;
                    }));
  }

  private static <A extends Annotation> void judge(
      Statement<A> statement,
      EpisodeAssertions corpus,
      ExtensionContext context,
      List<AssertionError> failures) {
    for (A stated :
        elements(context).stream()
            .flatMap(element -> statement.on(element).stream())
            .distinct()
            .toList()) {
      try {
        statement.check().run(stated, corpus, context);
      } catch (AssertionError e) {
        failures.add(e);
      } catch (EpisodesException e) {
        throw misuse("@" + statement.type().getSimpleName(), context, e.getMessage());
      }
    }
  }

  /** Returns the recorder's events if there is one, or else each corpus of the nearest level. */
  private static List<Findings> findings(ExtensionContext context) {
    List<AnnotatedElement> elements = elements(context);
    List<Class<?>> classes =
        elements.stream()
            .filter(Class.class::isInstance)
            .<Class<?>>map(element -> (Class<?>) element)
            .toList();
    Optional<AnnotatedElement> nearest =
        elements.stream().filter(element -> !corpora(element).isEmpty()).findFirst();
    try {
      List<CorpusSource> sources =
          nearest.stream()
              .flatMap(element -> corpora(element).stream())
              .map(corpus -> CorpusSource.of(corpus, classes))
              .toList();
      Optional<EventRecorder> recorder = recorder(context);
      if (recorder.isPresent()) {
        if (nearest.equals(context.getTestMethod())
            && sources.stream().anyMatch(CorpusSource::namesACorpus)) {
          throw new EpisodesException("the test has both a corpus and an EventRecorder. Keep one.");
        }
        return List.of(
            Episodes.mine(
                recorder.get().corpus(),
                sources.isEmpty() ? Settings.defaults() : sources.get(0).settings()));
      }
      if (sources.isEmpty()) {
        throw new EpisodesException(
            "there is no corpus to judge. Add @EpisodeCorpus to the test or its class, or take an EventRecorder as a parameter.");
      }
      ExtensionContext.Store shared = context.getRoot().getStore(NAMESPACE);
      return sources.stream()
          .map(source -> shared.getOrComputeIfAbsent(source, CorpusSource::mine, Findings.class))
          .toList();
    } catch (EpisodesException e) {
      throw misuse("@EpisodeCorpus", context, e.getMessage());
    }
  }

  private static Optional<EventRecorder> recorder(ExtensionContext context) {
    return Optional.ofNullable(
        context.getStore(NAMESPACE).get(EventRecorder.class, EventRecorder.class));
  }

  private static List<EpisodeCorpus> corpora(AnnotatedElement element) {
    List<EpisodeCorpus> own =
        new ArrayList<>(AnnotationSupport.findRepeatableAnnotations(element, EpisodeCorpus.class));
    if (element instanceof Class<?> type && type.getSuperclass() != null) {
      // A class's own corpus replaces those that it would inherit.
      own.removeAll(
          AnnotationSupport.findRepeatableAnnotations(type.getSuperclass(), EpisodeCorpus.class));
      return own.isEmpty() ? corpora(type.getSuperclass()) : own;
    }
    return own;
  }

  /** Returns the test method, its class, and the classes that enclose it, in that order. */
  private static List<AnnotatedElement> elements(ExtensionContext context) {
    return Stream.iterate(
            Optional.of(context), Optional::isPresent, level -> level.orElseThrow().getParent())
        .flatMap(level -> level.orElseThrow().getElement().stream())
        .distinct()
        .toList();
  }

  /** JUnit would never run such a method, and its annotations would pass unchecked. */
  private static void refuseStrayAnnotations(Class<?> testClass) {
    for (Method method : testClass.getDeclaredMethods()) {
      boolean test =
          Stream.of(Test.class, TestTemplate.class, TestFactory.class)
              .anyMatch(kind -> AnnotationSupport.isAnnotated(method, kind));
      for (Statement<?> statement : Statement.ALL) {
        if (!test && !statement.on(method).isEmpty()) {
          throw new ExtensionConfigurationException(
              Texts.format(
                  "@%s on %s.%s: the method is no JUnit Jupiter test, so nothing would be checked. Add @Test.",
                  statement.type().getSimpleName(), testClass.getSimpleName(), method.getName()));
        }
      }
    }
  }

  private static ExtensionConfigurationException misuse(
      String what, ExtensionContext context, @Nullable String problem) {
    return new ExtensionConfigurationException(
        Texts.format(
            "%s on %s%s: %s",
            what,
            context.getRequiredTestClass().getSimpleName(),
            context.getTestMethod().map(method -> "." + method.getName()).orElse(""),
            String.valueOf(problem)));
  }
}
