package org.uadpspec.conformance.device;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.Witnesses;
import org.uadpspec.conformance.publishing.Composer;
import org.uadpspec.conformance.publishing.Samples;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.configuration.PubSubState;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Value;
import org.uadpspec.spec.value.ValueText;

/**
 * The values that the device publishes. A field that a profile names as an echo repeats what a
 * reader took. The first other field of each writer counts; the rest hold distinct constants.
 */
final class Application {
  private record Slot(int dataSetWriterId, int field) {}

  private record Target(int reader, int field) {}

  private final Map<Slot, Value> echoed = new HashMap<>();
  private final Map<Slot, Value> constants = new HashMap<>();
  private final Map<Target, Value> targets = new ConcurrentHashMap<>();
  private final Profile profile;
  private final Consumer<String> out;

  Application(Profile profile, Consumer<String> out) {
    this.profile = profile;
    this.out = out;
    for (DataSetReader reader : profile.readers()) {
      for (Witnesses.Echo echo : reader.witnesses().echoes()) {
        echoed.put(slotOf(echo), Samples.of(target(echo), 0));
      }
    }
  }

  private static Slot slotOf(Witnesses.Echo echo) {
    return new Slot(echo.dataSetWriterId(), echo.publishedField());
  }

  private FieldMetaData target(Witnesses.Echo echo) {
    return Composer.fieldsOf(requireNonNull(profile.writer(echo.dataSetWriterId())))
        .get(echo.publishedField());
  }

  /** A reader has taken a value. */
  void take(DataSetReader reader, int field, Value plain) {
    if (profile.control().opcua() != null) {
      targets.put(new Target(profile.readers().indexOf(reader), field), plain);
    }
    for (Witnesses.Echo echo : reader.witnesses().echoes()) {
      if (echo.field() == field) {
        echoed.put(slotOf(echo), converted(plain, target(echo)));
      }
    }
    if (reader.witnesses().output() != null) {
      out.accept(
          reader.name()
              + " "
              + Composer.fieldsOf(reader.writer()).get(field).name()
              + "="
              + ValueText.of(plain));
    }
  }

  /** What a reader last took for a field, if a server shows it. Any thread may ask. */
  @Nullable Value taken(DataSetReader reader, int field) {
    return targets.get(new Target(profile.readers().indexOf(reader), field));
  }

  /** The value in the type of the field that publishes it, as far as it has one. */
  private static Value converted(Value plain, FieldMetaData target) {
    BuiltInType type = target.type();
    if (plain instanceof Value.Scalar scalar && type.width() > 0 && !target.isArray()) {
      if (type == BuiltInType.BOOLEAN || scalar.type() == BuiltInType.BOOLEAN) {
        return Value.Scalar.of(type, scalar.bits() == 0 ? 0 : 1);
      }
      boolean floating = scalar.type() == BuiltInType.FLOAT || scalar.type() == BuiltInType.DOUBLE;
      if (floating && Double.isNaN(scalar.asDouble())) {
        return Samples.of(target, 0);
      }
      return scalar.type() == type
          ? scalar
          : Value.Scalar.of(type, floating ? (long) scalar.asDouble() : scalar.bits());
    }
    if (plain instanceof Value.Text text
        && text.bytes() != null
        && type == BuiltInType.STRING
        && !target.isArray()) {
      return Value.Text.of(text.asText());
    }
    if (plain.type() == type || type == BuiltInType.VARIANT) {
      return plain;
    }
    return type == BuiltInType.STRING && !target.isArray()
        ? Value.Text.of(ValueText.of(plain))
        : Samples.of(target, 0);
  }

  void stateChanged(DataSetReader reader, PubSubState state) {
    out.accept(reader.name() + " state=" + state);
  }

  /** The plain values of a writer whose counter stands at {@code count}. */
  List<Value> values(DataSetWriter writer, long count) {
    List<FieldMetaData> fields = Composer.fieldsOf(writer);
    List<Value> values = new ArrayList<>(fields.size());
    boolean counting = true;
    for (int i = 0; i < fields.size(); i++) {
      FieldMetaData field = fields.get(i);
      Slot slot = new Slot(writer.dataSetWriterId(), i);
      Value value = echoed.get(slot);
      if (value == null) {
        value =
            counting
                ? Samples.of(field, count)
                : constants.computeIfAbsent(slot, s -> constant(field, s.field()));
        counting = false;
      }
      values.add(value);
    }
    return values;
  }

  /** Shorter than its maximum, so that RawData has something to pad. */
  private static Value constant(FieldMetaData field, int index) {
    return Samples.of(
        field,
        100L + index,
        field.isArray() || field.maxStringLength() > 0 ? 1 : Samples.USUAL_LENGTH);
  }
}
