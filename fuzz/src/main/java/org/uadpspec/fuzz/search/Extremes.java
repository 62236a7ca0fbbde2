package org.uadpspec.fuzz.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/** Well-formed messages in which one part is very long, very many or very deep. */
final class Extremes {
  /** The first few pass most limits at once; the others stand on and beside the usual ones. */
  static final List<Integer> SIZES =
      List.of(
          255, 1025, 0, 40, 12_000, 60_000, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64,
          65, 100, 101, 127, 128, 129, 254, 256, 257, 511, 512, 513, 1023, 1024, 1400, 1472, 2049,
          4097, 8193, 32_768);

  private static final int MOST_IN_A_BYTE = 255;
  private static final int MOST_PARTS = 4097;

  private Extremes() {}

  /** Each makes a message of the given size, or null if it has no such size. */
  static List<IntFunction<@Nullable Draft>> of(Parts parts) {
    Target target = parts.target();
    List<IntFunction<@Nullable Draft>> all = new ArrayList<>();
    BiConsumer<Integer, IntFunction<NetworkMessage>> upTo =
        (most, make) -> all.add(size -> size > most ? null : target.draft(make.apply(size)));
    int any = Integer.MAX_VALUE;
    for (int i = 0; i < target.fields().size(); i++) {
      int index = i;
      FieldMetaData field = target.fields().get(i);
      if (field.isArray() || field.type().isText() || field.structure() != null) {
        upTo.accept(field.isArray() ? MOST_PARTS : any, size -> parts.withLength(index, size));
      }
    }
    for (BuiltInType type : List.of(BuiltInType.STRING, BuiltInType.BYTE_STRING)) {
      upTo.accept(any, size -> parts.withValue(0, new Value.Text(type, Parts.filler(size))));
    }
    for (BuiltInType type : List.of(Values.ownType(target), BuiltInType.BYTE, BuiltInType.STRING)) {
      upTo.accept(
          MOST_PARTS,
          size ->
              parts.withValue(
                  0, Value.Array.of(type, Collections.nCopies(size, Parts.sample(type)))));
    }
    Value number = Parts.sample(BuiltInType.UINT32);
    upTo.accept(
        MOST_PARTS,
        size -> parts.withValue(0, matrix(Collections.nCopies(size, 1), List.of(number))));
    upTo.accept(any, size -> parts.withValue(0, matrix(List.of(size << 16, 1 << 16), List.of())));
    upTo.accept(
        any,
        size ->
            parts.withValue(
                0, Values.nodeId(BuiltInType.NODE_ID, 3, 1, Value.Text.of("A".repeat(size)))));
    upTo.accept(
        any,
        size ->
            parts.withValue(
                0, new Value.ExtensionObject(Value.NodeId.numeric(1, 9), 1, Parts.filler(size))));
    upTo.accept(MOST_PARTS, size -> parts.withValue(0, Value.Text.of("%s%n".repeat(size))));
    upTo.accept(MOST_PARTS, parts::withFieldCount);
    upTo.accept(MOST_PARTS, size -> parts.delta(target.typedMasks(), size));
    upTo.accept(MOST_IN_A_BYTE, size -> parts.several(size, i -> true));
    upTo.accept(MOST_IN_A_BYTE, size -> parts.several(size, i -> i == size - 1));
    upTo.accept(MOST_IN_A_BYTE, size -> parts.withStatuses(size, ReaderState.RECEIVING.code()));
    upTo.accept(
        MOST_IN_A_BYTE, size -> parts.good().withSecurity(s -> s.withNonce(Bytes.zeros(size))));
    upTo.accept(
        any,
        size -> parts.good().withHeader(h -> h.withPublisherId(PublisherId.of("A".repeat(size)))));
    upTo.accept(
        MOST_PARTS,
        size ->
            parts
                .good()
                .withHeader(
                    h -> h.withPromotedFields(Collections.nCopies(size, Parts.variant(number)))));
    upTo.accept(any, size -> parts.changed(own -> own.withPadding(Parts.filler(size))));
    upTo.accept(any, parts::withFooter);
    upTo.accept(any, size -> parts.chunk(0, size, size));
    upTo.accept(any, size -> parts.chunk(0, size, parts.wholeSize()));
    upTo.accept(MOST_PARTS, size -> parts.probe(Payload.Probe.META_DATA, size));
    upTo.accept(MOST_IN_A_BYTE, parts::metaData);
    for (UnaryOperator<Value> level : Values.NESTINGS) {
      all.add(depth -> nested(parts, level, depth));
    }
    return all;
  }

  private static Value matrix(List<Integer> dimensions, List<Value> elements) {
    return new Value.Matrix(
        BuiltInType.UINT32, Value.Array.ofNumbers(BuiltInType.INT32, dimensions), elements);
  }

  /** Repeats the bytes that one more level adds, as our own stack would not hold so many. */
  private static Draft nested(Parts parts, UnaryOperator<Value> level, int depth) {
    Value once = level.apply(Parts.sample(BuiltInType.UINT32));
    Draft one = parts.target().draft(parts.withValue(0, once));
    byte[] two = parts.target().draft(parts.withValue(0, level.apply(once))).clear().toArray();
    int width = Encoder.size(Parts.variant(level.apply(once))) - Encoder.size(Parts.variant(once));
    int at = Arrays.mismatch(one.clear().toArray(), two);
    byte[] levels = new byte[width * depth];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = two[at + i % width];
    }
    return one.replace(at, at, levels);
  }
}
