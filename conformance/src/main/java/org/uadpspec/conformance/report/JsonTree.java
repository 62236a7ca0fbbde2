package org.uadpspec.conformance.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** JSON as maps, lists, strings, numbers and booleans, with the members in their order. */
public final class JsonTree {
  private static final JsonFactory JSON = new JsonFactory();

  /** Three bytes of JSON can take sixty in memory, so the size of a file does not bound it. */
  private static final long MOST_VALUES = Runtime.getRuntime().maxMemory() / 256;

  /** Stands for JSON's null. */
  private enum Null {
    NULL
  }

  private final JsonParser parser;
  private long values;

  private JsonTree(JsonParser parser) {
    this.parser = parser;
  }

  /** Reads one object. */
  public static Map<String, Object> parse(byte[] bytes) throws IOException {
    try (JsonParser parser = JSON.createParser(bytes)) {
      Map<String, Object> root =
          parser.nextToken() == JsonToken.START_OBJECT ? new JsonTree(parser).object() : null;
      if (root == null || parser.nextToken() != null) {
        throw new IOException("it must hold one JSON object");
      }
      return root;
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : " in line " + e.getLocation().getLineNr();
      throw new IOException("it is not valid JSON" + line + ": " + e.getOriginalMessage(), e);
    }
  }

  static boolean isNull(@Nullable Object value) {
    return value == null || value == Null.NULL;
  }

  private Map<String, Object> object() throws IOException {
    Map<String, Object> members = new LinkedHashMap<>();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      parser.nextToken();
      members.put(name, value());
    }
    return members;
  }

  private Object value() throws IOException {
    if (++values > MOST_VALUES) {
      throw new IOException(
          "it has more than "
              + MOST_VALUES
              + " values; a larger heap takes more, as in JAVA_OPTS=-Xmx4g");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> object();
      case START_ARRAY -> {
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value());
        }
        yield items;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> Null.NULL;
      default -> parser.getText();
    };
  }

  /** An object with each member on a line of its own. */
  public static String document(Map<String, Object> root) {
    return members(root).collect(joining(",\n  ", "{\n  ", "\n}\n"));
  }

  private static Stream<String> members(Map<?, ?> object) {
    return object.entrySet().stream()
        .map(member -> text(member.getKey()) + ": " + text(member.getValue()));
  }

  /** A value in one line. */
  private static String text(@Nullable Object value) {
    if (value instanceof Map<?, ?> object) {
      return members(object).collect(joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(JsonTree::text).collect(joining(", ", "[", "]"));
    }
    if (value instanceof String string) {
      return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(string)) + '"';
    }
    return value == null ? "nothing" : value == Null.NULL ? "null" : value.toString();
  }

  /** Adds a line for each place where {@code actual} lacks what {@code wanted} has. */
  public static void compare(
      String path, Object wanted, @Nullable Object actual, List<String> differences) {
    if (wanted instanceof Map<?, ?> members && actual instanceof Map<?, ?> found) {
      members.forEach(
          (name, member) -> compare(path + "." + name, member, found.get(name), differences));
    } else if (wanted instanceof List<?> items
        && actual instanceof List<?> found
        && items.size() == found.size()) {
      for (int i = 0; i < items.size(); i++) {
        compare(path + "[" + i + "]", items.get(i), found.get(i), differences);
      }
    } else if (!((wanted instanceof BigDecimal a && actual instanceof BigDecimal b)
        ? a.compareTo(b) == 0
        : wanted.equals(actual))) {
      differences.add(path + ": expected " + text(wanted) + ", got " + text(actual));
    }
  }
}
