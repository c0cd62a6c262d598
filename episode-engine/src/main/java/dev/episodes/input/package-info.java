/**
 * Files to corpus. {@link dev.episodes.input.CorpusReader} is the way in.
 *
 * <p>Bytes become lines in {@code TextFile}. {@code FormatDetector} picks a reader, one for each
 * format, and every reader hands its events to the same {@code Intake}. Readers throw {@code
 * InputProblem} with a cause and a cure; {@code CorpusReader} puts the file and line in front.
 */
@NullMarked
package dev.episodes.input;

import org.jspecify.annotations.NullMarked;
