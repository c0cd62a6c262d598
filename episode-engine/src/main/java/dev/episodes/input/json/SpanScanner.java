package dev.episodes.input.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.function.Predicate;

/**
 * Finds the spans in OTLP's, Jaeger's and Zipkin's JSON. The three differ only in what a span's
 * fields are called, and in the objects and arrays that are wrapped around it.
 */
final class SpanScanner {
  private static final int NANOS = 9;
  private static final int MICROS = 6;

  private final JsonParser parser;
  private final int linesBefore;
  private final Predicate<Span> visitor;

  /** What an object has of a span's fields. One that is absent is empty. */
  static final class Span {
    int line;
    String traceId = "";
    String name = "";
    String start = "";
    int startDecimals;

    /** Whether the object stands in a list of spans. */
    boolean listed;

    boolean hasId;

    /** Whether it has a message or an event, as a log record or a row with a trace id does. */
    boolean hasMessage;
  }

  private SpanScanner(JsonParser parser, int linesBefore, Predicate<Span> visitor) {
    this.parser = parser;
    this.linesBefore = linesBefore;
    this.visitor = visitor;
  }

  /** Visits each object that may be a span, for as long as the visitor returns true. */
  static void scan(JsonObjects objects, Predicate<Span> visitor) throws IOException {
    objects.forEach(
        (parser, linesBefore) -> new SpanScanner(parser, linesBefore, visitor).scanObject(false));
  }

  private boolean scanObject(boolean listed) throws IOException {
    Span span = new Span();
    span.line = JsonObjects.line(parser, linesBefore);
    span.listed = listed;
    boolean wrapper = false;
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      JsonToken token = parser.nextToken();
      if (token.isStructStart() && !listed && wrapsSpans(key)) {
        wrapper = true;
        if (!scanValue(key.equals("spans"))) {
          return false;
        }
      } else {
        take(
            span,
            key,
            token.isScalarValue() && token != JsonToken.VALUE_NULL ? parser.getText() : "");
        parser.skipChildren();
      }
    }
    // Protobuf's JSON leaves out an empty list, so a wrapper may not look like one.
    boolean emptyWrapper =
        !listed && span.name.isEmpty() && !parser.getParsingContext().inRoot() && !span.hasId;
    return wrapper || emptyWrapper || visitor.test(span);
  }

  private boolean scanValue(boolean listed) throws IOException {
    if (parser.isExpectedStartObjectToken()) {
      return scanObject(listed);
    } else if (parser.isExpectedStartArrayToken()) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        if (!scanValue(listed)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean wrapsSpans(String key) {
    return switch (key) {
      case "resourceSpans", "scopeSpans", "instrumentationLibrarySpans", "spans" -> true;
      case "resource_spans", "scope_spans" -> true; // protobuf's own spelling
      case "data", "result", "batches", "trace" -> true; // the answers of Jaeger and Tempo
      default -> false;
    };
  }

  private static void take(Span span, String key, String value) {
    switch (key) {
      case "traceId", "traceID", "trace_id" -> span.traceId = value;
      case "name", "operationName" -> span.name = value;
      case "startTimeUnixNano", "start_time_unix_nano" -> {
        span.start = value;
        span.startDecimals = NANOS;
      }
      case "startTime", "timestamp" -> {
        span.start = value;
        span.startDecimals = MICROS;
      }
      case "id", "spanId", "spanID", "span_id" -> span.hasId = true;
      case "message", "msg", "event" -> span.hasMessage = true;
      default -> {}
    }
  }
}
