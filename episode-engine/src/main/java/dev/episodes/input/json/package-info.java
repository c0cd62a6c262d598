/** JSON and JSON Lines. Start at {@code JsonLinesReader}. */
@NullMarked
package dev.episodes.input.json;

import org.jspecify.annotations.NullMarked;
