/**
 * What stands behind {@link dev.episodes.oracle.EventRecorder}. {@code Recording} holds the events,
 * each {@code Feed} brings some in, and {@code TestScope} says which test an event belongs to.
 * Logback is optional, so only {@code LogbackFeed} may name its types. Public for the other
 * packages of Episodes; tests should use {@code dev.episodes.oracle}.
 */
@NullMarked
package dev.episodes.oracle.recording;

import org.jspecify.annotations.NullMarked;
