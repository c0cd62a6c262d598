package dev.episodes.input.table;

import dev.episodes.input.file.InputProblem;
import dev.episodes.input.file.Lines;
import dev.episodes.input.file.TextFile;
import dev.episodes.input.reader.EventSink;
import dev.episodes.input.reader.ReadOptions;
import dev.episodes.input.text.Cells;
import dev.episodes.internal.Texts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows of a file separated by commas, semicolons, tabs or bars. */
public final class CsvReader implements Table {
  private final TextFile file;
  private final TableHeader header;
  private final boolean plainTabs;

  private CsvReader(TextFile file, TableHeader header) throws IOException {
    this.file = file;
    this.header = header;
    plainTabs = header.delimiter() == '\t' && isEveryLineARow();
  }

  public static void read(TextFile file, ReadOptions options, EventSink sink) throws IOException {
    SortedMap<Integer, String> sample = file.sample();
    Optional<TableHeader> found = TableHeader.find(sample, options);
    if (found.isEmpty()) {
      sink.warn("is empty");
      return;
    }
    TableHeader header = found.get();
    int above = sample.headMap(header.line()).size();
    if (above > 0) {
      sink.warn("skipped " + Texts.count(above, "line") + " above the header");
    }
    sink.info("separated by " + Texts.quote(String.valueOf(header.delimiter())));
    sink.at(header.line());
    new TableReader(new CsvReader(file, header), options, sink).read();
  }

  @Override
  public List<String> header() {
    return header.names();
  }

  @Override
  public boolean suggestsDecimalPoint() {
    return header.delimiter() != ';';
  }

  @Override
  public void forEachRow(RowVisitor visitor) throws IOException {
    CSVFormat format = TableHeader.format(header.delimiter());
    int line = header.line() + 1;
    try (Lines lines = file.open()) {
      for (int skipped = 0; skipped < header.line(); skipped++) {
        lines.next();
      }
      CSVParser parser =
          CSVParser.parse(lines.rest(), plainTabs ? format.builder().setQuote(null).get() : format);
      for (CSVRecord row : parser) {
        List<String> cells = Arrays.asList(row.values());
        if (plainTabs) {
          cells.replaceAll(Cells::unquote);
        }
        if (isData(cells)) {
          visitor.visit(line, trimmed(cells));
        }
        line = header.line() + 1 + (int) parser.getCurrentLineNumber();
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new InputProblem(
            line,
            "a quoted cell does not end where it should. Close the quote, and write a quote inside"
                + " a cell twice (\"\").");
      }
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Drops the empty cells beyond the header's end. */
  private List<String> trimmed(List<String> cells) {
    int size = cells.size();
    while (size > header.names().size() && cells.get(size - 1).isBlank()) {
      size--;
    }
    return cells.subList(0, size);
  }

  /** Empty rows are no data, nor is the header where files were joined. */
  private boolean isData(List<String> cells) {
    int filled = cells.size();
    while (filled > 0 && cells.get(filled - 1).isBlank()) {
      filled--;
    }
    return filled > 0 && !(filled > 1 && cells.equals(header.names()));
  }

  /** Most TSV is never quoted, and then a quote at the start of a cell is just text. */
  private boolean isEveryLineARow() throws IOException {
    try (Lines lines = file.open()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        String[] cells = line.split("\t", -1);
        if (lines.number() > header.line() && !line.isBlank() && cells.length != header().size()) {
          return false;
        }
      }
    }
    return true;
  }
}
