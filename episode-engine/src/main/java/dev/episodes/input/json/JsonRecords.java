package dev.episodes.input.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.episodes.input.reader.FieldRecords;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** JSON objects as flat records: nested fields go by dotted names, and arrays are left out. */
final class JsonRecords implements FieldRecords {
  private static final int OBJECTS_FOR_NAMES = 10_000;

  private final JsonObjects objects;
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> arrays = new LinkedHashSet<>();
  private int surveyed;
  private int firstLine;

  /** Takes a field that is no object, with the parser at its value. */
  private interface Leaves {
    void accept(String name, JsonToken token) throws IOException;
  }

  /** The fields of the record being visited. */
  private static final class Current implements Fields {
    final List<String> names = new ArrayList<>();
    final List<String> values = new ArrayList<>();

    @Override
    public int size() {
      return names.size();
    }

    @Override
    public String name(int index) {
      return names.get(index);
    }

    @Override
    public String value(int index) {
      return values.get(index);
    }
  }

  JsonRecords(JsonObjects objects) throws IOException {
    this.objects = objects;
    objects.forEach(
        (parser, linesBefore) -> {
          firstLine = firstLine == 0 ? JsonObjects.line(parser, linesBefore) : firstLine;
          flatten(parser, "", (name, token) -> (token.isScalarValue() ? names : arrays).add(name));
          return ++surveyed < OBJECTS_FOR_NAMES;
        });
  }

  @Override
  public List<String> names() {
    return List.copyOf(names);
  }

  /** Returns the names of the arrays that the first records have. */
  List<String> arrays() {
    return List.copyOf(arrays);
  }

  /** Returns how many whole objects the names were taken from. */
  int surveyed() {
    return surveyed;
  }

  /** Returns the line on which the first record starts, or 0. */
  int firstLine() {
    return firstLine;
  }

  @Override
  public void forEach(Visitor visitor) throws IOException {
    Current current = new Current();
    objects.forEach(
        (parser, linesBefore) -> {
          int line = JsonObjects.line(parser, linesBefore);
          current.names.clear();
          current.values.clear();
          flatten(
              parser,
              "",
              (name, token) -> {
                if (token.isScalarValue()
                    && token != JsonToken.VALUE_NULL
                    && !(token.isNumeric() && parser.getText().equals("NaN"))) {
                  current.names.add(name);
                  current.values.add(parser.getText());
                }
              });
          visitor.visit(line, current);
          return true;
        });
  }

  private static void flatten(JsonParser parser, String prefix, Leaves leaves) throws IOException {
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      String name = prefix.isEmpty() ? key : prefix + key;
      JsonToken token = parser.nextToken();
      if (token == JsonToken.START_OBJECT) {
        flatten(parser, name + ".", leaves);
      } else {
        leaves.accept(name, token);
        parser.skipChildren();
      }
    }
  }
}
