/**
 * The one implementation of each check, which the annotations, the assertions and the goal {@code
 * verify} all call. A check throws an {@link java.lang.AssertionError} if it fails. Public for the
 * other packages of Episodes; tests should use {@code dev.episodes.oracle}.
 */
@NullMarked
package dev.episodes.oracle.check;

import org.jspecify.annotations.NullMarked;
