/**
 * JSON and JSON Lines, streamed without a tree. {@code JsonReader} finds out what the objects are:
 * spans, whole sequences, log records or the rows of a table.
 */
@NullMarked
package dev.episodes.input.json;

import org.jspecify.annotations.NullMarked;
