package org.uadpspec.conformance.device;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.publishing.Masks;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.codec.Field;
import org.uadpspec.spec.codec.FieldMap;
import org.uadpspec.spec.codec.ParseError;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Value;
import org.uadpspec.wire.framing.Datagram;

/**
 * The faults that lie in a device's decoder. Ours has none, so each is acted out: by a change of
 * the bytes that a faulty decoder would overlook, by refusing a message, or by a {@link Breakdown}.
 */
final class Misreadings {
  private static final int SHALLOW = 10;

  private final DataSetReader reader;
  private final Faults faults;

  Misreadings(DataSetReader reader, Faults faults) {
    this.reader = reader;
    this.faults = faults;
  }

  /** The bytes as the faulty decoder sees them. */
  byte[] distort(byte[] received) {
    if (faults.isEmpty() || received.length < 3) {
      return received;
    }
    byte[] bytes =
        faults.has(Fault.TAKES_TRUNCATED)
            ? Arrays.copyOf(received, received.length + 4)
            : received.clone();
    boolean extended = (bytes[0] & 0x80) != 0;
    if (faults.has(Fault.TAKES_RESERVED_ID_TYPE) && extended && (bytes[1] & 0x07) > 4) {
      bytes[1] = (byte) ((bytes[1] & ~0x07) | reader.publisherId().type().code());
    }
    if (faults.has(Fault.TAKES_RESERVED_NETWORK_TYPE)
        && extended
        && (bytes[1] & 0x80) != 0
        && (bytes[2] >> 2 & 0x07) > 2) {
      bytes[2] = (byte) (bytes[2] & ~0x1c);
    }
    return bytes;
  }

  /** Breaks down where a faulty decoder would. */
  void stumble(Decoded decoded) {
    ParseError error = decoded.error();
    if (faults.isEmpty() || !decoded.headerComplete()) {
      return;
    }
    NetworkMessageHeader header = decoded.header();
    List<DataSetMessage> messages = decoded.message().dataSetMessages();
    ParseError.Part broken = error == null ? null : error.part();
    crashIf(Fault.CRASHES_ON_SHORT_SIGNED, broken == ParseError.Part.SIGNATURE);
    crashIf(
        Fault.CRASHES_ON_EMPTY_PAYLOAD,
        broken == ParseError.Part.DATA_SET_HEADER
            && decoded.clearBytes().length()
                == Encoder.cleartext(decoded.message()).payloadOffset());
    crashIf(
        Fault.CRASHES_ON_DYNAMIC,
        !messages.isEmpty() && !header.has(NetworkMessageHeader.GROUP_HEADER));
    crashIf(
        Fault.CRASHES_ON_FIELD_COUNT,
        error != null && faults.has(Fault.CRASHES_ON_FIELD_COUNT) && isFieldCountOneOver(decoded));
    crashIf(
        Fault.CRASHES_ON_FIELD_INDEX,
        messages.stream()
            .anyMatch(
                m ->
                    m.body() instanceof DataSetMessage.Delta
                        && m.field(reader.fields().size()) != null));
    crashIf(
        Fault.CRASHES_ON_STATUS_BLOCK,
        messages.stream()
            .anyMatch(
                m ->
                    m.statusBlock() != null
                        && m.statusBlock().size() == 1
                        && !m.values().isEmpty()));
    if (broken == ParseError.Part.SIZES && faults.has(Fault.HANGS_ON_SIZES)) {
      throw Breakdown.hang(Fault.HANGS_ON_SIZES);
    }
  }

  private boolean isFieldCountOneOver(Decoded decoded) {
    Field count = decoded.fields().find(FieldMap.dataSetMessage(0) + ".FieldCount");
    return count != null && Objects.equals(count.number(), reader.fields().size() + 1L);
  }

  private void crashIf(Fault fault, boolean triggered) {
    if (triggered && faults.has(fault)) {
      throw Breakdown.crash(fault);
    }
  }

