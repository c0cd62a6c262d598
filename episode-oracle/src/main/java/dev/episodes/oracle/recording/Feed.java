package dev.episodes.oracle.recording;

import java.util.Optional;

/** Brings events from a library into a recording, until it is detached. */
interface Feed {
  /** Says why events may be missing or misplaced, if there is a sign of it. */
  Optional<String> warning();

  /** Stops, and leaves the library as it was found. */
  void detach();
}
