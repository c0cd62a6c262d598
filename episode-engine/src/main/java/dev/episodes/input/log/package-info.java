/**
 * Logs, whose messages are masked into types. Start at {@code LogReader}, or for JSON at {@code
 * StructuredLog}.
 *
 * <p>A {@code LogLayout} cuts a line into a {@code LogRecord}, and {@code LogMask} masks its
 * message. Both are plain scans that depend on one record alone. {@code LogEvents} adds the time
 * and the sequence. When all files are read, {@code LogTemplates} gives the masked messages their
 * types.
 */
@NullMarked
package dev.episodes.input.log;

import org.jspecify.annotations.NullMarked;
