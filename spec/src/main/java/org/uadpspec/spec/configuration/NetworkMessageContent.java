package org.uadpspec.spec.configuration;

import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;

/** The bits of UadpNetworkMessageContentMask (Part 14, 6.3.1.1.4). */
public enum NetworkMessageContent implements MaskBit {
  PUBLISHER_ID("PublisherId", NetworkMessageHeader.PUBLISHER_ID, 0),
  GROUP_HEADER("GroupHeader", NetworkMessageHeader.GROUP_HEADER, 0),
  WRITER_GROUP_ID("WriterGroupId", 0, GroupHeader.WRITER_GROUP_ID),
  GROUP_VERSION("GroupVersion", 0, GroupHeader.GROUP_VERSION),
  NETWORK_MESSAGE_NUMBER("NetworkMessageNumber", 0, GroupHeader.NETWORK_MESSAGE_NUMBER),
  SEQUENCE_NUMBER("SequenceNumber", 0, GroupHeader.SEQUENCE_NUMBER),
  PAYLOAD_HEADER("PayloadHeader", NetworkMessageHeader.PAYLOAD_HEADER, 0),
  TIMESTAMP("Timestamp", NetworkMessageHeader.TIMESTAMP, 0),
  PICO_SECONDS("PicoSeconds", NetworkMessageHeader.PICO_SECONDS, 0),
  DATA_SET_CLASS_ID("DataSetClassId", NetworkMessageHeader.DATA_SET_CLASS_ID, 0),
  PROMOTED_FIELDS("PromotedFields", NetworkMessageHeader.PROMOTED_FIELDS, 0);

  private final String label;
  private final int headerFlag;
  private final int groupFlag;

  NetworkMessageContent(String label, int headerFlag, int groupFlag) {
    this.label = label;
    this.headerFlag = headerFlag;
    this.groupFlag = groupFlag;
  }

  /** The mask without the bits that have no effect because another is missing. */
  public static int effective(int mask) {
    int kept = TIMESTAMP.in(mask) ? mask : mask & ~PICO_SECONDS.bit();
    return GROUP_HEADER.in(mask) ? kept : kept & ~0x3c;
  }

  /** The mask that would give this header. */
  public static int of(NetworkMessageHeader header) {
    int flags = header.flags();
    // Shifts rather than a loop over the constants: this runs for every message.
    return (flags >> 4 & 0x03)
        | (header.group().flags() & 0x0f) << 2
        | (flags & 0x40)
        | (flags >> 13 & 0x03) << 7
        | (flags >> 11 & 0x01) << 9
        | (flags >> 17 & 0x01) << 10;
  }

  /** The header with this part left out. */
  public NetworkMessageHeader removeFrom(NetworkMessageHeader header) {
    if (groupFlag == 0) {
      return header.without(headerFlag);
    }
    return header.has(NetworkMessageHeader.GROUP_HEADER)
        ? header.withGroup(header.group().withFlags(header.group().flags() & ~groupFlag))
        : header;
  }

  @Override
  public String toString() {
    return label;
  }
}
