package org.uadpspec.spec.value;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A value as it is encoded. Masks and null lengths are kept, so that encoding a decoded value gives
 * the same bytes, and a rule can see what was illegal. A member that its mask leaves out is 0 or
 * null.
 */
public sealed interface Value {
  BuiltInType type();

  /** A number, Boolean, DateTime or StatusCode. Float and Double are held as their bits. */
  record Scalar(BuiltInType type, long bits) implements Value {
    /** Cuts {@code bits} to the type's width, as the wire would. */
    public Scalar {
      if (type.width() == 0) {
        throw new IllegalArgumentException(type + " is no scalar of fixed width");
      }
      int unused = 64 - 8 * type.width();
      bits = type.isSigned() ? bits << unused >> unused : bits << unused >>> unused;
    }

    /** The number converted to {@code type}, which may be Float or Double. */
    public static Scalar of(BuiltInType type, long number) {
      return switch (type) {
        case FLOAT -> new Scalar(type, Float.floatToRawIntBits((float) number));
        case DOUBLE -> new Scalar(type, Double.doubleToRawLongBits((double) number));
        case BOOLEAN -> new Scalar(type, number & 1);
        default -> new Scalar(type, number);
      };
    }

    public double asDouble() {
      return switch (type) {
        case FLOAT -> Float.intBitsToFloat((int) bits);
        case DOUBLE -> Double.longBitsToDouble(bits);
        default -> (double) bits;
      };
    }
  }

  /** A String, ByteString or XmlElement. Null bytes are the null value, which is not empty. */
  record Text(BuiltInType type, @Nullable Bytes bytes) implements Value {
    public static final Text NULL_STRING = new Text(BuiltInType.STRING, null);

    public static Text of(String text) {
      return new Text(BuiltInType.STRING, Bytes.utf8(text));
    }

    public int length() {
      return bytes == null ? 0 : bytes.length();
    }

    public String asText() {
      return bytes == null ? "" : bytes.asText();
    }
  }

  /** A Guid. */
  record Guid(UUID uuid) implements Value {
    @Override
    public BuiltInType type() {
      return BuiltInType.GUID;
    }
  }

  /**
   * A NodeId or ExpandedNodeId.
   *
   * @param identifier a UInt32, String, Guid or ByteString, as the encoding byte says
   */
  record NodeId(
      BuiltInType type,
      int encodingByte,
      int namespaceIndex,
      Value identifier,
      Text namespaceUri,
      long serverIndex)
      implements Value {
    public static NodeId numeric(int namespaceIndex, long id) {
      Scalar identifier = new Scalar(BuiltInType.UINT32, id);
      int form = namespaceIndex == 0 && id < 0x100 ? 0 : 2;
      return new NodeId(BuiltInType.NODE_ID, form, namespaceIndex, identifier, Text.NULL_STRING, 0);
    }
  }

  /** A QualifiedName. */
  record QualifiedName(int namespaceIndex, Text name) implements Value {
    @Override
    public BuiltInType type() {
      return BuiltInType.QUALIFIED_NAME;
    }
  }

  /** A LocalizedText; bit 0 of the mask announces the locale and bit 1 the text. */
  record LocalizedText(int mask, Text locale, Text text) implements Value {
    public static final LocalizedText EMPTY =
        new LocalizedText(0, Text.NULL_STRING, Text.NULL_STRING);

    @Override
    public BuiltInType type() {
      return BuiltInType.LOCALIZED_TEXT;
    }
  }

  /** An ExtensionObject; its encoding is 0 for no body, 1 for a binary one and 2 for XML. */
  record ExtensionObject(NodeId typeId, int encoding, @Nullable Bytes body) implements Value {
    public static final ExtensionObject EMPTY = new ExtensionObject(NodeId.numeric(0, 0), 0, null);

    @Override
    public BuiltInType type() {
      return BuiltInType.EXTENSION_OBJECT;
    }
  }

