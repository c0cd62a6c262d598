package dev.episodes.input.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.episodes.input.file.InputProblem;
import dev.episodes.input.file.Limits;
import dev.episodes.input.file.Lines;
import dev.episodes.input.file.TextFile;
import dev.episodes.input.reader.EventSink;
import dev.episodes.internal.Texts;
import dev.episodes.work.Pipeline;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The outermost objects of a file, whether they stand one to a line, in arrays, or one after
 * another. Where each has a line of its own, a broken line costs only itself.
 */
final class JsonObjects {
  private static final String CURE = "Correct it, or set format.";
  private static final Pattern OPENS_ARRAY = Pattern.compile("\\[\\s*+(?:[\\[\\]{]|$)");
  private static final JsonFactory JSON =
      JsonFactory.builder()
          // Python writes NaN for a missing value.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.JSON_DEPTH)
                  .maxStringLength(Limits.LINE_LENGTH)
                  .build())
          .build();

  private final TextFile file;
  private final boolean lineByLine;

  // What was skipped is gathered for the end, as the file may be gone through several times.
  private final BitSet brokenLines = new BitSet();
  private String firstFault = "";
  private int linesAbove;

  /** Takes an object. */
  interface Visitor {
    /**
     * Reads an object up to its end, and returns whether to go on.
     *
     * @param linesBefore what to add to the parser's line numbers
     */
    boolean visit(JsonParser parser, int linesBefore) throws IOException;
  }

  /** Makes a value of an object, which it reads up to its end. Any thread may call it. */
  interface ObjectParser<T> {
    T parse(JsonParser parser, int line) throws IOException;
  }

  JsonObjects(TextFile file) throws IOException {
    this.file = file;
    lineByLine = standOneToALine(file.sample().values().stream().map(String::strip).toList());
  }

  /** Returns the line in the file of the token that a parser is at. */
  static int line(JsonParser parser, int linesBefore) {
    return linesBefore + parser.currentTokenLocation().getLineNr();
  }

  void forEach(Visitor visitor) throws IOException {
    try (Lines lines = file.open()) {
      if (lineByLine) {
        visitLines(lines, visitor);
      } else {
        visitDocument(lines, visitor);
      }
    }
  }

  /** Visits a value for each object, in order. Lines are parsed on so many threads. */
  <T> void parseEach(int threads, ObjectParser<T> objects, Consumer<T> visitor) throws IOException {
    if (!lineByLine) {
      forEach(
          (parser, linesBefore) -> {
            visitor.accept(objects.parse(parser, line(parser, linesBefore)));
            return true;
          });
      return;
    }
    try (Lines lines = file.open()) {
      Pipeline.<LineGroup, List<LineGroup.Parsed<T>>, IOException>run(
          threads,
          groups -> LineGroup.forEach(firstLine(lines), lines, groups),
          LineGroup::size,
          group -> group.parse(objects),
          parts -> {
            for (LineGroup.Parsed<T> part : parts) {
              part.values().forEach(visitor);
              if (part.fault() != null) {
                noteBroken(part.line(), part.fault());
              }
            }
          });
    }
  }

  boolean hasBrokenLines() {
    return !brokenLines.isEmpty();
  }

  /** Tells the sink which lines were no JSON. */
  void reportSkipped(EventSink sink) {
    if (linesAbove > 0) {
      sink.warn("skipped " + Texts.count(linesAbove, "line") + " before the first JSON object");
    }
    brokenLines.stream()
        .forEach(
            line -> {
              sink.at(line);
              sink.setAside(firstFault, CURE);
            });
  }

  private static boolean standOneToALine(List<String> sample) {
    long whole = sample.stream().filter(line -> line.startsWith("{") && line.endsWith("}")).count();
    long parts =
        sample.stream()
            .filter(line -> !line.isEmpty())
            .filter(
                line ->
                    "\"}],".indexOf(line.charAt(0)) >= 0
                        || "{[,".indexOf(line.charAt(line.length() - 1)) >= 0)
            .count();
    return whole > parts && !OPENS_ARRAY.matcher(sample.get(0)).lookingAt();
  }

  /** Passes over what stands above the first object, such as a program's banner. */
  private @Nullable String firstLine(Lines lines) throws IOException {
    linesAbove = 0;
    String line = lines.next();
    for (; line != null && !line.stripLeading().startsWith("{"); line = lines.next()) {
      linesAbove += line.isBlank() ? 0 : 1;
    }
    return line;
  }

  private void visitLines(Lines lines, Visitor visitor) throws IOException {
    for (String line = firstLine(lines); line != null; line = lines.next()) {
      try (JsonParser parser = parserOf(line)) {
        while (nextObject(parser)) {
          if (!visitor.visit(parser, lines.number() - 1)) {
            return;
          }
        }
      } catch (JsonProcessingException e) {
        noteBroken(lines.number(), e);
      }
    }
  }

  /** A blank line may hold spaces that JSON does not know. */
  static JsonParser parserOf(String line) throws IOException {
    return JSON.createParser(line.isBlank() ? "" : line);
  }

  private void noteBroken(int line, JsonProcessingException e) {
    String fault = describe(e, line);
    firstFault = brokenLines.isEmpty() ? fault : firstFault;
    brokenLines.set(line);
  }

  private static void visitDocument(Lines lines, Visitor visitor) throws IOException {
    try (JsonParser parser = JSON.createParser(lines.rest())) {
      boolean more = true;
      while (more && nextObject(parser)) {
        more = visitor.visit(parser, 0);
      }
    } catch (JsonProcessingException e) {
      throw new InputProblem(lines.number(), describe(e, lines.number()) + ". " + CURE);
    }
  }

  /** Moves to the next object, into and out of arrays, and returns whether there is one. */
  static boolean nextObject(JsonParser parser) throws IOException {
    for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
      if (token == JsonToken.START_OBJECT) {
        return true;
      } else if (token.isScalarValue()) {
        throw new JsonParseException(parser, "expected an object, {...}");
      }
    }
    return false;
  }

  /** Words a fault of syntax. A limit is not one, and ends the reading. */
  private static String describe(JsonProcessingException e, int line) {
    if (e instanceof StreamConstraintsException) {
      throw new InputProblem(
          line,
          Texts.format(
              "the JSON is past a limit: %d levels deep, or 1,000 digits in a number. Simplify it.",
              Limits.JSON_DEPTH));
    }
    String why =
        e.getOriginalMessage()
            .replaceFirst(
                "(?s)( \\((start marker|for \\w+ starting|not recognized)|: enable `).*", "");
    return "this is not valid JSON: " + Texts.shorten(why, 160);
  }
}
