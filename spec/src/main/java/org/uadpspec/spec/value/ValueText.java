package org.uadpspec.spec.value;

import static java.util.stream.Collectors.joining;

import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes values for people to read. */
public final class ValueText {
  private ValueText() {}

  /** The value without its type or wrapping; "null" if it holds none. */
  public static String of(@Nullable Value wrapped) {
    Value value = wrapped == null ? null : wrapped.bare();
    if (value instanceof Value.Scalar scalar) {
      return scalar(scalar);
    } else if (value instanceof Value.Text text && text.bytes() != null) {
      return text.type() == BuiltInType.BYTE_STRING ? text.bytes().toString() : text.asText();
    } else if (value instanceof Value.Guid guid) {
      return guid.uuid().toString();
    } else if (value instanceof Value.NodeId nodeId) {
      return nodeId(nodeId);
    } else if (value instanceof Value.QualifiedName name) {
      return name.namespaceIndex() + ":" + name.name().asText();
    } else if (value instanceof Value.LocalizedText text) {
      return (text.locale().length() == 0 ? "" : text.locale().asText() + ":")
          + text.text().asText();
    } else if (value instanceof Value.ExtensionObject object) {
      return nodeId(object.typeId()) + (object.body() == null ? "" : " " + object.body());
    } else if (value instanceof Value.DiagnosticInfo info) {
      return info.additionalInfo().asText();
    }
    List<Value> elements = value == null ? null : elements(value);
    return elements == null
        ? "null"
        : elements.stream().map(ValueText::of).collect(joining(", ", "[", "]"));
  }

  /** The elements of an array, or the members of a structure; null for anything else. */
  public static @Nullable List<Value> elements(Value value) {
    if (value instanceof Value.Array array) {
      return array.length() < 0 ? null : array.elements();
    }
    if (value instanceof Value.Matrix matrix) {
      return matrix.elements();
    }
    return value instanceof Value.Structure structure ? structure.members() : null;
  }

  private static String scalar(Value.Scalar scalar) {
    long bits = scalar.bits();
    return switch (scalar.type()) {
      case BOOLEAN -> Boolean.toString(bits != 0);
      case FLOAT -> Float.toString(Float.intBitsToFloat((int) bits));
      case DOUBLE -> Double.toString(scalar.asDouble());
      case UINT64 -> Long.toUnsignedString(bits);
      case DATE_TIME -> DateTimes.toInstant(bits).toString();
      case STATUS_CODE -> "0x%08X".formatted(bits);
      default -> Long.toString(bits);
    };
  }

  private static String nodeId(Value.NodeId id) {
    Value identifier = id.identifier();
    String kind =
        switch (identifier.type()) {
          case STRING -> "s=";
          case GUID -> "g=";
          case BYTE_STRING -> "b=";
          default -> "i=";
        };
    String namespace =
        id.namespaceUri().length() > 0
            ? "nsu=" + id.namespaceUri().asText() + ";"
            : id.namespaceIndex() == 0 ? "" : "ns=" + id.namespaceIndex() + ";";
    String text =
        identifier instanceof Value.Text opaque
                && opaque.type() == BuiltInType.BYTE_STRING
                && opaque.bytes() != null
            ? Base64.getEncoder().encodeToString(opaque.bytes().toArray())
            : of(identifier);
    return (id.serverIndex() == 0 ? "" : "svr=" + id.serverIndex() + ";") + namespace + kind + text;
  }
}
