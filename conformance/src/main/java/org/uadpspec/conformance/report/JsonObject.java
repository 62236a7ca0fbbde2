package org.uadpspec.conformance.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An object of a stored report. A missing or mistyped field is an IllegalArgumentException. */
final class JsonObject {
  private final Map<?, ?> fields;

  JsonObject(Map<?, ?> fields) {
    this.fields = fields;
  }

  boolean has(String name) {
    return !JsonTree.isNull(fields.get(name));
  }

  private static <T> T as(Class<T> type, String name, @Nullable Object value) {
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(
          "'" + name + "' is " + (JsonTree.isNull(value) ? "missing" : "of the wrong type"));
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
    try {
      return as(BigDecimal.class, name, fields.get(name)).longValueExact();
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException("'" + name + "' is no whole number of 64 bits", e);
    }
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
    return new JsonObject(as(Map.class, name, fields.get(name)));
  }

  /** Empty if it is left out. */
  <T> List<T> list(String name, Class<T> type) {
    List<?> items = has(name) ? as(List.class, name, fields.get(name)) : List.of();
    return items.stream().map(item -> as(type, name, item)).toList();
  }

  List<JsonObject> objects(String name) {
    return list(name, Object.class).stream()
        .map(item -> new JsonObject(as(Map.class, name, item)))
        .toList();
  }

  <T> List<T> objects(String name, Function<JsonObject, T> read) {
    return objects(name).stream().map(read).toList();
  }
}
