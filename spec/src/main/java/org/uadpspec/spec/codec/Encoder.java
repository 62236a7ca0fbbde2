package org.uadpspec.spec.codec;

import java.util.List;
import org.uadpspec.spec.message.ActionHeader;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/**
 * Encodes NetworkMessages. It writes what the flags announce and judges nothing, because a tester
 * must be able to send illegal messages.
 */
public final class Encoder {
  private final ByteSink out = new ByteSink();
  private final ValueEncoder values = new ValueEncoder(out);

  private Encoder() {}

  /** The bytes of a message that is neither signed nor encrypted. */
  public static byte[] encode(NetworkMessage message) {
    return cleartext(message).seal(null);
  }

  public static Cleartext cleartext(NetworkMessage message) {
    Encoder encoder = new Encoder();
    NetworkMessageHeader header = message.header();
    encoder.header(header);
    int payloadOffset = encoder.out.size();
    if (message.action() != null) {
      encoder.actionHeader(message.action());
    }
    encoder.payload(message.payload(), header.has(NetworkMessageHeader.PAYLOAD_HEADER));
    encoder.out.bytes(message.securityFooter());
    SecurityHeader security =
        header.has(NetworkMessageHeader.SECURITY) ? header.security() : SecurityHeader.NONE;
    return new Cleartext(Bytes.of(encoder.out.toArray()), payloadOffset, security);
  }

  public static byte[] encode(DataSetMessage message) {
    Encoder encoder = new Encoder();
    encoder.dataSetMessage(message);
    return encoder.out.toArray();
  }

  public static byte[] encode(Payload.Announcement announcement) {
    Encoder encoder = new Encoder();
    encoder.payload(announcement, false);
    return encoder.out.toArray();
  }

  public static byte[] encode(Value value) {
    Encoder encoder = new Encoder();
    encoder.values.write(value);
    return encoder.out.toArray();
  }

  public static int size(Value value) {
    Encoder encoder = new Encoder();
    encoder.values.write(value);
    return encoder.out.size();
  }

  public static int size(DataSetMessageHeader header) {
    Encoder encoder = new Encoder();
    encoder.dataSetHeader(header);
    return encoder.out.size();
  }

  private void header(NetworkMessageHeader header) {
    int flags = header.flags();
    out.number(flags, 1)
        .numberIf(header.has(NetworkMessageHeader.EXTENDED_FLAGS1), flags >> 8, 1)
        .numberIf(header.has(NetworkMessageHeader.EXTENDED_FLAGS2), flags >> 16, 1);
    if (header.has(NetworkMessageHeader.PUBLISHER_ID) && header.publisherId() != null) {
      values.write(header.publisherId().asValue());
    }
    if (header.has(NetworkMessageHeader.DATA_SET_CLASS_ID) && header.dataSetClassId() != null) {
      values.guid(header.dataSetClassId());
    }
    if (header.has(NetworkMessageHeader.GROUP_HEADER)) {
      groupHeader(header.group());
    }
    if (header.has(NetworkMessageHeader.PAYLOAD_HEADER)) {
      boolean counted =
          !header.has(NetworkMessageHeader.CHUNK)
              && header.type() != NetworkMessageHeader.Type.PROBE
              && header.type() != NetworkMessageHeader.Type.ANNOUNCEMENT;
      out.numberIf(counted, header.dataSetWriterIds().size(), 1);
      header.dataSetWriterIds().forEach(id -> out.number(id, 2));
    }
    out.numberIf(header.has(NetworkMessageHeader.TIMESTAMP), header.timestamp(), 8)
        .numberIf(header.has(NetworkMessageHeader.PICO_SECONDS), header.picoSeconds(), 2);
    if (header.has(NetworkMessageHeader.PROMOTED_FIELDS)) {
      int start = out.number(0, 2).size();
      header.promotedFields().forEach(values::write);
      out.patch(start - 2, out.size() - start, 2);
    }
    if (header.has(NetworkMessageHeader.SECURITY)) {
      SecurityHeader security = header.security();
      out.number(security.flags(), 1).number(security.tokenId(), 4);
      out.number(security.nonce().length(), 1).bytes(security.nonce());
      out.numberIf(security.has(SecurityHeader.FOOTER), security.footerSize(), 2);
    }
  }

  private void groupHeader(GroupHeader group) {
    out.number(group.flags(), 1)
        .numberIf(group.has(GroupHeader.WRITER_GROUP_ID), group.writerGroupId(), 2)
        .numberIf(group.has(GroupHeader.GROUP_VERSION), group.groupVersion(), 4)
        .numberIf(group.has(GroupHeader.NETWORK_MESSAGE_NUMBER), group.networkMessageNumber(), 2)
        .numberIf(group.has(GroupHeader.SEQUENCE_NUMBER), group.sequenceNumber(), 2);
  }

