package dev.episodes.input.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.episodes.input.file.InputProblem;
import dev.episodes.input.file.Limits;
import dev.episodes.input.file.Lines;
import dev.episodes.input.file.TextFile;
import dev.episodes.input.reader.EventSink;
import dev.episodes.input.reader.ReadOptions;
import dev.episodes.input.reader.Setting;
import dev.episodes.input.table.Table;
import dev.episodes.input.table.TableReader;
import dev.episodes.input.time.Moment;
import dev.episodes.input.time.TimeParser;
import dev.episodes.internal.Texts;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON objects, one to a line or all in an array. An object with an {@code events} array is a
 * whole sequence; any other is a table's row, whose nested fields go by dotted names.
 */
public final class JsonLinesReader implements Table {
  private static final int OBJECTS_FOR_HEADER = 1_000;
  private static final ObjectMapper JSON =
      JsonMapper.builder(
              JsonFactory.builder()
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(Limits.JSON_DEPTH)
                          .maxStringLength(Limits.LINE_LENGTH)
                          .build())
                  .build())
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .build();

  private final TextFile file;
  private final ReadOptions options;
  private final EventSink sink;
  private final Set<String> fields = new LinkedHashSet<>();
  private final Set<String> arrays = new HashSet<>();

  private JsonLinesReader(TextFile file, ReadOptions options, EventSink sink) {
    this.file = file;
    this.options = options;
    this.sink = sink;
  }

  public static void read(TextFile file, ReadOptions options, EventSink sink) throws IOException {
    new JsonLinesReader(file, options, sink).readAll();
  }

  private void readAll() throws IOException {
    forEachObject(
        OBJECTS_FOR_HEADER,
        (object, line) -> {
          if (fields.isEmpty()) {
            sink.at(line);
          }
          flatten("", object, (name, value) -> (value.isArray() ? arrays : fields).add(name));
        });
    if (arrays.contains("events") && !options.columns().containsKey(Setting.TEXT_COLUMN)) {
      readSequences();
    } else if (fields.isEmpty() && arrays.isEmpty()) {
      sink.warn("is empty");
    } else {
      new TableReader(this, options, sink).read();
    }
  }

  @Override
  public List<String> header() {
    return List.copyOf(fields);
  }

  @Override
  public boolean suggestsDecimalPoint() {
    return true;
  }

  @Override
  public void forEachRow(RowVisitor visitor) throws IOException {
    List<String> header = header();
    forEachObject(
        Integer.MAX_VALUE,
        (object, line) -> {
          Map<String, JsonNode> values = new HashMap<>();
          flatten("", object, values::put);
          visitor.visit(line, header.stream().map(name -> text(values.get(name), line)).toList());
        });
  }

  private void readSequences() throws IOException {
    TimeParser parser =
        new TimeParser(
            Optional.empty(), // Times are as decode writes them, whatever their source looked like.
            true,
            values ->
                forEachObject(
                    Integer.MAX_VALUE,
                    (object, line) ->
                        object.path("times").forEach(t -> values.accept(t.asText()))));
    forEachObject(
        Integer.MAX_VALUE,
        (object, line) -> {
          sink.at(line);
          JsonNode events = object.path("events");
          JsonNode times = object.path("times");
          boolean timed = object.hasNonNull("times");
          if (!events.isArray() || (timed && (!times.isArray() || times.size() != events.size()))) {
            throw new InputProblem(
                "each object needs an array \"events\", and \"times\" must be an array of the same"
                    + " length or be left out. Correct this one.");
          }
          int sequence = sink.newSequence(scalar(object.get("id")), scalar(object.get("label")));
          for (int i = 0; i < events.size(); i++) {
            Moment time = timed ? parser.parse(text(times.get(i), line)) : null;
            sink.event(sequence, text(events.get(i), line), time);
          }
        });
  }

  private @Nullable String scalar(@Nullable JsonNode value) {
    return value == null || value.isNull() ? null : text(value, sink.line());
  }

  private static String text(@Nullable JsonNode value, int line) {
    if (value != null && value.isContainerNode()) {
      throw new InputProblem(
          line,
          "expected a string or a number, found "
              + Texts.quote(value.toString())
              + ". Correct it.");
    }
    return value == null || value.isNull() ? "" : value.asText();
  }

  private static void flatten(String prefix, JsonNode object, BiConsumer<String, JsonNode> leaves) {
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      if (field.getValue().isObject()) {
        flatten(prefix + field.getKey() + ".", field.getValue(), leaves);
      } else {
        leaves.accept(prefix + field.getKey(), field.getValue());
      }
    }
  }

  private void forEachObject(int limit, ObjIntConsumer<JsonNode> visitor) throws IOException {
    int line = 1;
    try (Lines lines = file.open();
        JsonParser parser = JSON.createParser(lines.rest())) {
      try {
        for (int count = 0; count < limit && parser.nextToken() != null; ) {
          line = parser.currentTokenLocation().getLineNr();
          if (parser.currentToken() == JsonToken.START_OBJECT) {
            visitor.accept(JSON.readTree(parser), line);
            count++;
            line = 0;
          } else if (parser.currentToken().isScalarValue()) {
            throw new InputProblem(
                line, "expected a JSON object, {...}. Correct it, or set format.");
          }
        }
      } catch (StreamConstraintsException e) {
        throw new InputProblem(
            line,
            Texts.format(
                "the JSON is past a limit: %d levels deep, or 1,000 digits in a number. Simplify it.",
                Limits.JSON_DEPTH));
      } catch (JsonProcessingException | NumberFormatException e) {
        String why =
            e instanceof JsonProcessingException json ? json.getOriginalMessage() : "bad number";
        throw new InputProblem(
            line > 0 ? line : lines.number(),
            "this is not valid JSON: "
                + Texts.shorten(
                    why.replaceFirst("(?s) \\((start marker|for \\w+ starting).*", ""), 160)
                + ". Correct it, or set format.");
      }
    }
  }
}
