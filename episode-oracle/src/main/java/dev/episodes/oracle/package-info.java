/**
 * States in tests what must be true of a corpus, or of the events that code emits.
 *
 * <ul>
 *   <li>JUnit: {@link dev.episodes.oracle.EpisodeCorpus} names the corpus, and annotations such as
 *       {@link dev.episodes.oracle.ExpectEpisode} judge it after each test. They work on a method,
 *       on a class with its subclasses and nested classes, and as meta-annotations.
 *   <li>The events of code under test: {@link dev.episodes.oracle.EventRecorder}.
 *   <li>Without annotations: {@link dev.episodes.oracle.EpisodeAssertions}.
 *   <li>jqwik: {@link dev.episodes.oracle.EpisodeArbitraries}, and constraints such as {@link
 *       dev.episodes.oracle.AnyEpisode}.
 * </ul>
 */
@NullMarked
package dev.episodes.oracle;

import org.jspecify.annotations.NullMarked;
