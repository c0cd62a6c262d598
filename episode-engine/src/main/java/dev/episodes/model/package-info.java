/**
 * The paper's hidden Markov model of two episodes, and the counts that its likelihood is compared
 * with. {@link dev.episodes.model.PairModel} and {@link dev.episodes.model.PairCounts} share no
 * algorithm, so each can check the other.
 */
@NullMarked
package dev.episodes.model;

import org.jspecify.annotations.NullMarked;
