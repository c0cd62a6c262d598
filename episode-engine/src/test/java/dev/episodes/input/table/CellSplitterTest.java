package dev.episodes.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellSplitterTest {
  private static final String CHARACTERS = "ab\"\"\",;\t  \n\u2003\u00A0";
  private static final List<String> REFUSED = List.of("refused");

  @ParameterizedTest
  @ValueSource(chars = {',', ';', '\t'})
  void itAgreesWithCommonsCsv(char delimiter) throws IOException {
    Random random = new Random(delimiter);
    int refused = 0;
    for (int round = 0; round < 3_000; round++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(random.nextInt(14), 0, CHARACTERS.length())
          .forEach(i -> text.append(CHARACTERS.charAt(i)));
      List<List<String>> expected = byCommonsCsv(text.append('\n').toString(), delimiter);
      assertThat(split(text.toString(), delimiter)).as("%s", text).isEqualTo(expected);
      refused += expected.contains(REFUSED) ? 1 : 0;
    }
    assertThat(refused).isBetween(300, 2_000);
  }

  private static List<List<String>> split(String text, char delimiter) throws IOException {
    Iterator<String> lines = text.lines().iterator();
    CellSplitter splitter =
        new CellSplitter(delimiter, () -> lines.hasNext() ? lines.next() : null);
    List<List<String>> rows = new ArrayList<>();
    while (lines.hasNext() && !rows.contains(REFUSED)) {
      List<String> cells = splitter.split(lines.next());
      rows.add(cells == null ? REFUSED : List.copyOf(cells));
    }
    return rows;
  }

  private static List<List<String>> byCommonsCsv(String text, char delimiter) throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(delimiter != '\t')
            .get();
    List<List<String>> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      parser.forEach(row -> rows.add(row.toList()));
    } catch (UncheckedIOException e) {
      rows.add(REFUSED);
    }
    return rows;
  }
}
