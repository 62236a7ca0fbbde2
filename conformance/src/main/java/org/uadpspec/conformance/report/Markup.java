package org.uadpspec.conformance.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;

/** Builds HTML and SVG. Only tags and attribute names, which are our own, go in unescaped. */
final class Markup {
  private final StringBuilder out = new StringBuilder(1 << 17);
  private final Deque<String> open = new ArrayDeque<>();

  /** Opens an element; {@code attributes} are names and values in turn. */
  Markup open(String tag, Object... attributes) {
    start(tag, attributes).append('>');
    open.push(tag);
    return this;
  }

  Markup close() {
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  /** An element without content or end tag. */
  Markup single(String tag, Object... attributes) {
    start(tag, attributes).append("/>");
    return this;
  }

  Markup element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  Markup text(String text) {
    String printable = Printable.of(text);
    for (int i = 0; i < printable.length(); i++) {
      char c = printable.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        default -> out.append(c);
      }
    }
    return this;
  }

  Markup newline() {
    out.append('\n');
    return this;
  }

  /** An element that holds one of this package's resources. */
  Markup embed(String tag, String resource) throws IOException {
    try (InputStream in = requireNonNull(Markup.class.getResourceAsStream(resource))) {
      open(tag).out.append(new String(in.readAllBytes(), UTF_8));
    }
    return close();
  }

  private StringBuilder start(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      out.append(' ').append(attributes[i]).append("=\"");
      text(
          String.valueOf(
              value instanceof Double number ? (Object) (Math.round(number * 10) / 10.0) : value));
      out.append('"');
    }
    return out;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