  /** A value with its status and timestamps. */
  record DataValue(
      int mask,
      Variant value,
      long statusCode,
      long sourceTimestamp,
      int sourcePicoSeconds,
      long serverTimestamp,
      int serverPicoSeconds)
      implements Value {
    public static final int VALUE = 0x01;
    public static final int STATUS = 0x02;
    public static final int SOURCE_TIMESTAMP = 0x04;
    public static final int SERVER_TIMESTAMP = 0x08;
    public static final int SOURCE_PICO_SECONDS = 0x10;
    public static final int SERVER_PICO_SECONDS = 0x20;

    public static DataValue of(Variant value) {
      return new DataValue(VALUE, value, 0, 0, 0, 0, 0);
    }

    public boolean has(int member) {
      return (mask & member) != 0;
    }

    @Override
    public BuiltInType type() {
      return BuiltInType.DATA_VALUE;
    }
  }

  /**
   * A scalar or array that names its own type.
   *
   * @param content null for the null Variant, else the scalar or an {@link Array}
   * @param dimensions the Int32 array that bit 6 of the mask announces
   */
  record Variant(int mask, @Nullable Value content, @Nullable Array dimensions) implements Value {
    public static final int DIMENSIONS = 0x40;
    public static final int ARRAY = 0x80;
    public static final Variant NULL = new Variant(0, null, null);

    public static Variant of(Value content) {
      if (content instanceof Matrix matrix) {
        Array flat = Array.of(matrix.type(), matrix.elements());
        return new Variant(matrix.type().id() | ARRAY | DIMENSIONS, flat, matrix.dimensions());
      }
      return new Variant(
          content.type().id() | (content instanceof Array ? ARRAY : 0), content, null);
    }

    public int typeId() {
      return mask & 0x3f;
    }

    @Override
    public BuiltInType type() {
      return BuiltInType.VARIANT;
    }
  }

  /** A DiagnosticInfo. */
  record DiagnosticInfo(
      int mask,
      int symbolicId,
      int namespaceUri,
      int locale,
      int localizedText,
      Text additionalInfo,
      long innerStatusCode,
      @Nullable DiagnosticInfo inner)
      implements Value {
    @Override
    public BuiltInType type() {
      return BuiltInType.DIAGNOSTIC_INFO;
    }
  }

  /**
   * A one-dimensional array of {@code type}.
   *
   * @param length as on the wire, so -1 for the null array
   */
  record Array(BuiltInType type, int length, List<Value> elements) implements Value {
    public static Array of(BuiltInType type, List<Value> elements) {
      return new Array(type, elements.size(), elements);
    }

    public static Array ofNumbers(BuiltInType type, List<? extends Number> numbers) {
      return of(type, numbers.stream().<Value>map(n -> new Scalar(type, n.longValue())).toList());
    }

    /** The elements of an array of scalars. */
    public List<Long> numbers() {
      return elements.stream().map(element -> ((Scalar) element).bits()).toList();
    }
  }

  /** A RawData array of two or more dimensions, the last index varying fastest. */
  record Matrix(BuiltInType type, Array dimensions, List<Value> elements) implements Value {}

  /**
   * A RawData structure, whose members stand inline.
   *
   * @param selector the mask of its optional members or the switch of a union; -1 if it has neither
   */
  record Structure(long selector, List<Value> members) implements Value {
    @Override
    public BuiltInType type() {
      return BuiltInType.EXTENSION_OBJECT;
    }
  }

  /**
   * A RawData value and the bytes that fill its slot.
   *
   * @param value null for an optional member that is absent
   * @param due how many bytes of padding the metadata asks for
   */
  record Padded(@Nullable Value value, Slot slot, int due, Bytes padding) implements Value {
    /** What gives the slot its size. */
    public enum Slot {
      STRING,
      ARRAY,
      OPTIONAL,
      UNION
    }

    @Override
    public BuiltInType type() {
      return value == null ? BuiltInType.NULL : value.type();
    }
  }

  /** The value without the Variant, DataValue or padding around it; null if they hold none. */
  default @Nullable Value bare() {
    Value inner;
    if (this instanceof Variant variant) {
      inner = variant.content();
    } else if (this instanceof DataValue dataValue) {
      inner = dataValue.value();
    } else if (this instanceof Padded padded) {
      inner = padded.value();
    } else {
      return this;
    }
    return inner == null ? null : inner.bare();
  }
}
