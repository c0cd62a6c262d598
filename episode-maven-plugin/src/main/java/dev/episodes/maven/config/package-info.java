/**
 * Which corpora a goal works on, and with which parameters. {@code ModuleSelection} gives a {@code
 * ModuleConfiguration} for each module; start at that.
 *
 * <p>Maven merges each execution's configuration, and {@code ConfigurationReader} has Maven put it
 * into a mojo's fields. {@code CorpusResolver} adds the one thing that Maven does not know: the
 * corpora that {@code mine} declares. {@code CommandLine} then picks among them, and has the last
 * word.
 */
@NullMarked
package dev.episodes.maven.config;

import org.jspecify.annotations.NullMarked;
