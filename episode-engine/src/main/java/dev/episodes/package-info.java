/**
 * The short way in: {@link dev.episodes.Episodes} reads and mines, and {@link
 * dev.episodes.Findings} holds all that follows. The packages below offer each step by itself.
 */
@NullMarked
package dev.episodes;

import org.jspecify.annotations.NullMarked;
