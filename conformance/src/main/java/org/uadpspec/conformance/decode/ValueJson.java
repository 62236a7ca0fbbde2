package org.uadpspec.conformance.decode;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.DateTimes;
import org.uadpspec.spec.value.Value;
import org.uadpspec.spec.value.ValueText;

/** Writes the keys of one field into the open JSON object. */
final class ValueJson {
  private final JsonGenerator json;

  ValueJson(JsonGenerator json) {
    this.json = json;
  }

  void keys(@Nullable Value value) throws IOException {
    if (value instanceof Value.Variant variant) {
      keys(variant.content());
      dimensions(variant.dimensions());
    } else if (value instanceof Value.Padded padded) {
      keys(padded.value());
    } else if (value instanceof Value.DataValue dataValue) {
      keys(dataValue.value());
      members(dataValue);
    } else if (value == null) {
      json.writeStringField("type", BuiltInType.NULL.toString());
    } else {
      json.writeStringField(
          "type", value instanceof Value.Structure ? "Structure" : value.type().toString());
      if (!isNull(value)) {
        json.writeFieldName("value");
        content(value);
      }
      dimensions(value instanceof Value.Matrix matrix ? matrix.dimensions() : null);
    }
  }

  private static boolean isNull(Value value) {
    return (value instanceof Value.Text text && text.bytes() == null)
        || (value instanceof Value.Array array && array.length() < 0);
  }

  private void content(Value value) throws IOException {
    List<Value> elements = ValueText.elements(value);
    if (elements != null) {
      json.writeStartArray();
      for (Value element : elements) {
        element(element, value instanceof Value.Structure);
      }
      json.writeEndArray();
    } else if (value instanceof Value.Scalar scalar) {
      scalar(scalar);
    } else if (isNull(value)) {
      json.writeNull();
    } else {
      json.writeString(ValueText.of(value));
    }
  }

  private void element(Value element, boolean typed) throws IOException {
    if (typed || element instanceof Value.Variant || element instanceof Value.DataValue) {
      json.writeStartObject();
      keys(element);
      json.writeEndObject();
    } else {
      content(requireNonNull(element.bare()));
    }
  }

  private void scalar(Value.Scalar scalar) throws IOException {
    switch (scalar.type()) {
      case BOOLEAN -> json.writeBoolean(scalar.bits() != 0);
      case FLOAT -> json.writeNumber((float) scalar.asDouble());
      case DOUBLE -> json.writeNumber(scalar.asDouble());
      // JSON readers lose digits beyond 53 bits.
      case INT64, UINT64, DATE_TIME -> json.writeString(ValueText.of(scalar));
      default -> json.writeNumber(scalar.bits());
    }
  }

  private void dimensions(Value.@Nullable Array dimensions) throws IOException {
    if (dimensions != null) {
      json.writeFieldName("dimensions");
      content(dimensions);
    }
  }

  private void members(Value.DataValue value) throws IOException {
    numberIf(value.has(Value.DataValue.STATUS), "statusCode", value.statusCode());
    timeIf(value.has(Value.DataValue.SOURCE_TIMESTAMP), "sourceTimestamp", value.sourceTimestamp());
    numberIf(
        value.has(Value.DataValue.SOURCE_PICO_SECONDS),
        "sourcePicoSeconds",
        value.sourcePicoSeconds());
    timeIf(value.has(Value.DataValue.SERVER_TIMESTAMP), "serverTimestamp", value.serverTimestamp());
    numberIf(
        value.has(Value.DataValue.SERVER_PICO_SECONDS),
        "serverPicoSeconds",
        value.serverPicoSeconds());
  }

  void numberIf(boolean present, String key, long number) throws IOException {
    if (present) {
      json.writeNumberField(key, number);
    }
  }

  void timeIf(boolean present, String key, long ticks) throws IOException {
    if (present) {
      json.writeStringField(key, DateTimes.toInstant(ticks).toString());
    }
  }

  void publisherId(@Nullable PublisherId id) throws IOException {
    if (id != null) {
      json.writeFieldName("publisherId");
      content(id.asValue());
      json.writeStringField("publisherIdType", id.type().toString());
    }
  }

  void list(String key, List<? extends Value> values) throws IOException {
    json.writeArrayFieldStart(key);
    for (Value value : values) {
      element(value, true);
    }
    json.writeEndArray();
  }
}
