package org.uadpspec.fuzz.search;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.publishing.Composer;
import org.uadpspec.conformance.publishing.Masks;
import org.uadpspec.conformance.publishing.Samples;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.spec.codec.Announcements;
import org.uadpspec.spec.codec.Chunks;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.ActionHeader;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/**
 * Builds the kinds of message that a reader can be sent, each as near to a good one as it can be.
 */
final class Parts {
  static final int ALL_DATA_VALUE_MEMBERS = 0x1f;

  private final Target target;

  Parts(Target target) {
    this.target = target;
  }

  Target target() {
    return target;
  }

  static Bytes filler(int length) {
    return Bytes.utf8("A".repeat(length));
  }

  static Value.Variant variant(Value value) {
    return value instanceof Value.Variant variant ? variant : Value.Variant.of(value);
  }

  /** An ordinary value of this type, as it stands in a Variant. */
  static Value sample(BuiltInType type) {
    Value plain = Samples.of(FieldMetaData.of("", type), 3);
    return switch (type) {
      case VARIANT -> variant(plain);
      case DATA_VALUE -> new Value.DataValue(0x3f, variant(plain), 0, 1, 1, 1, 1);
      default -> plain;
    };
  }

  NetworkMessage good() {
    return target.message(Target.ORDINARY);
  }

  DataSetMessage own(Masks masks) {
    return target.keyFrame(masks, target.values(Target.ORDINARY));
  }

  NetworkMessage keyFrame(Masks masks) {
    return target.message(masks, own(masks));
  }

  /** A good key frame with a change to the reader's DataSetMessage. */
  NetworkMessage changed(UnaryOperator<DataSetMessage> change) {
    return target.message(target.masks(), change.apply(own(target.masks())));
  }

  NetworkMessage of(Masks masks, DataSetMessageType type, DataSetMessage.Body body) {
    return target.message(masks, target.dataSet(masks, type, body));
  }

  NetworkMessage bodiless(DataSetMessageType type) {
    return of(target.masks(), type, DataSetMessage.EMPTY);
  }

  NetworkMessage event() {
    Masks masks = target.masks().withField(0);
    return of(masks, DataSetMessageType.EVENT, new DataSetMessage.Fields(own(masks).values()));
  }

  /** The reader's fields, over and over or cut short, up to this count. */
  List<Value> fields(Masks masks, int count) {
    List<Value> own = own(masks).values();
    return IntStream.range(0, count)
        .mapToObj(i -> own.isEmpty() ? Value.Variant.NULL : own.get(i % own.size()))
        .toList();
  }

  NetworkMessage withFieldCount(int count) {
    return of(
        target.masks(),
        DataSetMessageType.KEY_FRAME,
        new DataSetMessage.Fields(fields(target.masks(), count)));
  }

  NetworkMessage delta(Masks masks, int changes) {
    List<Value> values = fields(masks, changes);
    int known = Math.max(1, target.fields().size());
    return of(
        masks,
        DataSetMessageType.DELTA_FRAME,
        new DataSetMessage.Delta(
            IntStream.range(0, changes)
                .mapToObj(i -> new DataSetMessage.Change(i % known, values.get(i)))
                .toList()));
  }

  /** A key frame with this value in place of one field, or behind the last. */
  NetworkMessage withValue(int index, Value value) {
    Masks masks = target.typedMasks();
    List<Value> values = new ArrayList<>(own(masks).values());
    Value field =
        masks.encoding() == FieldEncoding.DATA_VALUE
            ? Value.DataValue.of(variant(value))
            : variant(value);
    if (index < values.size()) {
      values.set(index, field);
    } else {
      values.add(field);
    }
    return of(masks, DataSetMessageType.KEY_FRAME, new DataSetMessage.Fields(values));
  }

  /** A key frame in which a string or array of the reader's own type has this length. */
  NetworkMessage withLength(int index, int length) {
    List<Value> values = new ArrayList<>(target.values(Target.ORDINARY));
    values.set(index, Samples.of(target.fields().get(index), Target.ORDINARY, length));
    return target.message(target.masks(), target.keyFrame(target.masks(), values));
  }

  /** This many DataSetMessages; those that {@code isOwn} does not pick are strangers'. */
  NetworkMessage several(int count, Predicate<Integer> isOwn) {
    DataSetMessage own = own(target.masks());
    return NetworkMessage.of(
        target.header(target.masks()).withDataSetWriterIds(List.of()),
        IntStream.range(0, count)
            .mapToObj(i -> isOwn.test(i) ? own : own.withDataSetWriterId(0x7000 + i))
            .toList());
  }

