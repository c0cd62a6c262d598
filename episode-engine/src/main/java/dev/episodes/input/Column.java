package dev.episodes.input;

import java.util.List;
import java.util.Locale;

/** The part that a column of a table, or a field of a JSON object, plays. */
public enum Column {
  /** The event's type. */
  EVENT("event activity concept:name event_type event_name activity_name", "action type operation"),
  /** The event's time. Several names, joined by commas, are read as one value. */
  TIME(
      "time timestamp time:timestamp datetime event_time ts",
      "date start_time start_timestamp complete_timestamp created_at tick"),
  /** What the events of one sequence have in common; for a document, its id. */
  SEQUENCE(
      "sequence sequence_id case case_id case:concept:name session session_id trace trace_id",
      "seq_id"),
  /** The document. */
  TEXT("text document body review sentence abstract", "content message"),
  /** The class of the document or sequence. */
  LABEL("label", "class category topic sentiment");

  private final String usualNames;
  private final String fallbackNames;

  Column(String usualNames, String fallbackNames) {
    this.usualNames = usualNames;
    this.fallbackNames = fallbackNames;
  }

  /** Returns the name of the parameter that sets this column, such as {@code eventColumn}. */
  public String parameter() {
    return name().toLowerCase(Locale.ROOT) + "Column";
  }

  List<String> usualNames() {
    return List.of(usualNames.split(" ", -1));
  }

  /** Names that count only when no usual one is there. */
  List<String> fallbackNames() {
    return List.of(fallbackNames.split(" ", -1));
  }
}