  private void actionHeader(ActionHeader action) {
    int flags = action.flags();
    out.number(flags, 1);
    values.writeIf((flags & 0x02) != 0, action.responseAddress());
    values.writeIf((flags & 0x04) != 0, action.correlationData());
    values.writeIf((flags & 0x08) != 0, action.requestorId());
    out.numberIf((flags & 0x10) != 0, Double.doubleToRawLongBits(action.timeoutHint()), 8);
  }

  private void payload(Payload payload, boolean listed) {
    if (payload instanceof Payload.DataSets dataSets) {
      dataSets(dataSets, listed && dataSets.messages().size() > 1);
    } else if (payload instanceof Payload.Chunk chunk) {
      out.number(chunk.messageSequenceNumber(), 2).number(chunk.offset(), 4);
      out.number(chunk.totalSize(), 4);
      values.byteString(chunk.data());
      out.bytes(chunk.trailing());
    } else if (payload instanceof Payload.Probe probe) {
      out.number(probe.probeType(), 1).numberIf(probe.probeType() == 1, probe.informationType(), 1);
      values.write(probe.dataSetWriterIds());
      out.bytes(probe.rest());
    } else if (payload instanceof Payload.Announcement announcement) {
      out.number(announcement.type(), 1).number(announcement.sequenceNumber(), 2);
      out.bytes(announcement.body());
    } else if (payload instanceof Payload.Uncut uncut) {
      out.bytes(uncut.bytes());
    }
  }

  private void dataSets(Payload.DataSets dataSets, boolean sized) {
    List<DataSetMessage> messages = dataSets.messages();
    int sizes = out.size();
    out.bytes(Bytes.zeros(sized ? 2 * messages.size() : 0));
    for (int i = 0; i < messages.size(); i++) {
      int start = out.size();
      dataSetMessage(messages.get(i));
      if (sized) {
        out.patch(sizes + 2 * i, out.size() - start, 2);
      }
    }
    out.bytes(dataSets.trailing());
  }

  private void dataSetMessage(DataSetMessage message) {
    DataSetMessageHeader header = message.header();
    dataSetHeader(header);
    List<ReaderStatus> statusBlock = message.statusBlock();
    if (statusBlock != null) {
      out.number(statusBlock.size(), 1);
      statusBlock.forEach(this::readerStatus);
    }
    boolean counted = header.encoding() != FieldEncoding.RAW_DATA;
    body(message.body(), counted || header.type() != DataSetMessageType.KEY_FRAME);
    out.bytes(message.padding());
  }

  private void dataSetHeader(DataSetMessageHeader header) {
    out.number(header.flags(), header.has(DataSetMessageHeader.FLAGS2) ? 2 : 1)
        .numberIf(header.has(DataSetMessageHeader.SEQUENCE_NUMBER), header.sequenceNumber(), 2)
        .numberIf(header.has(DataSetMessageHeader.TIMESTAMP), header.timestamp(), 8)
        .numberIf(header.has(DataSetMessageHeader.PICO_SECONDS), header.picoSeconds(), 2)
        .numberIf(header.has(DataSetMessageHeader.STATUS), header.status(), 2)
        .numberIf(header.has(DataSetMessageHeader.MAJOR_VERSION), header.majorVersion(), 4)
        .numberIf(header.has(DataSetMessageHeader.MINOR_VERSION), header.minorVersion(), 4);
  }

  private void readerStatus(ReaderStatus entry) {
    out.number(entry.flags(), 1);
    if (entry.publisherId() != null) {
      values.write(entry.publisherId().asValue());
    }
    out.numberIf(entry.has(ReaderStatus.WRITER_GROUP_ID), entry.writerGroupId(), 2)
        .numberIf(entry.has(ReaderStatus.DATA_SET_WRITER_ID), entry.dataSetWriterId(), 2)
        .number(entry.opState(), 1);
  }

  private void body(DataSetMessage.Body body, boolean counted) {
    if (body instanceof DataSetMessage.Fields fields) {
      out.numberIf(counted, fields.values().size(), 2);
      fields.values().forEach(values::write);
    } else if (body instanceof DataSetMessage.Delta delta) {
      out.number(delta.changes().size(), 2);
      for (DataSetMessage.Change change : delta.changes()) {
        out.number(change.fieldIndex(), 2);
        values.write(change.value());
      }
    } else if (body instanceof DataSetMessage.Action action) {
      out.number(action.targetId(), 2).number(action.requestId(), 2).number(action.state(), 1);
      body(action.fields(), true);
    } else if (body instanceof DataSetMessage.Opaque opaque) {
      out.bytes(opaque.bytes());
    }
  }
}
