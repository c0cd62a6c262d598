/**
 * Draws the report. Start at {@code Page}, which puts the sections in order. They show results that
 * the engine and the oracle computed, and know no Maven.
 */
@NullMarked
package dev.episodes.maven.report;

import org.jspecify.annotations.NullMarked;
