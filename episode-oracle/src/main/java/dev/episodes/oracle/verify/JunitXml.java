package dev.episodes.oracle.verify;

import dev.episodes.internal.Texts;
import dev.episodes.oracle.verify.Verification.Result;
import java.io.StringWriter;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes checks as a test suite in JUnit's XML, which CI servers show. */
final class JunitXml {
  private JunitXml() {}

  static String of(String suite, List<Result> checks) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      open(xml, "\n", "testsuite", suite);
      xml.writeAttribute("tests", Integer.toString(checks.size()));
      xml.writeAttribute(
          "failures",
          Long.toString(checks.stream().filter(check -> !check.failures().isEmpty()).count()));
      xml.writeAttribute("errors", "0");
      xml.writeAttribute("skipped", "0");
      for (Result check : checks) {
        testCase(xml, suite, check);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("Writing to a string cannot fail", e);
    }
    return text + "\n";
  }

  private static void testCase(XMLStreamWriter xml, String suite, Result check)
      throws XMLStreamException {
    open(xml, "\n  ", "testcase", check.name());
    xml.writeAttribute("classname", suite);
    List<String> lines =
        check.failures().stream().flatMap(String::lines).map(Texts::printable).toList();
    if (!lines.isEmpty()) {
      xml.writeStartElement("failure");
      xml.writeAttribute("message", lines.get(0));
      xml.writeAttribute("type", AssertionError.class.getName());
      xml.writeCharacters(String.join("\n", lines));
      xml.writeEndElement();
    }
    if (!check.notes().isEmpty()) {
      xml.writeStartElement("system-out");
      xml.writeCharacters(String.join("\n", check.notes().stream().map(Texts::printable).toList()));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private static void open(XMLStreamWriter xml, String indent, String element, String name)
      throws XMLStreamException {
    xml.writeCharacters(indent);
    xml.writeStartElement(element);
    xml.writeAttribute("name", name);
    xml.writeAttribute("time", "0");
  }
}
