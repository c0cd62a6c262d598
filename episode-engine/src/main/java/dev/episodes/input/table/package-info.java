/** Rows under a header. {@code CsvReader} splits them; {@code TableReader} gives them meaning. */
@NullMarked
package dev.episodes.input.table;

import org.jspecify.annotations.NullMarked;
