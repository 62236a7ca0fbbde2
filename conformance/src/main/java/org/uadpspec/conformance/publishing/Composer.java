package org.uadpspec.conformance.publishing;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.DateTimes;
import org.uadpspec.spec.value.Value;

/** Builds the parts of one group's messages. It keeps no numbers: they are its caller's. */
public final class Composer {
  /** What a writer sends whose profile names no fields. */
  private static final List<FieldMetaData> USUAL_FIELDS =
      List.of(FieldMetaData.of("counter", BuiltInType.UINT32));

  private static final NetworkMessageContent[] CONTENTS = NetworkMessageContent.values();

  private final PublisherId publisherId;
  private final WriterGroup group;
  private final boolean padsRawData;

  /** {@code padsRawData} is false for v1.04, which has no padding in RawData. */
  public Composer(PublisherId publisherId, WriterGroup group, boolean padsRawData) {
    this.publisherId = publisherId;
    this.group = group;
    this.padsRawData = padsRawData;
  }

  public static List<FieldMetaData> fieldsOf(DataSetWriter writer) {
    return requireNonNullElse(writer.fields(), USUAL_FIELDS);
  }

  /** The header of a NetworkMessage that starts with a message of {@code first}. */
  public NetworkMessageHeader header(
      Masks masks, DataSetWriter first, int sequenceNumber, int numberInCycle, long now) {
    GroupHeader full =
        new GroupHeader(
            0x0f,
            requireNonNullElse(group.writerGroupId(), 1),
            requireNonNullElse(group.groupVersion(), 1L),
            numberInCycle,
            sequenceNumber);
    NetworkMessageHeader header =
        NetworkMessageHeader.MINIMAL
            .withPublisherId(publisherId)
            .withGroup(full)
            .withDataSetWriterIds(List.of(first.dataSetWriterId()))
            .withTimestamp(DateTimes.fromUnixNanos(now))
            .withPicoSeconds(0)
            .withDataSetClassId(requireNonNullElse(first.dataSetClassId(), new UUID(0, 0)))
            .withPromotedFields(List.of());
    for (NetworkMessageContent content : CONTENTS) {
      header = masks.has(content) ? header : content.removeFrom(header);
    }
    return header;
  }

  /** The header with the promoted ones among these values, if it has a place for them. */
  public static NetworkMessageHeader promote(
      NetworkMessageHeader header, DataSetWriter writer, List<Value> values) {
    if (!header.has(NetworkMessageHeader.PROMOTED_FIELDS)) {
      return header;
    }
    List<FieldMetaData> fields = fieldsOf(writer);
    return header.withPromotedFields(
        IntStream.range(0, values.size())
            .filter(i -> fields.get(i).promoted())
            .mapToObj(i -> (Value.Variant) FieldEncoder.typed(values.get(i), 0, 0))
            .toList());
  }

  /** A valid DataSetMessage. */
  public DataSetMessage message(
      Masks masks,
      DataSetWriter writer,
      DataSetMessageType type,
      int sequenceNumber,
      DataSetMessage.Body body,
      long now) {
    long major = writer.isHeartbeat() ? 0 : requireNonNullElse(writer.majorVersion(), 1L);
    long minor = writer.isHeartbeat() ? 0 : requireNonNullElse(writer.minorVersion(), major);
    DataSetMessageHeader header =
        new DataSetMessageHeader(
                DataSetMessageContent.flags(masks.dataSetMessage()),
                sequenceNumber,
                DateTimes.fromUnixNanos(now),
                0,
                0,
                major,
                minor)
            .withValid(true)
            .withEncoding(
                type == DataSetMessageType.EVENT ? FieldEncoding.VARIANT : masks.encoding())
            .withType(type);
    return DataSetMessage.of(writer.dataSetWriterId(), header, body);
  }

  /** The body of a key frame with these plain values; a heartbeat if there are none. */
  public DataSetMessage.Body fields(
      Masks masks, DataSetWriter writer, List<Value> values, long now) {
    List<Value> fields = new ArrayList<>(values.size());
    for (Value value : values) {
      fields.add(field(masks, writer, fields.size(), value, now));
    }
    return fields.isEmpty() ? DataSetMessage.EMPTY : new DataSetMessage.Fields(fields);
  }

  public Value field(Masks masks, DataSetWriter writer, int index, Value plain, long now) {
    return masks.encoding() == FieldEncoding.RAW_DATA
        ? FieldEncoder.raw(plain, fieldsOf(writer).get(index), padsRawData)
        : FieldEncoder.typed(plain, masks.field(), DateTimes.fromUnixNanos(now));
  }

  /** The writer's metadata as an announcement tells it. */
  public static Announced.MetaData metaData(
      DataSetWriter writer, long majorVersion, long minorVersion) {
    List<Announced.Field> fields =
        fieldsOf(writer).stream()
            .map(
                f ->
                    new Announced.Field(
                        f.name(), f.type().id(), f.isArray() ? f.arrayDimensions().size() : -1))
            .toList();
    UUID classId = requireNonNullElse(writer.dataSetClassId(), new UUID(0, 0));
    return new Announced.MetaData(
        writer.dataSetWriterId(),
        "DataSet " + writer.dataSetWriterId(),
        fields,
        classId,
        majorVersion,
        minorVersion,
        0);
  }

  /** The message padded to its ConfiguredSize; if it is too long, a slot that is not valid. */
  public static DataSetMessage sized(DataSetWriter writer, DataSetMessage message) {
    int size = writer.configuredSize();
    if (size == 0) {
      return message;
    }
    DataSetMessage fitting =
        Encoder.encode(message).length <= size
            ? message
            : message.withHeader(h -> h.withValid(false)).withBody(DataSetMessage.EMPTY);
    return fitting.withPadding(Bytes.zeros(Math.max(0, size - Encoder.encode(fitting).length)));
  }

  /** A NetworkMessage in which zeros move each DataSetMessage to its DataSetOffset. */
  public NetworkMessage assemble(NetworkMessageHeader header, List<DataSetMessage> messages) {
    NetworkMessage packed = NetworkMessage.of(header, messages);
    if (group.writers().stream().allMatch(writer -> writer.dataSetOffset() == 0)) {
      return packed;
    }
    boolean listed = header.has(NetworkMessageHeader.PAYLOAD_HEADER);
    int position =
        Encoder.cleartext(packed).payloadOffset()
            + (listed && messages.size() > 1 ? 2 * messages.size() : 0);
    List<DataSetMessage> placed = new ArrayList<>();
    for (DataSetMessage message : messages) {
      DataSetWriter writer = group.writer(message.dataSetWriterId());
      int gap = writer == null ? 0 : writer.dataSetOffset() - position;
      if (gap > 0 && !placed.isEmpty()) {
        DataSetMessage before = placed.remove(placed.size() - 1);
        placed.add(before.withPadding(Bytes.zeros(before.padding().length() + gap)));
      } else if (gap > 0 && !listed) {
        placed.add(
            DataSetMessage.of(0, DataSetMessageHeader.of(0), DataSetMessage.EMPTY)
                .withPadding(Bytes.zeros(gap - 1)));
      }
      placed.add(message);
      position += Math.max(0, gap) + Encoder.encode(message).length;
    }
    return NetworkMessage.of(header, placed);
  }
}
