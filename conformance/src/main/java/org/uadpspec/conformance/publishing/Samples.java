package org.uadpspec.conformance.publishing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.UUID;
import java.util.stream.LongStream;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.DateTimes;
import org.uadpspec.spec.value.Value;

/** Values of any field, each derived from a number so that a witness can tell them apart. */
public final class Samples {
  /** Stands for "as long as suits the field". */
  public static final int USUAL_LENGTH = -1;

  private static final int UNBOUNDED_ELEMENTS = 2;
  private static final int RANGE_ENCODING = 886;

  private Samples() {}

  /** The value for this number; 0 gives zeros. */
  public static Value of(FieldMetaData field, long number) {
    return of(field, number, USUAL_LENGTH);
  }

  /** The same, with strings and one-dimensional arrays of the given length. */
  public static Value of(FieldMetaData field, long number, int length) {
    if (field.isArray()) {
      return array(field, number, length);
    }
    FieldMetaData.Structure structure = field.structure();
    if (structure != null) {
      return structure(structure, number, length);
    }
    BuiltInType type = field.type();
    return switch (type) {
      case STRING, BYTE_STRING ->
          new Value.Text(
              type, Bytes.utf8(digits(number, length >= 0 ? length : usualLength(field))));
      case XML_ELEMENT -> new Value.Text(type, Bytes.utf8("<n>" + number + "</n>"));
      case GUID -> new Value.Guid(new UUID(0, number));
      case NODE_ID, EXPANDED_NODE_ID ->
          new Value.NodeId(
              type, 2, 1, new Value.Scalar(BuiltInType.UINT32, number), Value.Text.NULL_STRING, 0);
      case QUALIFIED_NAME -> new Value.QualifiedName(1, Value.Text.of("n" + number));
      case LOCALIZED_TEXT ->
          new Value.LocalizedText(2, Value.Text.NULL_STRING, Value.Text.of("n" + number));
      case EXTENSION_OBJECT -> range(number);
      case DIAGNOSTIC_INFO ->
          new Value.DiagnosticInfo(0x10, 0, 0, 0, 0, Value.Text.of("n" + number), 0, null);
      case VARIANT, DATA_VALUE, NULL -> new Value.Scalar(BuiltInType.UINT32, number);
      case DATE_TIME -> new Value.Scalar(type, DateTimes.fromUnixNanos(number * Durations.SECOND));
      // Only the info bits, so that the status stays Good.
      case STATUS_CODE -> new Value.Scalar(type, number & 0x3ff);
      case BYTE, SBYTE -> new Value.Scalar(type, number == 0 ? 0 : 1 + (number - 1) % 100);
      default -> Value.Scalar.of(type, number);
    };
  }

  /** A bounded string fills its slot, so that only the case on padding depends on padding. */
  private static int usualLength(FieldMetaData field) {
    return field.maxStringLength() > 0 ? Math.min(field.maxStringLength(), 0xffff) : 5;
  }

  private static String digits(long number, int length) {
    String digits = Long.toString(number);
    return digits.length() >= length
        ? digits.substring(digits.length() - length)
        : digits + "x".repeat(length - digits.length());
  }

  private static Value array(FieldMetaData field, long number, int length) {
    List<Integer> dimensions =
        field.arrayDimensions().stream().map(d -> d == 0 ? UNBOUNDED_ELEMENTS : d).toList();
    boolean flat = dimensions.size() == 1;
    long count =
        flat && length >= 0
            ? length
            : dimensions.stream().mapToLong(d -> d).reduce(1, (a, b) -> Math.min(a * b, 1 << 20));
    List<Value> elements =
        LongStream.range(0, Math.min(count, 1 << 20))
            .mapToObj(i -> of(field.element(), number == 0 ? 0 : number + i))
            .toList();
    BuiltInType type = field.type();
    return flat
        ? Value.Array.of(type, elements)
        : new Value.Matrix(type, Value.Array.ofNumbers(BuiltInType.INT32, dimensions), elements);
  }

  private static Value structure(FieldMetaData.Structure structure, long number, int length) {
    if (structure.union()) {
      return new Value.Structure(1, List.of(of(structure.members().get(0), number, length)));
    }
    long optional = structure.members().stream().filter(FieldMetaData::optional).count();
    return new Value.Structure(
        optional == 0 ? -1 : (1L << optional) - 1,
        structure.members().stream().map(member -> of(member, number, length)).toList());
  }

  /** A Range, which every stack knows. */
  static Value range(long high) {
    byte[] body =
        ByteBuffer.allocate(16)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putDouble(0)
            .putDouble((double) high)
            .array();
    return new Value.ExtensionObject(Value.NodeId.numeric(0, RANGE_ENCODING), 1, Bytes.of(body));
  }
}
