package org.uadpspec.spec.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.generated.Uadp;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/** Turns the generated parser's values into {@link Value}s. */
final class ParsedValues {
  private ParsedValues() {}

  static Value value(Uadp.BuiltIn parsed) {
    BuiltInType type = BuiltInType.of(parsed.typeId());
    Object value = parsed.value();
    if (value instanceof Number number) {
      return new Value.Scalar(type, number.longValue());
    }
    return switch (type) {
      case GUID -> new Value.Guid(uuid((Uadp.Guid) value));
      case NODE_ID, EXPANDED_NODE_ID -> nodeId((Uadp.NodeId) value);
      case QUALIFIED_NAME -> qualifiedName((Uadp.QualifiedName) value);
      case LOCALIZED_TEXT -> localizedText((Uadp.LocalizedText) value);
      case EXTENSION_OBJECT -> extensionObject((Uadp.ExtensionObject) value);
      case DATA_VALUE, VARIANT -> field(value);
      case DIAGNOSTIC_INFO -> diagnosticInfo((Uadp.DiagnosticInfo) value);
      default -> text(type, (Uadp.ByteString) value);
    };
  }

  /** A field that is a Variant or a DataValue. */
  static Value field(Object parsed) {
    return parsed instanceof Uadp.Variant variant
        ? variant(variant)
        : dataValue((Uadp.DataValue) parsed);
  }

  static Value.Variant variant(Uadp.@Nullable Variant parsed) {
    if (parsed == null) {
      return Value.Variant.NULL;
    }
    int mask = parsed.encodingMask();
    Value content = null;
    if (parsed.scalar() != null) {
      content = value(parsed.scalar());
    } else if (parsed.elements() != null) {
      content = array(mask & 0x1f, parsed.numElements(), parsed.elements());
    }
    Uadp.Array dimensions = parsed.arrayDimensions();
    return new Value.Variant(mask, content, dimensions == null ? null : array(dimensions));
  }

  static Value.Array array(Uadp.Array parsed) {
    return array(parsed.typeId(), parsed.numElements(), parsed.elements());
  }

  private static Value.Array array(int typeId, int length, List<Uadp.BuiltIn> parsed) {
    List<Value> elements = new ArrayList<>(parsed.size());
    for (Uadp.BuiltIn element : parsed) {
      elements.add(value(element));
    }
    return new Value.Array(BuiltInType.of(typeId), length, elements);
  }

  static Value.Text string(Uadp.@Nullable ByteString parsed) {
    return text(BuiltInType.STRING, parsed);
  }

  static Value.Text text(BuiltInType type, Uadp.@Nullable ByteString parsed) {
    return new Value.Text(type, bytes(parsed));
  }

  static @Nullable Bytes bytes(Uadp.@Nullable ByteString parsed) {
    return parsed == null || parsed.data() == null ? null : Bytes.of(parsed.data());
  }

  static UUID uuid(Uadp.Guid guid) {
    return new UUID(guid.data1() << 32 | (long) guid.data2() << 16 | guid.data3(), guid.data4());
  }

  static int orZero(@Nullable Integer member) {
    return member == null ? 0 : member;
  }

  static long orZero(@Nullable Long member) {
    return member == null ? 0 : member;
  }

  private static Value.NodeId nodeId(Uadp.NodeId parsed) {
    Object id = parsed.identifier();
    Value identifier =
        switch (parsed.encodingByte() & 0x3f) {
          case 3 -> string((Uadp.ByteString) id);
          case 4 -> new Value.Guid(uuid((Uadp.Guid) id));
          case 5 -> text(BuiltInType.BYTE_STRING, (Uadp.ByteString) id);
          default -> new Value.Scalar(BuiltInType.UINT32, ((Number) id).longValue());
        };
    return new Value.NodeId(
        parsed.isExpanded() ? BuiltInType.EXPANDED_NODE_ID : BuiltInType.NODE_ID,
        parsed.encodingByte(),
        orZero(parsed.namespaceIndex()),
        identifier,
        string(parsed.namespaceUri()),
        orZero(parsed.serverIndex()));
  }

  private static Value qualifiedName(Uadp.QualifiedName parsed) {
    return new Value.QualifiedName(parsed.namespaceIndex(), string(parsed.name()));
  }

  private static Value localizedText(Uadp.LocalizedText parsed) {
    return new Value.LocalizedText(
        parsed.encodingMask(), string(parsed.locale()), string(parsed.text()));
  }

  private static Value extensionObject(Uadp.ExtensionObject parsed) {
    return new Value.ExtensionObject(
        nodeId(parsed.typeId()), parsed.encodingByte(), bytes(parsed.body()));
  }

  private static Value dataValue(Uadp.DataValue parsed) {
    return new Value.DataValue(
        parsed.encodingMask(),
        variant(parsed.value()),
        orZero(parsed.statusCode()),
        orZero(parsed.sourceTimestamp()),
        orZero(parsed.sourcePicoSeconds()),
        orZero(parsed.serverTimestamp()),
        orZero(parsed.serverPicoSeconds()));
  }

  private static Value.DiagnosticInfo diagnosticInfo(Uadp.DiagnosticInfo parsed) {
    Uadp.DiagnosticInfo inner = parsed.innerDiagnosticInfo();
    return new Value.DiagnosticInfo(
        parsed.encodingMask(),
        orZero(parsed.symbolicId()),
        orZero(parsed.namespaceUri()),
        orZero(parsed.locale()),
        orZero(parsed.localizedText()),
        string(parsed.additionalInfo()),
        orZero(parsed.innerStatusCode()),
        inner == null ? null : diagnosticInfo(inner));
  }
}
