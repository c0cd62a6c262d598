package dev.episodes.input.xes;

import dev.episodes.input.file.InputProblem;
import dev.episodes.input.file.Lines;
import dev.episodes.input.file.TextFile;
import dev.episodes.input.text.Cells;
import dev.episodes.internal.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Streams the traces of an XES file, one at a time. No DTD is read, and nothing is fetched. */
final class XesParser {
  /** What stands before the key of a trace's attribute, as in tables that are exported from XES. */
  static final String OF_TRACE = "case:";

  private final XMLStreamReader xml;
  private final Set<String> keys;

  /** An event with those of its own attributes that were asked for. */
  record Event(int line, Map<String, String> attributes) {}

  /**
   * A trace, or an event that stands outside all traces.
   *
   * @param attributes those that were asked for, with {@link #OF_TRACE} before their keys
   */
  record Trace(int line, boolean loose, Map<String, String> attributes, List<Event> events) {
    /** Returns the attribute of an event, or else that of its trace. */
    @Nullable String value(Event event, String key) {
      String own = event.attributes().get(key);
      return own != null ? own : value(key);
    }

    @Nullable String value(String key) {
      return attributes.get(key.startsWith(OF_TRACE) ? key : OF_TRACE + key);
    }
  }

  private XesParser(XMLStreamReader xml, Set<String> keys) {
    this.xml = xml;
    this.keys = keys;
  }

  /** Visits the traces, with the attributes of these keys, while the visitor returns true. */
  static void parse(TextFile file, Set<String> keys, Predicate<Trace> visitor) throws IOException {
    refuseDoctype(file);
    try (Lines lines = file.open()) {
      try {
        new XesParser(factory().createXMLStreamReader(lines.rest()), keys).parseLog(visitor);
      } catch (XMLStreamException e) {
        if (e.getNestedException() instanceof IOException cause) {
          throw cause;
        }
        String why =
            String.valueOf(e.getMessage())
                .replaceFirst("(?s).*Message: ", "")
                .replaceFirst("\\.$", "");
        throw new InputProblem(
            lines.number(),
            "this is not well-formed XML: "
                + Texts.shorten(why, 160)
                + ". Correct it, or export the log again.");
      }
    }
  }

  /** XES has no use for one, and the JDK's parser writes to the console when one is faulty. */
  private static void refuseDoctype(TextFile file) throws IOException {
    for (Map.Entry<Integer, String> line : file.sample().entrySet()) {
      if (line.getValue().contains("<!DOCTYPE")) {
        throw new InputProblem(
            line.getKey(),
            "it has a DTD, which is not read. Remove the <!DOCTYPE>, and write out its entities.");
      }
    }
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Without a DTD no entity can expand, and these limits would only count each &amp; of a log.
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
    return factory;
  }

  private void parseLog(Predicate<Trace> visitor) throws XMLStreamException {
    if (!nextChild() || !is("log")) {
      throw new InputProblem(
          line(), "an XES file holds a <log>, and this does not. Export it as XES, or set format.");
    }
    boolean more = true;
    while (more && nextChild()) {
      if (is("trace")) {
        more = visitor.test(parseTrace());
      } else if (is("event")) {
        more = visitor.test(new Trace(line(), true, Map.of(), List.of(parseEvent())));
      } else {
        skipElement();
      }
    }
    while (more && xml.hasNext()) {
      xml.next(); // A second log would be an error, not something to pass over.
    }
  }

  private Trace parseTrace() throws XMLStreamException {
    Trace trace = new Trace(line(), false, new HashMap<>(), new ArrayList<>());
    while (nextChild()) {
      if (is("event")) {
        trace.events().add(parseEvent());
      } else {
        parseAttribute(OF_TRACE, trace.attributes());
      }
    }
    return trace;
  }

  private Event parseEvent() throws XMLStreamException {
    Event event = new Event(line(), new HashMap<>());
    while (nextChild()) {
      parseAttribute("", event.attributes());
    }
    return event;
  }

  /** What is nested in an attribute describes that attribute, and not its owner. */
  private void parseAttribute(String prefix, Map<String, String> into) throws XMLStreamException {
    String key = xml.getAttributeValue(null, "key");
    if (key != null && (keys.contains(key) || keys.contains(prefix + key))) {
      String value =
          Cells.clean(Objects.requireNonNullElse(xml.getAttributeValue(null, "value"), ""));
      if (!value.isEmpty()) {
        into.put(prefix + key, value);
      }
    }
    skipElement();
  }

  /** Moves to the next child of the current element, or else to that element's end. */
  private boolean nextChild() throws XMLStreamException {
    int kind = xml.next();
    while (kind != XMLStreamConstants.START_ELEMENT && kind != XMLStreamConstants.END_ELEMENT) {
      kind = xml.next();
    }
    return kind == XMLStreamConstants.START_ELEMENT;
  }

  private void skipElement() throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      depth += nextChild() ? 1 : -1;
    }
  }

  private boolean is(String element) {
    return xml.getLocalName().equals(element);
  }

  private int line() {
    return xml.getLocation().getLineNumber();
  }
}
