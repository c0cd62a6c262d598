/**
 * The CSC-2 search. {@link dev.episodes.mining.Miner} is the way in, and says how the other classes
 * work together.
 */
@NullMarked
package dev.episodes.mining;

import org.jspecify.annotations.NullMarked;
