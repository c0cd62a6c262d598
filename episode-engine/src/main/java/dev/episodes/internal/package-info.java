/** Helpers that all packages of Episodes share. They are public for that alone, and are no API. */
@NullMarked
package dev.episodes.internal;

import org.jspecify.annotations.NullMarked;
