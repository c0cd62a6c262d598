package dev.episodes.input.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.episodes.input.file.Lines;
import dev.episodes.input.json.JsonObjects.ObjectParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lines of JSON that share a parser, as making one costs as much as parsing a line. If they are
 * anything but whole objects, each gets a parser of its own, so that a broken line costs only
 * itself.
 */
final class LineGroup {
  /** Jackson copies a text of up to twice this length at once. */
  private static final int FULL = 1 << 14;

  private final int firstLine;
  private final List<String> lines = new ArrayList<>();
  private int size;

  /** The values from a line on. Only a line that was parsed alone has a fault, which ends it. */
  record Parsed<T>(int line, List<T> values, @Nullable JsonProcessingException fault) {}

  private LineGroup(int firstLine) {
    this.firstLine = firstLine;
  }

  /** Groups the line that was read last and all that follow, up to any that cannot be read. */
  static void forEach(@Nullable String last, Lines rest, Consumer<LineGroup> groups)
      throws IOException {
    for (String line = last; line != null; ) {
      LineGroup group = new LineGroup(rest.number());
      try {
        for (; line != null && group.size < FULL; line = rest.next()) {
          group.lines.add(line);
          group.size += line.length() + 1;
        }
      } finally {
        groups.accept(group);
      }
    }
  }

  int size() {
    return size;
  }

  <T> List<Parsed<T>> parse(ObjectParser<T> objects) {
    try {
      List<T> values = together(objects);
      if (values != null) {
        return List.of(new Parsed<>(firstLine, values, null));
      }
      List<Parsed<T>> parts = new ArrayList<>();
      for (int i = 0; i < lines.size(); i++) {
        parts.add(alone(lines.get(i), firstLine + i, objects));
      }
      return parts;
    } catch (IOException e) {
      throw new IllegalStateException("Reading from a string cannot fail", e);
    }
  }

  /** Returns null unless the lines hold nothing but objects, each within its line. */
  private <T> @Nullable List<T> together(ObjectParser<T> objects) throws IOException {
    List<T> values = new ArrayList<>(lines.size());
    try (JsonParser parser = JsonObjects.parserOf(String.join("\n", lines))) {
      while (parser.nextToken() == JsonToken.START_OBJECT) {
        int line = JsonObjects.line(parser, firstLine - 1);
        values.add(objects.parse(parser, line));
        if (JsonObjects.line(parser, firstLine - 1) != line) {
          return null;
        }
      }
      return parser.hasCurrentToken() ? null : values;
    } catch (JsonProcessingException e) {
      return null;
    }
  }

  private static <T> Parsed<T> alone(String text, int line, ObjectParser<T> objects)
      throws IOException {
    List<T> values = new ArrayList<>();
    try (JsonParser parser = JsonObjects.parserOf(text)) {
      while (JsonObjects.nextObject(parser)) {
        values.add(objects.parse(parser, line));
      }
      return new Parsed<>(line, values, null);
    } catch (JsonProcessingException e) {
      return new Parsed<>(line, values, e);
    }
  }
}
