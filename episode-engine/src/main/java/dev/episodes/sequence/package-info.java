/** Events, their alphabet and times, and the corpus that holds them. */
@NullMarked
package dev.episodes.sequence;

import org.jspecify.annotations.NullMarked;
