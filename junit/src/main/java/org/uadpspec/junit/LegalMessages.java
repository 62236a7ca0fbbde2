package org.uadpspec.junit;

import static org.uadpspec.spec.message.DataSetMessageType.DELTA_FRAME;
import static org.uadpspec.spec.message.DataSetMessageType.EVENT;
import static org.uadpspec.spec.message.DataSetMessageType.KEEP_ALIVE;
import static org.uadpspec.spec.message.DataSetMessageType.KEY_FRAME;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.publishing.Composer;
import org.uadpspec.conformance.publishing.Masks;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.security.SecurityMode;
import org.uadpspec.spec.value.Value;
import org.uadpspec.wire.link.VirtualClock;

/** Arbitrary NetworkMessages that a conforming publisher may send. */
final class LegalMessages {
  private static final int MOST_PICO_SECONDS = 9_999;

  private LegalMessages() {}

  static Arbitrary<NetworkMessage> any() {
    Arbitrary<List<DataSetMessage>> dataSets =
        dataSetMessages()
            .list()
            .ofMinSize(1)
            .ofMaxSize(3)
            .uniqueElements(DataSetMessage::dataSetWriterId);
    // Without a PayloadHeader, a payload cannot be read without configuration.
    return Combinators.combine(headers(), dataSets)
        .as((header, all) -> NetworkMessage.of(header.withDataSetWriterIds(List.of()), all));
  }

  private static Arbitrary<NetworkMessageHeader> headers() {
    Arbitrary<GroupHeader> groups =
        Combinators.combine(bits(4), ids(), versions(), uint16())
            .as((flags, id, version, number) -> new GroupHeader(flags, id, version, 1, number));
    return Combinators.combine(
            publisherIds().optional(0.8), groups, bits(3), LegalValues.ticks(), picoSeconds())
        .as(
            (id, group, options, ticks, picoSeconds) -> {
              NetworkMessageHeader header =
                  id.map(NetworkMessageHeader.MINIMAL::withPublisherId)
                      .orElse(NetworkMessageHeader.MINIMAL);
              header = group.flags() == 0 ? header : header.withGroup(group);
              header = (options & 1) == 0 ? header : header.withDataSetClassId(new UUID(ticks, 1));
              header = (options & 2) == 0 ? header : header.withTimestamp(ticks);
              return (options & 6) == 6 ? header.withPicoSeconds(picoSeconds) : header;
            });
  }

  private static Arbitrary<PublisherId> publisherIds() {
    return Combinators.combine(
            Arbitraries.of(PublisherId.Type.class),
            Arbitraries.longs(),
            Arbitraries.strings().alpha().ofMinLength(1).ofMaxLength(12))
        .as(
            (type, number, text) ->
                type == PublisherId.Type.STRING
                    ? PublisherId.of(text)
                    : PublisherId.of(type, (number & 0xff) == 0 ? number + 1 : number));
  }

  private static Arbitrary<DataSetMessage> dataSetMessages() {
    Arbitrary<DataSetMessageHeader> headers =
        Combinators.combine(bits(16), uint16(), LegalValues.ticks(), picoSeconds(), versions())
            .as(
                (bits, number, ticks, picoSeconds, version) -> {
                  int members = bits & DataSetMessageHeader.MEMBERS;
                  if ((members & DataSetMessageHeader.TIMESTAMP) == 0) {
                    members &= ~DataSetMessageHeader.PICO_SECONDS;
                  }
                  return new DataSetMessageHeader(
                          members, number, ticks, picoSeconds, 0, version, version)
                      .withValid(true);
                });
    return Combinators.combine(
            ids(),
            headers,
            Arbitraries.of(KEY_FRAME, DELTA_FRAME, EVENT, KEEP_ALIVE),
            Arbitraries.of(FieldEncoding.VARIANT, FieldEncoding.DATA_VALUE),
            LegalValues.variants().list().ofMinSize(1).ofMaxSize(4))
        .as(
            (id, header, type, wanted, variants) -> {
              FieldEncoding encoding = type == EVENT ? FieldEncoding.VARIANT : wanted;
              List<Value> values =
                  variants.stream()
                      .<Value>map(
                          v -> encoding == FieldEncoding.VARIANT ? v : Value.DataValue.of(v))
                      .toList();
              return DataSetMessage.of(
                  id, header.withType(type).withEncoding(encoding), body(type, values));
            });
  }

