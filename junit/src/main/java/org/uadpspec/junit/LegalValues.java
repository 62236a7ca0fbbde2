package org.uadpspec.junit;

import java.util.EnumSet;
import java.util.UUID;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.uadpspec.conformance.publishing.Samples;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/** Arbitrary values that a conforming publisher may send. */
final class LegalValues {
  /** The last tick of the year 9999, from which on a DateTime means "never". */
  private static final long LAST_TICK = 2_650_467_743_990_000_000L - 1;

  private static final int LONGEST = 12;

  private LegalValues() {}

  static Arbitrary<Long> ticks() {
    return Arbitraries.longs().between(0, LAST_TICK);
  }

  static Arbitrary<Value.Variant> variants() {
    return Arbitraries.of(EnumSet.range(BuiltInType.BOOLEAN, BuiltInType.EXTENSION_OBJECT))
        .flatMap(
            type ->
                Arbitraries.<Value>oneOf(
                    of(type), of(type).list().ofMaxSize(3).map(all -> Value.Array.of(type, all))))
        .map(Value.Variant::of);
  }

  /** Values that fit the field's type, shape and bounds. */
  static Arbitrary<Value> of(FieldMetaData field) {
    return field.isArray() || field.structure() != null || field.maxStringLength() > 0
        ? samples(field)
        : of(field.type());
  }

  static Arbitrary<Value> of(BuiltInType type) {
    return switch (type) {
      case BOOLEAN -> Arbitraries.of(0L, 1L).map(bit -> new Value.Scalar(type, bit));
      case FLOAT ->
          Arbitraries.floats().map(number -> new Value.Scalar(type, Float.floatToIntBits(number)));
      case DOUBLE ->
          Arbitraries.doubles()
              .map(number -> new Value.Scalar(type, Double.doubleToLongBits(number)));
      case DATE_TIME -> ticks().map(time -> new Value.Scalar(type, time));
      case STRING ->
          Arbitraries.strings()
              .withCharRange(' ', '~')
              .withChars("äß€漢")
              .ofMaxLength(LONGEST)
              .map(Value.Text::of);
      case BYTE_STRING ->
          Arbitraries.bytes()
              .array(byte[].class)
              .ofMaxSize(LONGEST)
              .map(bytes -> new Value.Text(type, Bytes.of(bytes)));
      case GUID ->
          Combinators.combine(Arbitraries.longs(), Arbitraries.longs())
              .as((high, low) -> new Value.Guid(new UUID(high, low)));
      default ->
          type.isInteger()
              ? Arbitraries.longs().map(bits -> new Value.Scalar(type, bits))
              : samples(FieldMetaData.of("field", type));
    };
  }

  private static Arbitrary<Value> samples(FieldMetaData field) {
    return Arbitraries.longs().between(0, 0xffff).map(number -> Samples.of(field, number));
  }
}
