package org.uadpspec.junit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.DateTimes;
import org.uadpspec.spec.value.Value;
import org.uadpspec.spec.value.ValueText;

/** Values as the JDK's own types; {@link UadpDataSetMessage#fields} has the table. */
final class Values {
  private Values() {}

  static @Nullable Object plain(Value wrapped) {
    Value value = wrapped.bare();
    if (value == null) {
      return null;
    } else if (value instanceof Value.Scalar scalar) {
      return scalar(scalar);
    } else if (value instanceof Value.Text text) {
      if (text.bytes() == null) {
        return null;
      }
      return text.type() == BuiltInType.BYTE_STRING ? text.bytes().toArray() : text.asText();
    } else if (value instanceof Value.Guid guid) {
      return guid.uuid();
    }
    List<Value> elements = ValueText.elements(value);
    if (elements != null) {
      return elements.stream().map(Values::plain).toList();
    }
    return value instanceof Value.Array ? null : ValueText.of(value);
  }

  private static Object scalar(Value.Scalar scalar) {
    return switch (scalar.type()) {
      case BOOLEAN -> scalar.bits() != 0;
      case FLOAT -> Float.intBitsToFloat((int) scalar.bits());
      case DOUBLE -> scalar.asDouble();
      case DATE_TIME -> DateTimes.toInstant(scalar.bits());
      default -> scalar.bits();
    };
  }

  /** Lets a test write 42 for 42L. */
  static @Nullable Object widened(@Nullable Object expected) {
    if (expected instanceof Integer || expected instanceof Short || expected instanceof Byte) {
      return ((Number) expected).longValue();
    }
    return expected instanceof List<?> list
        ? list.stream().map(Values::widened).toList()
        : expected;
  }
}
