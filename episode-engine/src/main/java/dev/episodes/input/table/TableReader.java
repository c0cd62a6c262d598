package dev.episodes.input.table;

import dev.episodes.input.file.InputProblem;
import dev.episodes.input.reader.EventSink;
import dev.episodes.input.reader.ReadOptions;
import dev.episodes.input.reader.Setting;
import dev.episodes.input.text.Cells;
import dev.episodes.input.time.DateSpelling;
import dev.episodes.input.time.Moment;
import dev.episodes.input.time.TimeParser;
import dev.episodes.internal.Texts;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a table into events or documents. */
public final class TableReader {
  private final Table table;
  private final ReadOptions options;
  private final EventSink sink;
  private final Columns columns;
  private final Map<Integer, String> used = new TreeMap<>();

  /** Settled at the first row, whose values show whether a date column belongs to the time. */
  private @Nullable List<Integer> timeColumns;

  public TableReader(Table table, ReadOptions options, EventSink sink) {
    this.table = table;
    this.options = options;
    this.sink = sink;
    columns = new Columns(table.header(), options);
  }

  public void read() throws IOException {
    if (columns.holdEvents()) {
      readEvents();
    } else {
      readDocuments();
    }
    List<String> unused = columns.others(used.keySet());
    sink.info(
        "columns "
            + String.join(", ", used.values())
            + (unused.isEmpty()
                ? ""
                : "; unused: " + Texts.shorten(String.join(", ", unused), 200)));
  }

  private void readDocuments() throws IOException {
    sink.uses(Setting.TEXT_COLUMN, Setting.LABEL_COLUMN, Setting.SEQUENCE_COLUMN);
    int text = use("text", columns.find(ColumnRole.TEXT));
    int label = use("label", columns.find(ColumnRole.LABEL));
    int id =
        use(
            "id",
            columns.isNamed(ColumnRole.SEQUENCE)
                ? columns.find(ColumnRole.SEQUENCE)
                : columns.first("id"));
    table.forEachRow(
        (line, cells) -> {
          sink.at(line);
          if (text >= cells.size()) {
            throw missing(text);
          }
          int sequence = sink.newSequence(cell(cells, id), cell(cells, label));
          cells.get(text).lines().forEach(part -> sink.text(sequence, part));
        });
  }

  private void readEvents() throws IOException {
    sink.uses(
        Setting.EVENT_COLUMN,
        Setting.TIME_COLUMN,
        Setting.SEQUENCE_COLUMN,
        Setting.LABEL_COLUMN,
        Setting.TIME_FORMAT);
    int event = use("event", columns.find(ColumnRole.EVENT));
    int sequence = use("sequence", columns.find(ColumnRole.SEQUENCE));
    boolean labelNamed = options.columns().containsKey(Setting.LABEL_COLUMN);
    int label = use("label", labelNamed ? columns.find(ColumnRole.LABEL) : columns.first("label"));
    List<Integer> found = columns.findTime();
    TimeParser times =
        new TimeParser(
            options.timeFormat(),
            table.suggestsDecimalPoint(),
            values -> table.forEachRow((line, cells) -> values.accept(time(cells, found))));
    table.forEachRow(
        (line, cells) -> {
          sink.at(line);
          String type = required(cells, event);
          String id = sequence < 0 ? null : required(cells, sequence);
          Moment time = found.isEmpty() ? null : times.parse(time(cells, found));
          sink.event(sink.sharedSequence(id, cell(cells, label)), type, time);
        });
    if (!columns.others(used.keySet()).isEmpty()) {
      warnIfAbsent(ColumnRole.TIME, found.isEmpty(), "the rows are taken in file order");
      warnIfAbsent(ColumnRole.SEQUENCE, sequence < 0, "the file is one sequence");
    }
  }

  private void warnIfAbsent(ColumnRole part, boolean absent, String consequence) {
    if (absent && !options.columns().containsKey(part.setting())) {
      sink.warn(
          "no "
              + part.setting()
              + " was found, so "
              + consequence
              + "; name one, or set it to none");
    }
  }

  private String time(List<String> cells, List<Integer> found) {
    if (timeColumns == null) {
      timeColumns = withDate(cells, found);
      timeColumns.forEach(column -> use("time", column));
    }
    StringJoiner time = new StringJoiner(" ");
    for (int column : timeColumns) {
      time.add(required(cells, column));
    }
    return time.toString();
  }

  /**
   * A time of day takes its date from the columns {@code date} and, after a bare month, {@code
   * day}.
   */
  private List<Integer> withDate(List<String> cells, List<Integer> found) {
    int date = columns.first("date");
    int day = columns.first("day");
    if (found.size() > 1 || date < 0 || found.contains(date)) {
      return found;
    }
    boolean joinedByFormat =
        options.timeFormat().filter(f -> f.contains("M") && f.contains("H")).isPresent();
    String time = required(cells, found.get(0));
    if (!DateSpelling.isTimeOfDay(time)
        && !(joinedByFormat && !time.contains(" ") && !time.contains("T"))) {
      if (!columns.isNamed(ColumnRole.TIME) && time.matches("[0-9.]{1,6}")) {
        throw new InputProblem(
            "there is a date column, and a time that is not a time of day. Set timeColumn to one"
                + " of them, or to both (date,time) with a timeFormat.");
      }
      return found;
    }
    return day >= 0 && required(cells, date).matches("\\p{L}+")
        ? List.of(date, day, found.get(0))
        : List.of(date, found.get(0));
  }

  private int use(String part, int column) {
    if (column >= 0) {
      used.put(column, part + "=" + columns.name(column));
    }
    return column;
  }

  private String required(List<String> cells, int column) {
    String value = cell(cells, column);
    if (value == null) {
      throw missing(column);
    }
    return value;
  }

  private InputProblem missing(int column) {
    return new InputProblem(
        "there is no value for "
            + Texts.quote(columns.name(column))
            + ". Add it, or remove the row.");
  }

  private static @Nullable String cell(List<String> cells, int column) {
    String value = column < 0 || column >= cells.size() ? "" : Cells.clean(cells.get(column));
    return value.isEmpty() ? null : value;
  }
}
