package org.uadpspec.wire.capture;

/** The block types and option codes of pcapng. */
final class PcapngCodes {
  static final int SECTION_HEADER = 0x0a0d0d0a;
  static final int BYTE_ORDER_MAGIC = 0x1a2b3c4d;

  static final int INTERFACE_DESCRIPTION = 1;
  static final int OBSOLETE_PACKET = 2;
  static final int SIMPLE_PACKET = 3;
  static final int INTERFACE_STATISTICS = 5;
  static final int ENHANCED_PACKET = 6;
  static final int JOURNAL_ENTRY = 9;
  static final int SYSDIG_EVENT = 0x204;
  static final int SYSDIG_EVENT_V2 = 0x216;
  static final int SYSDIG_EVENT_V2_LARGE = 0x221;
  static final int CUSTOM = 0xbad;
  static final int CUSTOM_NOT_TO_COPY = 0x4000_0bad;

  static final int OPT_ENDOFOPT = 0;
  static final int OPT_COMMENT = 1;
  static final int SHB_USERAPPL = 4;
  static final int IF_TSRESOL = 9;
  static final int IF_FCSLEN = 13;
  static final int IF_TSOFFSET = 14;
  static final int EPB_FLAGS = 2;
  static final int EPB_DROPCOUNT = 4;
  static final int ISB_IFDROP = 5;
  static final int ISB_OSDROP = 7;

  private PcapngCodes() {}

  /** Packet data and option values are padded to 32 bits. */
  static int padded(int length) {
    return (length + 3) & ~3;
  }
}
