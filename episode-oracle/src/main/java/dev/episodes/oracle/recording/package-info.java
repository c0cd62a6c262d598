/**
 * What stands behind {@link dev.episodes.oracle.EventRecorder}. {@link
 * dev.episodes.oracle.recording.Recording} holds the events, each {@link
 * dev.episodes.oracle.recording.Feed} brings some in, and {@link
 * dev.episodes.oracle.recording.TestScope} says which test an event belongs to. Logback is
 * optional, so only {@code LogbackFeed} may name its types. Public for the other packages of
 * Episodes; tests should use {@code dev.episodes.oracle}.
 */
@NullMarked
package dev.episodes.oracle.recording;

import org.jspecify.annotations.NullMarked;
