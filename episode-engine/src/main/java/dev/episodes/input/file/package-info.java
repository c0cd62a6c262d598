/** Files and bytes: unpacking, encodings, lines and limits. Start at {@code TextFile}. */
@NullMarked
package dev.episodes.input.file;

import org.jspecify.annotations.NullMarked;
