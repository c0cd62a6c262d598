package dev.episodes.oracle;

import dev.episodes.sequence.EpisodesException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * What one of the oracle's annotations states.
 *
 * @param check throws if the statement is false; may leave remarks for the test report
 */
record Statement<A extends Annotation>(Class<A> type, Check<A> check) {
  static final List<Statement<?>> ALL =
      List.of(
          new Statement<>(
              ExpectEpisode.class,
              (stated, corpus, remarks) -> {
                corpus.hasEpisode(stated.value(), stated.minFrequency(), stated.maxFrequency());
                if (stated.selected()) {
                  corpus.selects(stated.value());
                }
              }),
          new Statement<>(
              ForbidEpisode.class, (stated, corpus, remarks) -> corpus.neverHas(stated.value())),
          new Statement<>(
              ExpectCompression.class,
              (stated, corpus, remarks) -> corpus.compressesBetween(stated.min(), stated.max())),
          new Statement<>(
              ExpectDictionary.class, (stated, corpus, remarks) -> checkDictionary(stated, corpus)),
          new Statement<>(Lossless.class, (stated, corpus, remarks) -> corpus.isLossless()),
          new Statement<>(
              LikelihoodOrdering.class,
              (stated, corpus, remarks) ->
                  corpus
                      .checkModel(stated.seed(), stated.tries(), stated.minAgreement())
                      .forEach(
                          check ->
                              remarks.accept(
                                  "The corpus gives no case for "
                                      + check
                                      + ", so it ran on generated ones."))));

  interface Check<A> {
    void run(A stated, EpisodeAssertions corpus, Consumer<String> remarks);
  }

  /** Returns the name of a statement that an element makes, if it makes any. */
  static Optional<String> firstOn(AnnotatedElement element) {
    return ALL.stream()
        .filter(statement -> !statement.on(element).isEmpty())
        .map(Statement::name)
        .findFirst();
  }

  String name() {
    return "@" + type.getSimpleName();
  }

  /** Finds the annotations on an element: direct, repeated, inherited, or as meta-annotations. */
  List<A> on(AnnotatedElement element) {
    return AnnotationSupport.findRepeatableAnnotations(element, type);
  }

  private static void checkDictionary(ExpectDictionary stated, EpisodeAssertions corpus) {
    if (stated.minSize() == 0
        && stated.maxSize() == Integer.MAX_VALUE
        && stated.contains().length == 0
        && stated.file().isEmpty()) {
      throw new EpisodesException("it states nothing. Set minSize, maxSize, contains or file.");
    }
    corpus
        .hasDictionarySizeBetween(stated.minSize(), stated.maxSize())
        .hasDictionaryEntries(stated.contains());
    if (!stated.file().isEmpty()) {
      corpus.hasDictionary(Path.of(stated.file()));
    }
  }
}
