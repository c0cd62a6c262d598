package dev.episodes.oracle.verify;

import java.util.Optional;
import java.util.function.IntSupplier;

/** How a check fared on one kind of input. It stops at its first failure. */
record Outcome(int cases, Optional<String> failure) {
  static final Outcome NOT_RUN = new Outcome(0, Optional.empty());

  static Outcome of(IntSupplier check) {
    try {
      return new Outcome(check.getAsInt(), Optional.empty());
    } catch (AssertionError e) {
      return new Outcome(1, Optional.of(describe(e)));
    }
  }

  static String describe(Throwable thrown) {
    return thrown instanceof AssertionError
        ? String.valueOf(thrown.getMessage())
        : thrown.toString();
  }
}
