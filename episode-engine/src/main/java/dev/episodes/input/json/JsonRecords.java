package dev.episodes.input.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.episodes.input.reader.FieldRecords;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** JSON objects as flat records: nested fields go by dotted names, and arrays are left out. */
final class JsonRecords implements FieldRecords {
  private static final int OBJECTS_FOR_NAMES = 10_000;
  private static final int USUAL_FIELDS = 16;

  /** With {@code propertiesAsList}, Log4j writes this map as an array of keys and values. */
  private static final String LOG4J_CONTEXT = "contextMap";

  private final JsonObjects objects;
  private final int threads;
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> arrays = new LinkedHashSet<>();
  private int surveyed;
  private int firstLine;

  /** Takes a field that is no object, with the parser at its value. */
  private interface Leaves {
    void accept(String name, JsonToken token) throws IOException;
  }

  JsonRecords(JsonObjects objects, int threads) throws IOException {
    this.threads = threads;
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
  public void forEach(Consumer<Fields> visitor) throws IOException {
    objects.parseEach(threads, this::parse, visitor);
  }

  private Fields parse(JsonParser parser, int line) throws IOException {
    int usual = Math.min(names.size(), USUAL_FIELDS);
    Fields fields = new Fields(line, new ArrayList<>(usual), new ArrayList<>(usual));
    flatten(
        parser,
        "",
        (name, token) -> {
          if (token.isScalarValue()
              && token != JsonToken.VALUE_NULL
              && !(token.isNumeric() && parser.getText().equals("NaN"))) {
            fields.names().add(name);
            fields.values().add(parser.getText());
          }
        });
    return fields;
  }

  private static void flatten(JsonParser parser, String prefix, Leaves leaves) throws IOException {
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      String name = prefix.isEmpty() ? key : prefix + key;
      JsonToken token = parser.nextToken();
      if (token == JsonToken.START_OBJECT) {
        flatten(parser, name + ".", leaves);
      } else if (token == JsonToken.START_ARRAY && name.equals(LOG4J_CONTEXT)) {
        flattenPairs(parser, name + ".", leaves);
      } else {
        leaves.accept(name, token);
        parser.skipChildren();
      }
    }
  }

  private static void flattenPairs(JsonParser parser, String prefix, Leaves leaves)
      throws IOException {
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (parser.isExpectedStartObjectToken()) {
        StringBuilder key = new StringBuilder();
        flatten(
            parser,
            "",
            (part, token) -> {
              if (part.equals("key")) {
                key.append(parser.getText());
              } else if (part.equals("value")) {
                leaves.accept(prefix + key, token);
              }
            });
      } else {
        parser.skipChildren();
      }
    }
  }
}
