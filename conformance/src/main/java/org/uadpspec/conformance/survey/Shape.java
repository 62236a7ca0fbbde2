package org.uadpspec.conformance.survey;

import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Value;

/**
 * The type of a field as its values show it.
 *
 * @param rank 0 for a scalar, else the number of dimensions
 */
public record Shape(BuiltInType type, int rank) {
  /** A field whose values were of several types. */
  public static final Shape ANY = new Shape(BuiltInType.VARIANT, 0);

  /** A field that had only null values. */
  public static final Shape UNKNOWN = new Shape(BuiltInType.NULL, 0);

  static Shape of(Value field) {
    Value value = field;
    while (true) {
      if (value instanceof Value.DataValue dataValue) {
        value = dataValue.value();
      } else if (value instanceof Value.Variant variant
          && variant.content() instanceof Value.Array array) {
        return new Shape(
            array.type(),
            variant.dimensions() == null
                ? 1
                : Math.min(32, Math.max(1, variant.dimensions().length())));
      } else if (value instanceof Value.Variant variant) {
        value = variant.content();
      } else {
        return value == null ? UNKNOWN : new Shape(value.type(), 0);
      }
    }
  }

  /** What fits both. A StatusCode may stand in for a bad value of any type. */
  Shape join(Shape other) {
    if (equals(other) || other.equals(UNKNOWN)) {
      return this;
    }
    if (equals(UNKNOWN) || isStatus()) {
      return other;
    }
    return other.isStatus() ? this : ANY;
  }

  public boolean isStatus() {
    return type == BuiltInType.STATUS_CODE && rank == 0;
  }

  @Override
  public String toString() {
    return equals(ANY) ? "several types" : type + "[]".repeat(rank);
  }
}
