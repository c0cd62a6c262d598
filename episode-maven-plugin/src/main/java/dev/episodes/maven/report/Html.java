package dev.episodes.maven.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.episodes.internal.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** Builds HTML and SVG. Whatever is not a tag's or an attribute's name is escaped. */
final class Html {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Opens an element. Attributes come as name, value, name, value. */
  Html open(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      out.append(' ').append(attributes[i]).append("=\"");
      text(
          attributes[i + 1] instanceof Double number
              ? Texts.format("%.1f", number)
              : attributes[i + 1]);
      out.append('"');
    }
    out.append('>');
    open.push(tag);
    return this;
  }

  Html close() {
    String tag = open.pop();
    if (!tag.equals("input") && !tag.equals("meta") && !tag.equals("link")) {
      out.append("</").append(tag).append('>');
    }
    return this;
  }

  Html element(String tag, Object text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  /** Writes text. Dollar signs are escaped too, so that no later templating step acts on them. */
  Html text(Object value) {
    for (char c : Texts.printable(value.toString()).toCharArray()) {
      switch (c) {
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '&' -> out.append("&amp;");
        case '"' -> out.append("&quot;");
        case '$' -> out.append("&#36;");
        default -> out.append(c);
      }
    }
    return this;
  }

  /** Writes one of the report's own style sheets or scripts. */
  Html asset(String tag, String resource) {
    try (InputStream in =
        Objects.requireNonNull(Html.class.getResourceAsStream(resource), resource)) {
      open(tag).out.append(new String(in.readAllBytes(), UTF_8));
      return close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a table that scrolls by itself on a narrow screen. Each row's first cell heads it. */
  Html table(String caption, List<String> heads, List<? extends List<?>> rows) {
    open("div", "class", "ep-scroll", "tabindex", 0, "role", "region", "aria-label", caption)
        .open("table")
        .element("caption", caption)
        .open("thead")
        .open("tr");
    heads.forEach(head -> element("th", head, "scope", "col"));
    close().close().open("tbody");
    for (List<?> row : rows) {
      open("tr").element("th", row.get(0), "scope", "row");
      row.subList(1, row.size()).forEach(cell -> element("td", cell));
      close();
    }
    return close().close().close();
  }

  Html append(Html finished) {
    out.append(finished.out).append('\n');
    return this;
  }

  /** Returns the size in UTF-8. */
  int bytes() {
    return toString().getBytes(UTF_8).length;
  }

  static String number(long value) {
    return Texts.format("%,d", value);
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
