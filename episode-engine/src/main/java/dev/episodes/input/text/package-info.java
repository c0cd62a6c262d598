/** Text analysis, and the tidying of cells. Start at {@code Tokenizer}. */
@NullMarked
package dev.episodes.input.text;

import org.jspecify.annotations.NullMarked;
