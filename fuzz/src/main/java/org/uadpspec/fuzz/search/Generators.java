package org.uadpspec.fuzz.search;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;
import org.uadpspec.conformance.publishing.Masks;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Input;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.value.Value;

/** Arbitrary inputs for one reader, which keep its ids and so get past its filters. */
final class Generators {
  private static final int LONGEST_RUN = 8;

  private final Parts parts;
  private final Target target;
  private final Arbitrary<Value.Variant> variants = Values.variants();

  private Generators(Parts parts) {
    this.parts = parts;
    this.target = parts.target();
  }

  static Arbitrary<Input> of(Parts parts, Sequences sequences) {
    Generators all = new Generators(parts);
    Arbitrary<Draft> single =
        Choices.weighted(List.of(Tuple.of(8, all.data()), Tuple.of(1, all.discovery())))
            .map(parts.target()::draft);
    Arbitrary<Draft> step =
        Combinators.combine(
                Choices.weighted(
                    List.of(Tuple.of(6, Arbitraries.of(sequences.steps())), Tuple.of(1, single))),
                Values.numbers()
                    .injectNull(0.9)
                    .map(distance -> distance == null ? 0 : distance.intValue()))
            .as((draft, distance) -> distance == 0 ? draft : draft.shifted(distance));
    return Choices.weighted(
        List.of(
            Tuple.of(6, single.map(Input::of)),
            Tuple.of(2, step.list().ofMinSize(2).ofMaxSize(LONGEST_RUN).map(Input::of)),
            Tuple.of(1, all.chunks())));
  }

  private Arbitrary<Masks> masks() {
    Masks own = target.masks();
    return Choices.weighted(
        List.of(
            Tuple.of(2, Arbitraries.just(target.typedMasks())),
            Tuple.of(
                1,
                Combinators.combine(
                        Values.between(0, 0x7ff),
                        Values.between(0, 0x3f),
                        Values.between(0, Parts.ALL_DATA_VALUE_MEMBERS))
                    .as(
                        (network, dataSet, field) ->
                            new Masks(
                                own.networkMessage() | network, dataSet, field % 2 * field)))));
  }

  private Arbitrary<NetworkMessage> data() {
    Arbitrary<List<ReaderStatus>> statuses =
        Combinators.combine(Values.between(0, 4), Values.numbers(), Values.between(0, 10))
            .as(
                (type, id, state) ->
                    ReaderStatus.of(
                        type == PublisherId.Type.STRING.code()
                            ? PublisherId.of(id.toString())
                            : PublisherId.of(PublisherId.Type.of(type), id),
                        id.intValue() & 3,
                        id.intValue() >> 2 & 3,
                        state))
            .list()
            .ofMaxSize(4);
    Arbitrary<Function<Masks, DataSetMessage>> dataSets =
        Combinators.combine(
                Arbitraries.frequency(
                    Tuple.of(6, DataSetMessageType.KEY_FRAME),
                    Tuple.of(3, DataSetMessageType.DELTA_FRAME),
                    Tuple.of(1, DataSetMessageType.EVENT),
                    Tuple.of(1, DataSetMessageType.KEEP_ALIVE)),
                variants.list().ofMinSize(1).ofMaxSize(2),
                Values.between(0, target.fields().size()),
                statuses.optional(0.08))
            .as(
                (type, values, index, block) ->
                    masks -> {
                      DataSetMessage message = dataSet(masks, type, values, index);
                      return block.map(message::withStatusBlock).orElse(message);
                    });
    return Combinators.combine(
            masks(),
            dataSets,
            dataSets.list().ofMinSize(1).ofMaxSize(3).optional(0.2),
            variants.list().ofMaxSize(2).optional(0.1))
        .as(
            (masks, first, more, promoted) -> {
              NetworkMessage message = target.message(masks, first.apply(masks));
              List<DataSetMessage> all = new ArrayList<>(message.dataSetMessages());
              more.ifPresent(others -> others.forEach(other -> all.add(other.apply(masks))));
              return message
                  .withDataSetMessages(all)
                  .withHeader(h -> promoted.map(h::withPromotedFields).orElse(h));
            });
  }

  /** A message with these values from {@code index} on, and else the reader's own. */
  private DataSetMessage dataSet(
      Masks masks, DataSetMessageType type, List<Value.Variant> values, int index) {
    List<Value> fields = new ArrayList<>(parts.own(masks).values());
    List<DataSetMessage.Change> changes = new ArrayList<>();
    for (Value.Variant variant : values) {
      Value value =
          masks.encoding() == FieldEncoding.DATA_VALUE ? Value.DataValue.of(variant) : variant;
      int at = index + changes.size();
      changes.add(new DataSetMessage.Change(at, value));
      if (at < fields.size()) {
        fields.set(at, value);
      } else {
        fields.add(value);
      }
    }
    return target.dataSet(
        masks,
        type,
        type == DataSetMessageType.DELTA_FRAME
            ? new DataSetMessage.Delta(changes)
            : new DataSetMessage.Fields(fields));
  }

  private Arbitrary<NetworkMessage> discovery() {
    Arbitrary<Announced.Field> fields =
        Combinators.combine(
                Arbitraries.strings().ofMaxLength(40),
                Values.between(0, 40),
                Values.numbers().map(Long::intValue))
            .as(Announced.Field::new);
    int writer = target.writer().dataSetWriterId();
    return Choices.oneOf(
        List.of(
            Combinators.combine(Values.between(0, 7), Arbitraries.integers().between(0, 300))
                .as(parts::probe),
            Combinators.combine(fields.list().ofMaxSize(6), Values.numbers())
                .as(
                    (listed, version) ->
                        parts.announcement(
                            new Announced.MetaData(
                                writer, "", listed, new UUID(0, 0), version, version, 0)))));
  }

  private Arbitrary<Input> chunks() {
    long size = parts.wholeSize();
    Arbitrary<Long> within = Values.between(0, (int) size + 1).map(Integer::longValue);
    Arbitrary<Long> any = Values.numbers().map(number -> number & 0xffff_ffffL);
    return Combinators.combine(
            Choices.weighted(
                List.of(Tuple.of(2, Arbitraries.just(0L)), Tuple.of(4, within), Tuple.of(1, any))),
            Choices.weighted(
                List.of(Tuple.of(6, within), Tuple.of(1, Arbitraries.longs().between(0, 1200)))),
            Choices.weighted(List.of(Tuple.of(4, Arbitraries.just(size)), Tuple.of(1, any))))
        .as((offset, length, total) -> parts.chunk(offset, length.intValue(), total))
        .list()
        .ofMinSize(1)
        .ofMaxSize(LONGEST_RUN)
        .map(chunks -> Input.of(parts.series(chunks)));
  }
}
