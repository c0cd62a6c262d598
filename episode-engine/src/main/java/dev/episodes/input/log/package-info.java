/** Logs, whose messages are masked into types. Start at {@code LogReader}. */
@NullMarked
package dev.episodes.input.log;

import org.jspecify.annotations.NullMarked;
