package dev.episodes.input;

import dev.episodes.internal.Texts;
import dev.episodes.sequence.EpisodesException;
import java.nio.file.Path;

/**
 * A fault in the file being read: its cause and cure, and its line if that is not the current one.
 */
final class InputProblem extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;

  InputProblem(String message) {
    this(0, message);
  }

  InputProblem(int line, String message) {
    super(message);
    this.line = line;
  }

  EpisodesException in(Path file, int currentLine) {
    int shown = line > 0 ? line : currentLine;
    return new EpisodesException(
        Texts.printable(file + (shown > 0 ? ", line " + shown : "") + ": " + getMessage()));
  }
}
