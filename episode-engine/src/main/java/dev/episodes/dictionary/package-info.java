/**
 * Dictionaries: choosing their entries, storing them, and turning text into vectors with them.
 * {@link dev.episodes.dictionary.Dictionary} is what an application loads. {@link
 * dev.episodes.dictionary.DictionarySettings} builds one; for a labelled corpus, {@code
 * LabelRanking} orders the entries and {@code SizeSearch} measures how many it takes.
 */
@NullMarked
package dev.episodes.dictionary;

import org.jspecify.annotations.NullMarked;
