/**
 * The goals. {@code CorpusJobs} turns the POM and the command line into a {@code CorpusJob} for
 * each corpus; a mojo hands each job to the engine or the oracle, and writes what comes back.
 */
@NullMarked
package dev.episodes.maven;

import org.jspecify.annotations.NullMarked;