  /** A key frame whose status block reports this state of the device's first writer. */
  NetworkMessage withStatuses(int count, int state) {
    Profile profile = target.profile();
    WriterGroup group = profile.writerGroups().isEmpty() ? null : profile.writerGroups().get(0);
    ReaderStatus status =
        ReaderStatus.of(
            requireNonNullElse(profile.publisherId(), target.reader().publisherId()),
            group == null ? 1 : requireNonNullElse(group.writerGroupId(), 0),
            deviceWriter(),
            state);
    return changed(own -> own.withStatusBlock(Collections.nCopies(count, status)));
  }

  private int deviceWriter() {
    return target.profile().writerGroups().stream()
        .flatMap(group -> group.writers().stream())
        .mapToInt(DataSetWriter::dataSetWriterId)
        .findFirst()
        .orElse(1);
  }

  NetworkMessage withFooter(int length) {
    NetworkMessage good = good();
    SecurityHeader usual = good.header().security();
    SecurityHeader footed =
        new SecurityHeader(usual.flags() | SecurityHeader.FOOTER, 0, usual.nonce(), length);
    return new NetworkMessage(
        good.header().withSecurity(footed), null, good.payload(), filler(length));
  }

  /** The size of the DataSetMessage that {@link #chunk} cuts up. */
  int wholeSize() {
    return Encoder.encode(own(target.masks())).length;
  }

  /** A chunk with that part of a good DataSetMessage, as far as it has one. */
  NetworkMessage chunk(long offset, int length, long total) {
    byte[] whole = Encoder.encode(own(target.masks()));
    int from = (int) Math.min(offset, whole.length);
    Bytes data = Bytes.of(Arrays.copyOfRange(whole, from, from + length));
    return NetworkMessage.of(
        Chunks.header(target.header(target.masks()), target.writer().dataSetWriterId()),
        new Payload.Chunk(0, offset, total, data, Bytes.EMPTY));
  }

  /** Chunks of one DataSetMessage: they share its number, and each has its own in the group. */
  List<Draft> series(List<NetworkMessage> chunks) {
    List<Draft> drafts = new ArrayList<>();
    for (NetworkMessage chunk : chunks) {
      int place = drafts.size();
      boolean numbered = chunk.header().group().has(GroupHeader.SEQUENCE_NUMBER);
      Draft draft =
          target.draft(numbered ? chunk.withGroup(g -> g.withSequenceNumber(place)) : chunk);
      drafts.add(draft.advancing(place == chunks.size() - 1 ? chunks.size() : 0));
    }
    return drafts;
  }

  NetworkMessage probe(int informationType, int writers) {
    PublisherId device =
        requireNonNullElse(target.profile().publisherId(), target.reader().publisherId());
    return NetworkMessage.of(
        target.protect(Announcements.header(device, NetworkMessageHeader.Type.PROBE)),
        Payload.Probe.about(informationType, Collections.nCopies(writers, deviceWriter())));
  }

  NetworkMessage announcement(Announced content) {
    return NetworkMessage.of(
        target.protect(
            Announcements.header(
                target.reader().publisherId(), NetworkMessageHeader.Type.ANNOUNCEMENT)),
        Announcements.of(0, content));
  }

  /** Announces that the reader's writer now has this many fields. */
  NetworkMessage metaData(int fields) {
    long version = requireNonNullElse(target.writer().majorVersion(), 1L);
    Announced.MetaData own = Composer.metaData(target.writer(), version, version);
    List<Announced.Field> listed =
        IntStream.range(0, fields)
            .mapToObj(
                i ->
                    i < own.fields().size()
                        ? own.fields().get(i)
                        : new Announced.Field("f", BuiltInType.STRING.id(), -1))
            .toList();
    return announcement(
        new Announced.MetaData(
            own.dataSetWriterId(), own.name(), listed, own.dataSetClassId(), version, version, 0));
  }

  /** Its response address is no URL, so that no device is made to send anywhere. */
  NetworkMessage action(DataSetMessageType type) {
    Masks masks = target.masks().withField(0);
    NetworkMessage message = of(masks, type, new DataSetMessage.Action(1, 1, 0, own(masks).body()));
    return new NetworkMessage(
        message.header().withBits(0, NetworkMessageHeader.ACTION_HEADER),
        new ActionHeader(
            0x1f,
            Value.Text.of("-"),
            new Value.Text(BuiltInType.BYTE_STRING, filler(2)),
            variant(sample(BuiltInType.UINT16)),
            1),
        message.payload(),
        Bytes.EMPTY);
  }
}
