/** Episodes: their notation, their occurrences in a corpus, and their scores. */
@NullMarked
package dev.episodes.episode;

import org.jspecify.annotations.NullMarked;
