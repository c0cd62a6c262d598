package dev.episodes.input.time;

import dev.episodes.input.file.InputProblem;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;

/**
 * A two-way question about a file's spelling, such as whether the day comes first. The first value
 * that can be read only one way answers it, for the values before it too.
 */
final class SpellingAmbiguity {
  private final TimeParser.Replay replay;
  private final Function<String, Optional<Boolean>> evidence;
  private Optional<Boolean> answer;
  private boolean searched;

  SpellingAmbiguity(
      Optional<Boolean> declared,
      TimeParser.Replay replay,
      Function<String, Optional<Boolean>> evidence) {
    this.answer = declared;
    this.replay = replay;
    this.evidence = evidence;
  }

  /** Returns the file's answer, reading ahead if this value and all before it leave it open. */
  Optional<Boolean> settle(String value) {
    hear(value);
    if (answer.isEmpty() && !searched) {
      searched = true;
      try {
        replay.forEach(this::hear);
      } catch (IOException e) {
        throw new InputProblem(
            "it could not be read again (" + e.getMessage() + "). Check the disk.");
      }
    }
    return answer;
  }

  private void hear(String value) {
    answer = answer.isPresent() ? answer : evidence.apply(value);
  }
}