  /** Whether the faulty decoder gives up on a whole NetworkMessage that is good. */
  boolean refuses(Decoded decoded, Datagram datagram) {
    if (faults.isEmpty()) {
      return false;
    }
    NetworkMessageHeader header = decoded.header();
    List<DataSetMessage> messages = decoded.message().dataSetMessages();
    boolean listed = header.has(NetworkMessageHeader.PAYLOAD_HEADER);
    PublisherId id = header.publisherId();
    return (faults.has(Fault.NEEDS_EXTENDED_FLAGS)
            && !header.has(NetworkMessageHeader.EXTENDED_FLAGS1))
        || (faults.has(Fault.SECURITY_BEFORE_TIMESTAMP)
            && header.has(NetworkMessageHeader.SECURITY)
            && header.has(NetworkMessageHeader.TIMESTAMP))
        || (faults.has(Fault.MONITORED_FIRST_ONLY)
            && messages.stream().skip(1).anyMatch(m -> m.statusBlock() != null))
        || (faults.has(Fault.REFUSES_PERIODIC_FIXED) && !listed)
        || (faults.has(Fault.FIXED_NEEDS_UINT64)
            && !listed
            && id != null
            && id.type() != PublisherId.Type.UINT64)
        || (faults.has(Fault.SMALL_BUFFER)
            && Objects.equals(reader.group().maxNetworkMessageSize(), datagram.payload().length))
        || (faults.has(Fault.PADDING_AS_DATA)
            && datagram.mayBePadded()
            && messages.stream().anyMatch(m -> !m.padding().isEmpty()))
        || (faults.has(Fault.PADDING_DERAILS)
            && messages.stream()
                .limit(Math.max(0, messages.size() - 1))
                .anyMatch(m -> !m.padding().isEmpty()))
        || (faults.has(Fault.HEARTBEAT_NEEDS_FIELD_COUNT)
            && messages.stream().anyMatch(Misreadings::isHeartbeat));
  }

  static boolean isHeartbeat(DataSetMessage message) {
    return message.header().type() == DataSetMessageType.KEY_FRAME
        && message.body() instanceof DataSetMessage.Empty;
  }

  /** The header as the faulty decoder understands it. */
  DataSetMessageHeader distort(DataSetMessageHeader sent) {
    DataSetMessageHeader header = faults.has(Fault.TAKES_INVALID) ? sent.withValid(true) : sent;
    if (faults.has(Fault.TAKES_RESERVED_ENCODING) && header.encoding() == FieldEncoding.RESERVED) {
      header = header.withEncoding(Masks.of(reader.group(), reader.writer()).encoding());
    }
    if (faults.has(Fault.TAKES_RESERVED_TYPE) && header.type() == DataSetMessageType.RESERVED) {
      header = header.withType(DataSetMessageType.KEY_FRAME);
    }
    int reserved = DataSetMessageHeader.RESERVED | DataSetMessageHeader.STATUS_BLOCK;
    return faults.has(Fault.TAKES_RESERVED_DATA_SET_BITS) && header.has(reserved)
        ? header.withBits(reserved, 0)
        : header;
  }

  /** Whether the faulty decoder gives up on a DataSetMessage that is good. */
  boolean refuses(DataSetMessage message) {
    return !faults.isEmpty()
        && ((faults.has(Fault.NEEDS_FLAGS2) && !message.header().has(DataSetMessageHeader.FLAGS2))
            || message.values().stream().anyMatch(this::refuses));
  }

  private boolean refuses(Value field) {
    if (field instanceof Value.Padded padded) {
      return faults.has(Fault.RAW_PADDING_NOT_SKIPPED) && padded.due() > 0;
    }
    if (field instanceof Value.DataValue dataValue) {
      return faults.has(Fault.REFUSES_PICO_SECONDS)
          && dataValue.has(Value.DataValue.SOURCE_PICO_SECONDS);
    }
    return field instanceof Value.Variant variant
        && ((faults.has(Fault.REFUSES_STATUS_IN_VARIANT)
                && variant.typeId() == BuiltInType.STATUS_CODE.id())
            || (faults.has(Fault.REFUSES_RESERVED_VARIANT)
                && variant.typeId() > BuiltInType.DIAGNOSTIC_INFO.id())
            || (faults.has(Fault.REFUSES_UNKNOWN_STRUCTURE)
                && variant.content() instanceof Value.ExtensionObject object
                && object.typeId().namespaceIndex() != 0)
            || (faults.has(Fault.SHALLOW_NESTING) && depth(variant) > SHALLOW));
  }

  private static int depth(Value value) {
    return value instanceof Value.Variant variant && variant.content() instanceof Value.Array array
        ? 1 + array.elements().stream().mapToInt(Misreadings::depth).max().orElse(0)
        : 1;
  }

  /** A value as the faulty decoder reads it. */
  Value distort(Value plain) {
    boolean odd =
        plain instanceof Value.Scalar scalar
            && scalar.type() == BuiltInType.BOOLEAN
            && scalar.bits() > 1;
    return odd && faults.has(Fault.TRUE_IS_ONE_ONLY)
        ? new Value.Scalar(BuiltInType.BOOLEAN, 0)
        : plain;
  }
}