  private static DataSetMessage.Body body(DataSetMessageType type, List<Value> values) {
    return switch (type) {
      case KEEP_ALIVE -> DataSetMessage.EMPTY;
      case DELTA_FRAME ->
          // Every other field, so that an index is not simply a position.
          new DataSetMessage.Delta(
              IntStream.range(0, values.size())
                  .mapToObj(i -> new DataSetMessage.Change(2 * i + 1, values.get(i)))
                  .toList());
      default -> new DataSetMessage.Fields(values);
    };
  }

  static Arbitrary<NetworkMessage> keyFrames(Profile profile) {
    if (profile.readers().isEmpty()) {
      throw new IllegalArgumentException("the profile has no subscriber.readers");
    }
    return Arbitraries.oneOf(
        profile.readers().stream()
            .<Arbitrary<? extends NetworkMessage>>map(reader -> keyFrames(profile, reader))
            .toList());
  }

  private static Arbitrary<NetworkMessage> keyFrames(Profile profile, DataSetReader reader) {
    WriterGroup group = reader.groupAmong(profile.readers());
    if (group.security() != null && group.security().mode() != SecurityMode.NONE) {
      throw new IllegalArgumentException(reader.name() + " takes secured messages only");
    }
    Composer composer =
        new Composer(reader.publisherId(), group, profile.edition() != Edition.V1_04);
    Masks masks = Masks.of(group, reader.writer());
    int place = reader.writer().networkMessageNumber();
    // Without a PayloadHeader, only its place among the others tells whose a message is.
    List<DataSetWriter> writers =
        masks.has(NetworkMessageContent.PAYLOAD_HEADER)
            ? List.of(reader.writer())
            : group.writersInOrder().stream()
                .filter(writer -> writer.networkMessageNumber() == place)
                .toList();
    Arbitrary<List<List<Value>>> values =
        all(
            writers.stream()
                .map(w -> all(Composer.fieldsOf(w).stream().map(LegalValues::of).toList()))
                .toList());
    long now = VirtualClock.START;
    return Combinators.combine(uint16(), values)
        .as(
            (number, fields) ->
                composer.assemble(
                    Composer.promote(
                        composer.header(masks, writers.get(0), number, Math.max(1, place), now),
                        writers.get(0),
                        fields.get(0)),
                    IntStream.range(0, writers.size())
                        .mapToObj(
                            i -> keyFrame(composer, group, writers.get(i), number, fields.get(i)))
                        .toList()));
  }

  private static DataSetMessage keyFrame(
      Composer composer, WriterGroup group, DataSetWriter writer, int number, List<Value> values) {
    Masks masks = Masks.of(group, writer);
    long now = VirtualClock.START;
    DataSetMessage.Body body = composer.fields(masks, writer, values, now);
    return Composer.sized(writer, composer.message(masks, writer, KEY_FRAME, number, body, now));
  }

  private static <T> Arbitrary<List<T>> all(List<Arbitrary<T>> each) {
    return each.isEmpty()
        ? Arbitraries.just(List.of())
        : Combinators.combine(each).as(List::copyOf);
  }

  private static Arbitrary<Integer> bits(int count) {
    return Arbitraries.integers()
        .between(0, (1 << count) - 1)
        .withDistribution(RandomDistribution.uniform());
  }

  private static Arbitrary<Integer> uint16() {
    return Arbitraries.integers().between(0, 0xffff);
  }

  private static Arbitrary<Integer> ids() {
    return Arbitraries.integers().between(1, 0xffff);
  }

  private static Arbitrary<Long> versions() {
    return Arbitraries.longs().between(1, 0xffff_ffffL);
  }

  private static Arbitrary<Integer> picoSeconds() {
    return Arbitraries.integers().between(0, MOST_PICO_SECONDS);
  }
}
