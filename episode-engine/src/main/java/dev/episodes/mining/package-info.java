/**
 * The paper's search, CSC-2, and the settings and results that it shares with the search for
 * learned gaps. {@link dev.episodes.mining.Miner} is the way in to both, and says how the other
 * classes work together.
 */
@NullMarked
package dev.episodes.mining;

import org.jspecify.annotations.NullMarked;
