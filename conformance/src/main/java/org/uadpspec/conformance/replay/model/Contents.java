package org.uadpspec.conformance.replay.model;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.IntStream;
import org.uadpspec.conformance.profile.Claim;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.publishing.FieldEncoder;
import org.uadpspec.conformance.publishing.Masks;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Value;

/** Tells whether DataSetMessages are in every respect what one reader claims to take. */
record Contents(DataSetReader reader, DataSetWriter writer) {
  boolean isClaimed(DataSetMessage message) {
    return hasClaimedHeader(message.header()) && hasClaimedFields(message);
  }

  int reservedBits() {
    return DataSetMessageHeader.RESERVED
        | (writer.monitored() ? 0 : DataSetMessageHeader.STATUS_BLOCK);
  }

  /** Whether nothing beside the reader's own message could be an excuse to drop them all. */
  boolean isTidy(Decoded decoded, boolean mayBePadded) {
    List<DataSetMessage> messages = decoded.message().dataSetMessages();
    boolean trailing = !((Payload.DataSets) decoded.message().payload()).trailing().isEmpty();
    return messages.size() <= reader.maxDataSetMessages()
        && (mayBePadded || !trailing)
        && messages.stream().map(DataSetMessage::dataSetWriterId).distinct().count()
            == messages.size()
        && messages.stream()
            .allMatch(
                message ->
                    message.header().valid()
                        && message.header().typeCode() <= DataSetMessageType.DELTA_FRAME.code()
                        && !message.header().has(reservedBits())
                        && message.header().encoding()
                            == Masks.of(reader.group(), writer).encoding()
                        && (message.padding().isEmpty()
                            || (message.padding().isAllZero()
                                && (mayBePadded
                                    || Encoder.encode(message).length
                                        == writer.configuredSize()))));
  }

  private boolean hasClaimedHeader(DataSetMessageHeader header) {
    int wanted = DataSetMessageContent.flags(Masks.of(reader.group(), writer).dataSetMessage());
    int optional = DataSetMessageContent.flags(reader.optionalDataSetMessageContent());
    return header.flags() == header.withBits(0, 0).flags()
        && ((header.flags() ^ wanted) & DataSetMessageHeader.MEMBERS & ~optional) == 0
        && header.status() == 0
        && header.picoSeconds() < 10_000
        && header.majorVersion()
            == (header.has(DataSetMessageHeader.MAJOR_VERSION)
                ? requireNonNullElse(writer.majorVersion(), 0L)
                : 0)
        && header.minorVersion()
            == (header.has(DataSetMessageHeader.MINOR_VERSION)
                ? requireNonNullElse(writer.minorVersion(), 0L)
                : 0);
  }

  private boolean hasClaimedFields(DataSetMessage message) {
    List<FieldMetaData> fields = reader.fields();
    if (message.body() instanceof DataSetMessage.Delta delta) {
      return reader.claims(Claim.DELTA_FRAMES)
          && message.header().encoding() != FieldEncoding.RAW_DATA
          && delta.changes().stream().map(DataSetMessage.Change::fieldIndex).distinct().count()
              == delta.changes().size()
          && delta.changes().stream()
              .allMatch(
                  change ->
                      change.fieldIndex() < fields.size()
                          && isGood(change.value(), fields.get(change.fieldIndex())));
    }
    List<Value> values = message.values();
    return values.size() == fields.size()
        && (writer.configuredSize() == 0
            || Encoder.encode(message).length >= writer.configuredSize())
        && IntStream.range(0, values.size()).allMatch(i -> isGood(values.get(i), fields.get(i)));
  }

  private static boolean isGood(Value field, FieldMetaData metaData) {
    Value plain = FieldEncoder.plain(field);
    boolean nested =
        field instanceof Value.Variant variant
            && (variant.content() instanceof Value.DataValue
                || variant.content() instanceof Value.Variant);
    return plain != null
        && !nested
        && !(field instanceof Value.DataValue data && data.statusCode() != 0)
        && !(plain instanceof Value.Text text
            && text.type() == BuiltInType.STRING
            && text.bytes() != null
            && !text.bytes().isUtf8())
        && FieldEncoder.suits(plain, metaData)
        && FieldEncoder.fits(plain, metaData);
  }
}
