/** Plain text: a document in each file, or on each line. */
@NullMarked
package dev.episodes.input.document;

import org.jspecify.annotations.NullMarked;
