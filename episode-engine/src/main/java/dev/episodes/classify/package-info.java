/**
 * Measures a dictionary by classifying with it (the paper's section IV). {@link
 * dev.episodes.classify.Evaluator} is the way in.
 */
@NullMarked
package dev.episodes.classify;

import org.jspecify.annotations.NullMarked;
