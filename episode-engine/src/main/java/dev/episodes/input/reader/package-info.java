/**
 * What all formats share: a {@code FormatReader} takes a file and the {@code ReadOptions}, and
 * hands its events to an {@code EventSink}.
 */
@NullMarked
package dev.episodes.input.reader;

import org.jspecify.annotations.NullMarked;
