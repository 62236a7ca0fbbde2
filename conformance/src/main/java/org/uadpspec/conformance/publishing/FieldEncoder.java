package org.uadpspec.conformance.publishing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.configuration.FieldContent;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;
import org.uadpspec.spec.value.Value.Padded.Slot;
import org.uadpspec.spec.value.ValueText;

/** Wraps plain values as a field encoding asks, and unwraps them again. */
public final class FieldEncoder {
  private FieldEncoder() {}

  /** A value as a Variant or a DataValue with the members that the mask selects. */
  static Value typed(Value plain, int fieldMask, long ticks) {
    Value.Variant variant = variant(plain);
    if (FieldContent.encoding(fieldMask) == FieldEncoding.VARIANT) {
      return variant;
    }
    int members = FieldContent.dataValueMembers(fieldMask);
    return new Value.DataValue(
        members,
        variant,
        0,
        (members & Value.DataValue.SOURCE_TIMESTAMP) == 0 ? 0 : ticks,
        0,
        (members & Value.DataValue.SERVER_TIMESTAMP) == 0 ? 0 : ticks,
        0);
  }

  private static Value.Variant variant(Value plain) {
    if (plain instanceof Value.Variant variant) {
      return variant;
    }
    // A structure's own encoding id is not in the profile, so a known one stands in for it.
    if (plain instanceof Value.Structure) {
      return Value.Variant.of(Samples.range(plain.hashCode() & 0xffff));
    }
    if (plain instanceof Value.Array array && !array.elements().isEmpty()) {
      return Value.Variant.of(
          Value.Array.of(
              array.type(), array.elements().stream().map(e -> element(e, array.type())).toList()));
    }
    return Value.Variant.of(plain);
  }

  private static Value element(Value plain, BuiltInType type) {
    return switch (type) {
      case VARIANT -> variant(plain);
      case DATA_VALUE -> Value.DataValue.of(variant(plain));
      default ->
          plain instanceof Value.Structure ? requireNonNull(variant(plain).content()) : plain;
    };
  }

  /** A value as RawData, filled up to its slot if {@code padded}. */
  static Value raw(Value plain, FieldMetaData field, boolean padded) {
    List<Value> parts = ValueText.elements(plain);
    FieldMetaData.Structure structure = field.structure();
    if (field.isArray() && parts != null) {
      List<Value> elements =
          parts.stream().map(element -> raw(element, field.element(), padded)).toList();
      Value array =
          plain instanceof Value.Matrix matrix
              ? new Value.Matrix(field.type(), matrix.dimensions(), elements)
              : Value.Array.of(field.type(), elements);
      return fill(array, field, Slot.ARRAY, padded);
    }
    if (structure != null && plain instanceof Value.Structure value) {
      List<Value> members = new ArrayList<>();
      for (Value member : value.members()) {
        FieldMetaData metaData =
            structure
                .members()
                .get(structure.union() ? (int) value.selector() - 1 : members.size());
        members.add(raw(member, metaData, padded));
      }
      return fill(new Value.Structure(value.selector(), members), field, Slot.UNION, padded);
    }
    if (plain instanceof Value.Padded absent) {
      return absent;
    }
    return fill(element(plain, field.type()), field, Slot.STRING, padded);
  }

  private static Value fill(Value value, FieldMetaData field, Slot slot, boolean padded) {
    long due = padded && field.rawSize() > 0 ? field.rawSize() - Encoder.size(value) : 0;
    return due <= 0 ? value : new Value.Padded(value, slot, (int) due, Bytes.zeros((int) due));
  }

  /** A received field without its wrapping and padding; null if it holds no value. */
  public static @Nullable Value plain(Value field) {
    Value value = field.bare();
    Value.Variant variant =
        field instanceof Value.DataValue data
            ? data.value()
            : field instanceof Value.Variant v ? v : null;
    if (value instanceof Value.Array array && variant != null && variant.dimensions() != null) {
      return new Value.Matrix(array.type(), variant.dimensions(), array.elements());
    }
    if (value instanceof Value.Array array && array.type().isText() && array.length() > 0) {
      return Value.Array.of(
          array.type(),
          array.elements().stream().map(e -> requireNonNullElse(e.bare(), e)).toList());
    }
    return value instanceof Value.Structure structure
        ? new Value.Structure(
            structure.selector(),
            structure.members().stream().map(m -> requireNonNullElse(plain(m), m)).toList())
        : value;
  }

  /** Whether a received value has the type and rank of its field. */
  public static boolean suits(Value plain, FieldMetaData field) {
    if (field.type() == BuiltInType.VARIANT || field.type() == BuiltInType.DATA_VALUE) {
      return true;
    }
    // A matrix without dimensions is still no scalar.
    int rank =
        plain instanceof Value.Matrix matrix
            ? Math.max(1, matrix.dimensions().length())
            : plain instanceof Value.Array ? 1 : 0;
    return plain.type() == field.type() && rank == field.arrayDimensions().size();
  }

  /** Whether a plain value stays within the maxima of its field. */
  public static boolean fits(Value plain, FieldMetaData field) {
    if (plain instanceof Value.Text text) {
      return field.maxStringLength() == 0 || text.length() <= field.maxStringLength();
    }
    List<Value> elements = field.isArray() ? ValueText.elements(plain) : null;
    return elements == null
        || ((field.maxElements() == 0 || elements.size() <= field.maxElements())
            && elements.stream().allMatch(e -> fits(e, field.element())));
  }
}
