package org.uadpspec.fuzz.search;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/** Arbitrary values of all built-in types, legal or not. */
final class Values {
  static final int LAST_NODE_ID_FORM = 5;

  /** The ways to put a value one level deeper. */
  static final List<UnaryOperator<Value>> NESTINGS =
      List.of(
          inner -> Value.Array.of(BuiltInType.VARIANT, List.of(Parts.variant(inner))),
          inner -> Value.Variant.of(Parts.variant(inner)),
          inner -> Value.DataValue.of(Parts.variant(inner)),
          inner ->
              new Value.DiagnosticInfo(
                  inner instanceof Value.DiagnosticInfo ? 0x40 : 0,
                  0,
                  0,
                  0,
                  0,
                  Value.Text.NULL_STRING,
                  0,
                  inner instanceof Value.DiagnosticInfo info ? info : null));

  private static final int DEEPEST = 160;

  private static final List<Bytes> TEXT_UNITS =
      List.of(
          Bytes.utf8("A"),
          Bytes.utf8("%s%n"),
          Bytes.utf8("ü€"),
          Bytes.utf8("<a>"),
          Bytes.hex("00"),
          Bytes.hex("ff"),
          Bytes.hex("c0af"),
          Bytes.hex("eda080"),
          Bytes.hex("f0"));

  private Values() {}

  static BuiltInType ownType(Target target) {
    BuiltInType type = target.fields().isEmpty() ? BuiltInType.NULL : target.fields().get(0).type();
    return type == BuiltInType.NULL ? BuiltInType.UINT32 : type;
  }

  static Value.NodeId nodeId(BuiltInType type, int encodingByte, long number, Value.Text text) {
    Value identifier =
        switch (encodingByte & 0x3f) {
          case 3, 5 -> text;
          case 4 -> new Value.Guid(new UUID(number, number));
          default -> new Value.Scalar(BuiltInType.UINT32, number);
        };
    return new Value.NodeId(type, encodingByte, (int) number & 0xffff, identifier, text, number);
  }

  /** Small numbers, those beside a power of two, and any. */
  static Arbitrary<Long> numbers() {
    return Choices.oneOf(
        List.of(
            Arbitraries.longs().between(-2, 8),
            Combinators.combine(between(0, 63), between(-1, 1))
                .as((power, off) -> (1L << power) + off),
            Arbitraries.longs()));
  }

  static Arbitrary<Integer> between(int least, int most) {
    return Arbitraries.integers()
        .between(least, most)
        .withDistribution(RandomDistribution.uniform());
  }

  private static Arbitrary<Value.Text> texts(BuiltInType type) {
    Arbitrary<Bytes> units = Arbitraries.of(TEXT_UNITS);
    return Combinators.combine(units, Arbitraries.integers().between(-1, 300))
        .as((unit, count) -> new Value.Text(type, count < 0 ? null : repeated(unit, count)));
  }

  private static Bytes repeated(Bytes unit, int count) {
    byte[] all = new byte[unit.length() * count];
    for (int at = 0; at < all.length; at += unit.length()) {
      unit.copyTo(all, at);
    }
    return Bytes.of(all);
  }

  /** Variants of every type and rank, which may hold others. */
  static Arbitrary<Value.Variant> variants() {
    Arbitrary<Value.Variant> shallow = variants(variants(Arbitraries.just(Value.Variant.NULL)));
    Arbitrary<Value.Variant> deep =
        Combinators.combine(
                shallow, Arbitraries.of(NESTINGS), Arbitraries.of(NESTINGS), between(1, DEEPEST))
            .as(
                (core, even, odd, depth) -> {
                  Value value = core;
                  for (int level = 0; level < depth; level++) {
                    value = (level % 2 == 0 ? even : odd).apply(value);
                  }
                  return Parts.variant(value);
                });
    return Choices.weighted(List.of(Tuple.of(15, shallow), Tuple.of(1, deep)));
  }

  private static Arbitrary<Value.Variant> variants(Arbitrary<Value.Variant> inner) {
    List<Arbitrary<? extends Value.Variant>> all = new ArrayList<>();
    Arbitrary<Value.Array> dimensions =
        numbers()
            .list()
            .ofMaxSize(3)
            .map(lengths -> Value.Array.ofNumbers(BuiltInType.INT32, lengths));
    for (BuiltInType type : EnumSet.complementOf(EnumSet.of(BuiltInType.NULL))) {
      Arbitrary<Value> one = of(type, inner);
      Arbitrary<List<Value>> some = one.list().ofMaxSize(4);
      all.add(
          Choices.weighted(
              List.of(
                  Tuple.of(3, one.map(Value.Variant::of)),
                  Tuple.of(
                      2, some.map(elements -> Value.Variant.of(Value.Array.of(type, elements)))),
                  Tuple.of(
                      1,
                      Combinators.combine(dimensions, some)
                          .as(
                              (lengths, elements) ->
                                  Value.Variant.of(new Value.Matrix(type, lengths, elements)))))));
    }
    return Choices.oneOf(all);
  }

  private static Arbitrary<Value> of(BuiltInType type, Arbitrary<Value.Variant> inner) {
    Arbitrary<Value.Text> strings = texts(BuiltInType.STRING);
    return switch (type) {
      case STRING, BYTE_STRING, XML_ELEMENT -> texts(type).map(text -> text);
      case GUID -> numbers().map(n -> new Value.Guid(new UUID(n, ~n)));
      case NODE_ID, EXPANDED_NODE_ID -> nodeIds(type).map(id -> id);
      case QUALIFIED_NAME ->
          Combinators.combine(numbers(), strings)
              .as((index, name) -> new Value.QualifiedName(index.intValue(), name));
      case LOCALIZED_TEXT ->
          Combinators.combine(between(0, 7), strings, strings).as(Value.LocalizedText::new);
      case EXTENSION_OBJECT ->
          Combinators.combine(
                  // The low ids of namespace 0 are the structures that a stack knows and decodes.
                  Choices.oneOf(
                      List.of(
                          nodeIds(BuiltInType.NODE_ID),
                          between(250, 1000).map(id -> Value.NodeId.numeric(0, id)))),
                  between(0, 3),
                  texts(BuiltInType.BYTE_STRING))
              .as((id, encoding, body) -> new Value.ExtensionObject(id, encoding, body.bytes()));
      case DATA_VALUE ->
          Combinators.combine(between(0, 255), inner, numbers())
              .as(
                  (mask, value, n) ->
                      new Value.DataValue(mask, value, n, n, n.intValue(), n, n.intValue()));
      case VARIANT -> inner.map(variant -> variant);
      case DIAGNOSTIC_INFO ->
          Combinators.combine(between(0, 127), numbers().map(Long::intValue), strings)
              .as(
                  (mask, n, text) ->
                      new Value.DiagnosticInfo(
                          mask, n, n, n, n, text, n, (Value.DiagnosticInfo) Parts.sample(type)));
      default -> numbers().map(bits -> new Value.Scalar(type, bits));
    };
  }

  private static Arbitrary<Value.NodeId> nodeIds(BuiltInType type) {
    return Combinators.combine(
            between(0, LAST_NODE_ID_FORM),
            between(0, type == BuiltInType.NODE_ID ? 0 : 3),
            numbers(),
            texts(BuiltInType.STRING))
        .as((form, extras, number, text) -> nodeId(type, form | extras << 6, number, text));
  }
}
