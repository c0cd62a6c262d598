/**
 * Draws the report. It shows results that the engine and the oracle computed, and knows no Maven.
 */
@NullMarked
package dev.episodes.maven.report;

import org.jspecify.annotations.NullMarked;
