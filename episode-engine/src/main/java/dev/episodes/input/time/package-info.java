/** Times and numbers as files spell them. Start at {@code TimeParser}. */
@NullMarked
package dev.episodes.input.time;

import org.jspecify.annotations.NullMarked;
