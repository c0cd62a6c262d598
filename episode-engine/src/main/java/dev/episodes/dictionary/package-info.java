/**
 * Dictionaries: choosing their entries, storing them, and turning text into vectors with them.
 * {@link dev.episodes.dictionary.Dictionary} is what an application loads.
 */
@NullMarked
package dev.episodes.dictionary;

import org.jspecify.annotations.NullMarked;
