package org.uadpspec.conformance.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An object of a stored report. A missing or mistyped field is an IllegalArgumentException. */
final class JsonObject {
  private final Map<String, Object> fields = new HashMap<>();

  private JsonObject() {}

  static JsonObject parse(InputStream in) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(in)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new IllegalArgumentException("it holds no JSON object");
      }
      JsonObject root = parseObject(parser);
      if (parser.nextToken() != null) {
        throw new IllegalArgumentException("more follows its JSON object");
      }
      return root;
    }
  }

  private static JsonObject parseObject(JsonParser parser) throws IOException {
    JsonObject object = new JsonObject();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      if (parser.nextToken() != JsonToken.VALUE_NULL) {
        object.fields.put(name, parseValue(parser));
      }
    }
    return object;
  }

  private static Object parseValue(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> parseObject(parser);
      case START_ARRAY -> {
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(parseValue(parser));
        }
        yield items;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> parser.getText();
    };
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  private static <T> T as(Class<T> type, String name, @Nullable Object value) {
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(
          "'" + name + "' is " + (value == null ? "missing" : "of the wrong type"));
    }
    return type.cast(requireNonNull(value));
  }

  String text(String name) {
    return as(String.class, name, fields.get(name));
  }

  String textOrEmpty(String name) {
    return has(name) ? text(name) : "";
  }

  long whole(String name) {
    return as(Number.class, name, fields.get(name)).longValue();
  }

  /** NaN if it is null. */
  double real(String name) {
    return has(name) ? as(Number.class, name, fields.get(name)).doubleValue() : Double.NaN;
  }

  /** False if it is left out. */
  boolean flag(String name) {
    return has(name) && as(Boolean.class, name, fields.get(name));
  }

  <T> T choice(String name, T[] constants, Function<T, String> label) {
    String text = text(name);
    return Arrays.stream(constants)
        .filter(constant -> label.apply(constant).equals(text))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the " + name + " '" + text + "' is unknown to this release"));
  }

  JsonObject object(String name) {
    return as(JsonObject.class, name, fields.get(name));
  }

  /** Empty if it is left out. */
  <T> List<T> list(String name, Class<T> type) {
    List<?> items = has(name) ? as(List.class, name, fields.get(name)) : List.of();
    return items.stream().map(item -> as(type, name, item)).toList();
  }

  <T> List<T> objects(String name, Function<JsonObject, T> read) {
    return list(name, JsonObject.class).stream().map(read).toList();
  }
}
