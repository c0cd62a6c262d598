/**
 * What long tasks need: memory ({@code Heap}), threads ({@code Workers}, and for a stream of items
 * {@code Pipeline}), and files that are never half written ({@code AtomicFiles}). Public for
 * Episodes' own packages alone, and no API.
 */
@NullMarked
package dev.episodes.work;

import org.jspecify.annotations.NullMarked;
