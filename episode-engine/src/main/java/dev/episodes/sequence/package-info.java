/**
 * Events, their alphabet and times, and the corpus that holds them. Start at {@link
 * dev.episodes.sequence.Corpus}.
 */
@NullMarked
package dev.episodes.sequence;

import org.jspecify.annotations.NullMarked;
