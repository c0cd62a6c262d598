package dev.episodes.oracle;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the {@link EpisodeCorpus} annotations that count for a method or a class. JUnit's own
 * search adds up those of all supertypes, where a type's own must replace them.
 */
final class NearestCorpora {
  private NearestCorpora() {}

  /** A class's own come first, then those of its interfaces, then those of its superclass. */
  static List<EpisodeCorpus> of(AnnotatedElement element) {
    if (!(element instanceof Class<?> type)) {
      return declaredOn(element);
    }
    List<Class<?>> declaring =
        supertypes(type).filter(each -> !declaredOn(each).isEmpty()).toList();
    List<Class<?>> notReplaced =
        declaring.stream()
            .filter(
                each ->
                    declaring.stream()
                        .noneMatch(other -> other != each && each.isAssignableFrom(other)))
            .toList();
    return lineage(type)
        .map(
            level ->
                withInterfaces(level)
                    .filter(notReplaced::contains)
                    .flatMap(each -> declaredOn(each).stream())
                    .distinct()
                    .toList())
        .filter(corpora -> !corpora.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Returns a type with all its superclasses and interfaces. */
  static Stream<Class<?>> supertypes(Class<?> type) {
    return lineage(type).flatMap(NearestCorpora::withInterfaces).distinct();
  }

  private static Stream<Class<?>> lineage(Class<?> type) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass);
  }

  private static Stream<Class<?>> withInterfaces(Class<?> type) {
    return Stream.concat(
        Stream.of(type), Stream.of(type.getInterfaces()).flatMap(NearestCorpora::withInterfaces));
  }

  private static List<EpisodeCorpus> declaredOn(AnnotatedElement element) {
    return declaredOn(element, new HashSet<>()).distinct().toList();
  }

  /** Annotation types may annotate each other in a circle, so each is entered once. */
  private static Stream<EpisodeCorpus> declaredOn(AnnotatedElement element, Set<Class<?>> entered) {
    return Stream.concat(
        Stream.of(element.getDeclaredAnnotationsByType(EpisodeCorpus.class)),
        Stream.of(element.getDeclaredAnnotations())
            .map(Annotation::annotationType)
            .filter(entered::add)
            .flatMap(type -> declaredOn(type, entered)));
  }
}
