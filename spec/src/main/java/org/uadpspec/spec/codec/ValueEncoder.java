package org.uadpspec.spec.codec;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/** Writes values in the binary encoding of OPC 10000-6. */
final class ValueEncoder {
  private final ByteSink out;

  ValueEncoder(ByteSink out) {
    this.out = out;
  }

  void write(@Nullable Value value) {
    if (value instanceof Value.Scalar scalar) {
      out.number(scalar.bits(), scalar.type().width());
    } else if (value instanceof Value.Variant variant) {
      out.number(variant.mask(), 1);
      write(variant.content());
      write(variant.dimensions());
    } else if (value instanceof Value.Text text) {
      byteString(text.bytes());
    } else if (value instanceof Value.Array array) {
      out.number(array.length(), 4);
      array.elements().forEach(this::write);
    } else if (value instanceof Value.DataValue dataValue) {
      dataValue(dataValue);
    } else if (value instanceof Value.Guid guid) {
      guid(guid.uuid());
    } else if (value instanceof Value.NodeId nodeId) {
      nodeId(nodeId);
    } else if (value instanceof Value.QualifiedName name) {
      out.number(name.namespaceIndex(), 2);
      write(name.name());
    } else if (value instanceof Value.LocalizedText text) {
      out.number(text.mask(), 1);
      writeIf((text.mask() & 0x01) != 0, text.locale());
      writeIf((text.mask() & 0x02) != 0, text.text());
    } else if (value instanceof Value.ExtensionObject object) {
      nodeId(object.typeId());
      out.number(object.encoding(), 1);
      if (object.encoding() != 0) {
        byteString(object.body());
      }
    } else if (value instanceof Value.DiagnosticInfo info) {
      diagnosticInfo(info);
    } else if (value instanceof Value.Matrix matrix) {
      write(matrix.dimensions());
      matrix.elements().forEach(this::write);
    } else if (value instanceof Value.Structure structure) {
      out.numberIf(structure.selector() >= 0, structure.selector(), 4);
      structure.members().forEach(this::write);
    } else if (value instanceof Value.Padded padded) {
      write(padded.value());
      out.bytes(padded.padding());
    }
  }

  void writeIf(boolean present, @Nullable Value value) {
    if (present) {
      write(value);
    }
  }

  void byteString(@Nullable Bytes bytes) {
    if (bytes == null) {
      out.number(-1, 4);
    } else {
      out.number(bytes.length(), 4).bytes(bytes);
    }
  }

  void guid(UUID uuid) {
    long high = uuid.getMostSignificantBits();
    out.number(high >>> 32, 4).number(high >>> 16, 2).number(high, 2);
    out.number(Long.reverseBytes(uuid.getLeastSignificantBits()), 8);
  }

  private void nodeId(Value.NodeId id) {
    int form = id.encodingByte() & 0x3f;
    out.number(id.encodingByte(), 1).number(id.namespaceIndex(), Math.min(form, 2));
    if (id.identifier() instanceof Value.Scalar numeric) {
      out.number(numeric.bits(), 1 << Math.min(form, 2));
    } else {
      write(id.identifier());
    }
    if (id.type() == BuiltInType.EXPANDED_NODE_ID) {
      writeIf((id.encodingByte() & 0x80) != 0, id.namespaceUri());
      out.numberIf((id.encodingByte() & 0x40) != 0, id.serverIndex(), 4);
    }
  }

  private void dataValue(Value.DataValue value) {
    out.number(value.mask(), 1);
    writeIf(value.has(Value.DataValue.VALUE), value.value());
    out.numberIf(value.has(Value.DataValue.STATUS), value.statusCode(), 4)
        .numberIf(value.has(Value.DataValue.SOURCE_TIMESTAMP), value.sourceTimestamp(), 8)
        .numberIf(value.has(Value.DataValue.SOURCE_PICO_SECONDS), value.sourcePicoSeconds(), 2)
        .numberIf(value.has(Value.DataValue.SERVER_TIMESTAMP), value.serverTimestamp(), 8)
        .numberIf(value.has(Value.DataValue.SERVER_PICO_SECONDS), value.serverPicoSeconds(), 2);
  }

  private void diagnosticInfo(Value.DiagnosticInfo info) {
    int mask = info.mask();
    out.number(mask, 1)
        .numberIf((mask & 0x01) != 0, info.symbolicId(), 4)
        .numberIf((mask & 0x02) != 0, info.namespaceUri(), 4)
        .numberIf((mask & 0x08) != 0, info.locale(), 4)
        .numberIf((mask & 0x04) != 0, info.localizedText(), 4);
    writeIf((mask & 0x10) != 0, info.additionalInfo());
    out.numberIf((mask & 0x20) != 0, info.innerStatusCode(), 4);
    writeIf((mask & 0x40) != 0, info.inner());
  }
}
