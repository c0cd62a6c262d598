/**
 * The search for episodes with learned gaps. Start at {@code LearnedSearch}. Public for {@code
 * Miner} alone, and no API.
 */
@NullMarked
package dev.episodes.mining.learned;

import org.jspecify.annotations.NullMarked;
