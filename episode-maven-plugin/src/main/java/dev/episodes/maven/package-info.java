/**
 * The goals. A {@code ...Mojo} declares a goal and its parameters to Maven, and the {@code ...Goal}
 * beside it does the work, on one {@code CorpusJob} for each corpus. The package {@code config}
 * finds the corpora and their parameters, {@code output} keeps resources up to date, and {@code
 * report} draws the page.
 */
@NullMarked
package dev.episodes.maven;

import org.jspecify.annotations.NullMarked;
