/**
 * XES event logs (IEEE 1849). {@code XesParser} streams the traces; {@code XesReader} gives them
 * meaning.
 */
@NullMarked
package dev.episodes.input.xes;

import org.jspecify.annotations.NullMarked;
