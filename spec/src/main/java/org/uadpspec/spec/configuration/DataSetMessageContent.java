package org.uadpspec.spec.configuration;

import org.uadpspec.spec.message.DataSetMessageHeader;

/** The bits of UadpDataSetMessageContentMask (Part 14, 6.3.1.3.2). */
public enum DataSetMessageContent implements MaskBit {
  TIMESTAMP("Timestamp", DataSetMessageHeader.TIMESTAMP),
  PICO_SECONDS("PicoSeconds", DataSetMessageHeader.PICO_SECONDS),
  STATUS("Status", DataSetMessageHeader.STATUS),
  MAJOR_VERSION("MajorVersion", DataSetMessageHeader.MAJOR_VERSION),
  MINOR_VERSION("MinorVersion", DataSetMessageHeader.MINOR_VERSION),
  SEQUENCE_NUMBER("SequenceNumber", DataSetMessageHeader.SEQUENCE_NUMBER);

  private static final DataSetMessageContent[] ALL = values();

  private final String label;
  private final int flag;

  DataSetMessageContent(String label, int flag) {
    this.label = label;
    this.flag = flag;
  }

  /** The header flags that a mask asks for. PicoSeconds counts only with Timestamp. */
  public static int flags(int mask) {
    int flags = 0;
    for (DataSetMessageContent content : ALL) {
      flags |= content.in(mask) ? content.flag : 0;
    }
    return TIMESTAMP.in(mask) ? flags : flags & ~PICO_SECONDS.flag;
  }

  /** Names the members that these header flags announce. */
  public static String names(int flags) {
    return MaskBit.names(ALL, announced(flags));
  }

  /** The mask that would give these header flags. */
  public static int of(int flags) {
    int mask = announced(flags);
    return TIMESTAMP.in(mask) ? mask : mask & ~PICO_SECONDS.bit();
  }

  private static int announced(int flags) {
    int mask = 0;
    for (DataSetMessageContent content : ALL) {
      mask |= (flags & content.flag) != 0 ? content.bit() : 0;
    }
    return mask;
  }

  @Override
  public String toString() {
    return label;
  }
}
