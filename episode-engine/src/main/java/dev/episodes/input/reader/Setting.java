package dev.episodes.input.reader;

/** The settings that only some formats have a use for. */
public enum Setting {
  EVENT_COLUMN("eventColumn"),
  TIME_COLUMN("timeColumn"),
  SEQUENCE_COLUMN("sequenceColumn"),
  TEXT_COLUMN("textColumn"),
  LABEL_COLUMN("labelColumn");

  private final String parameter;

  Setting(String parameter) {
    this.parameter = parameter;
  }

  /** Returns the name of the parameter. */
  @Override
  public String toString() {
    return parameter;
  }
}
