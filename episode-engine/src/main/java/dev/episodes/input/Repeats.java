package dev.episodes.input;

import java.util.Locale;

/** How a run of events of one type is read. */
public enum Repeats {
  /** Each is an event. */
  KEEP,
  /** The run is one event, at the time of its first. */
  COLLAPSE;

  /** Returns the name that the {@code repeats} parameter takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
