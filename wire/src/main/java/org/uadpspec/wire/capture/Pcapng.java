package org.uadpspec.wire.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.uadpspec.wire.capture.PcapngCodes.BYTE_ORDER_MAGIC;
import static org.uadpspec.wire.capture.PcapngCodes.CUSTOM;
import static org.uadpspec.wire.capture.PcapngCodes.CUSTOM_NOT_TO_COPY;
import static org.uadpspec.wire.capture.PcapngCodes.ENHANCED_PACKET;
import static org.uadpspec.wire.capture.PcapngCodes.EPB_DROPCOUNT;
import static org.uadpspec.wire.capture.PcapngCodes.EPB_FLAGS;
import static org.uadpspec.wire.capture.PcapngCodes.IF_FCSLEN;
import static org.uadpspec.wire.capture.PcapngCodes.IF_TSOFFSET;
import static org.uadpspec.wire.capture.PcapngCodes.IF_TSRESOL;
import static org.uadpspec.wire.capture.PcapngCodes.INTERFACE_DESCRIPTION;
import static org.uadpspec.wire.capture.PcapngCodes.INTERFACE_STATISTICS;
import static org.uadpspec.wire.capture.PcapngCodes.ISB_IFDROP;
import static org.uadpspec.wire.capture.PcapngCodes.ISB_OSDROP;
import static org.uadpspec.wire.capture.PcapngCodes.JOURNAL_ENTRY;
import static org.uadpspec.wire.capture.PcapngCodes.OBSOLETE_PACKET;
import static org.uadpspec.wire.capture.PcapngCodes.OPT_COMMENT;
import static org.uadpspec.wire.capture.PcapngCodes.OPT_ENDOFOPT;
import static org.uadpspec.wire.capture.PcapngCodes.SECTION_HEADER;
import static org.uadpspec.wire.capture.PcapngCodes.SHB_USERAPPL;
import static org.uadpspec.wire.capture.PcapngCodes.SIMPLE_PACKET;
import static org.uadpspec.wire.capture.PcapngCodes.SYSDIG_EVENT;
import static org.uadpspec.wire.capture.PcapngCodes.SYSDIG_EVENT_V2;
import static org.uadpspec.wire.capture.PcapngCodes.SYSDIG_EVENT_V2_LARGE;
import static org.uadpspec.wire.capture.PcapngCodes.padded;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.capture.Frame.Direction;

/** The pcapng format. */
final class Pcapng implements Format {
  static final int MAX_INTERFACES = 65_536;

  private final Input input;
  private final List<PcapngInterface> interfaces = new ArrayList<>();
  private long droppedInEarlierSections;
  private long number;
  private String application = "";

  /** Where the current block's trailing length stands. */
  private int bodyEnd;

  Pcapng(Input input) throws IOException {
    this.input = input;
    readBlock();
  }

  @Override
  public @Nullable Frame next() throws IOException {
    while (input.has(1)) {
      Frame frame = readBlock();
      if (frame != null) {
        return frame;
      }
    }
    return null;
  }

  private @Nullable Frame readBlock() throws IOException {
    input.require(12);
    int type = input.i32(0);
    if (type == SECTION_HEADER) {
      input.order(input.u8(8) == 0x1a ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      if (input.i32(8) != BYTE_ORDER_MAGIC) {
        throw new IOException("a section header has no byte-order mark");
      }
    }
    // Some old writers leave the padding out of the length.
    long length = (input.u32(4) + 3) & ~3L;
    int fixedPart = fixedPart(type);
    if (length < fixedPart + 12) {
      throw new IOException("a block claims only " + input.u32(4) + " bytes");
    }
    if (fixedPart == 0) {
      skipBlock(type, length);
      return null;
    }
    if (length > Input.MAX_RECORD) {
      throw new IOException(
          "a block claims " + length + " bytes, the limit is " + Input.MAX_RECORD);
    }
    input.require((int) length);
    bodyEnd = (int) length - 4;
    checkTrailer(bodyEnd, length);
    Frame frame = null;
    switch (type) {
      case SECTION_HEADER -> startSection();
      case INTERFACE_DESCRIPTION -> addInterface();
      case INTERFACE_STATISTICS -> readStatistics();
      case SIMPLE_PACKET -> frame = simplePacket();
      default -> frame = packet(type == OBSOLETE_PACKET);
    }
    input.consume(length);
    return frame;
  }

  /** How many bytes a block's body has at least, or 0 for a block of no interest. */
  private static int fixedPart(int type) {
    return switch (type) {
      case ENHANCED_PACKET, OBSOLETE_PACKET -> 20;
      case SECTION_HEADER -> 16;
      case INTERFACE_STATISTICS -> 12;
      case INTERFACE_DESCRIPTION -> 8;
      case SIMPLE_PACKET -> 4;
      default -> 0;
    };
  }

  private void skipBlock(int type, long length) throws IOException {
    input.consume(length - 4);
    input.require(4);
    checkTrailer(0, length);
    input.consume(4);
    switch (type) {
      // Wireshark lists these among the packets.
      case CUSTOM,
          CUSTOM_NOT_TO_COPY,
          JOURNAL_ENTRY,
          SYSDIG_EVENT,
          SYSDIG_EVENT_V2,
          SYSDIG_EVENT_V2_LARGE ->
          number++;
      default -> {}
    }
  }

  private void checkTrailer(int offset, long length) throws IOException {
    if (((input.u32(offset) + 3) & ~3L) != length) {
      throw new IOException("the two lengths of a block differ");
    }
  }

  private void startSection() throws IOException {
    if (input.u16(12) != 1) {
      throw new IOException("pcapng version " + input.u16(12) + " is unknown");
    }
    droppedInEarlierSections = dropped();
    interfaces.clear();
    application = "";
    for (int at = 24; hasOption(at); at = nextOption(at)) {
      if (input.u16(at) == SHB_USERAPPL) {
        application = new String(input.bytes(at + 4, input.u16(at + 2)), UTF_8);
      }
    }
  }

  private void addInterface() throws IOException {
    if (interfaces.size() == MAX_INTERFACES) {
      throw new IOException("a section has more than " + MAX_INTERFACES + " interfaces");
    }
    PcapngInterface added = new PcapngInterface(input.u16(8), input.u32(12));
    for (int at = 16; hasOption(at); at = nextOption(at)) {
      if (isOption(at, IF_TSRESOL, 1)) {
        added.resolution(input.u8(at + 4));
      } else if (isOption(at, IF_TSOFFSET, 8)) {
        added.offsetSeconds = input.i64(at + 4);
      } else if (isOption(at, IF_FCSLEN, 1)) {
        // Meant as bits, but often written as bytes.
        int length = input.u8(at + 4);
        added.fcsLength = length < 8 ? length : length / 8;
      }
    }
    interfaces.add(added);
  }

  private void readStatistics() {
    long byInterface = 0;
    long bySystem = 0;
    for (int at = 20; hasOption(at); at = nextOption(at)) {
      if (isOption(at, ISB_IFDROP, 8)) {
        byInterface = input.i64(at + 4);
      } else if (isOption(at, ISB_OSDROP, 8)) {
        bySystem = input.i64(at + 4);
      }
    }
    if (input.u32(8) < interfaces.size()) {
      interfaces.get(input.i32(8)).droppedSoFar(byInterface, bySystem);
    }
  }

  private Frame simplePacket() throws IOException {
    PcapngInterface from = interfaceAt(0);
    long captured = Math.min(Math.min(input.u32(8), from.snapLength), bodyEnd - 12);
    int length = Format.withoutFcs(input.u32(8), captured, from.fcsLength);
    byte[] data = input.bytes(12, (int) Math.min(captured, length));
    return new Frame(++number, Frame.NO_TIME, from.linkType, data, length, Direction.UNKNOWN, null);
  }

  private Frame packet(boolean obsolete) throws IOException {
    PcapngInterface from = interfaceAt(obsolete ? input.u16(8) : input.u32(8));
    if (obsolete && input.u16(10) != 0xffff) {
      from.droppedBeforePacket(input.u16(10));
    }
    long captured = input.u32(20);
    if (captured > bodyEnd - 28) {
      throw new IOException("a packet claims " + captured + " bytes, more than its block holds");
    }
    int flags = 0;
    StringBuilder comments = null;
    for (int at = 28 + padded((int) captured); hasOption(at); at = nextOption(at)) {
      if (input.u16(at) == OPT_COMMENT) {
        comments = comments == null ? new StringBuilder() : comments.append('\n');
        comments.append(new String(input.bytes(at + 4, input.u16(at + 2)), UTF_8));
      } else if (isOption(at, EPB_FLAGS, 4)) {
        flags = input.i32(at + 4);
      } else if (isOption(at, EPB_DROPCOUNT, 8)) {
        from.droppedBeforePacket(input.i64(at + 4));
      }
    }
    int fcsLength = (flags >> 5) & 0xf;
    int length =
        Format.withoutFcs(input.u32(24), captured, fcsLength != 0 ? fcsLength : from.fcsLength);
    return new Frame(
        ++number,
        from.time(input.u32(12), input.u32(16)),
        from.linkType,
        input.bytes(28, (int) Math.min(captured, length)),
        length,
        direction(flags),
        comments == null ? null : comments.toString());
  }

  private static Direction direction(int flags) {
    return switch (flags & 3) {
      case 1 -> Direction.INBOUND;
      case 2 -> Direction.OUTBOUND;
      default -> Direction.UNKNOWN;
    };
  }

  private PcapngInterface interfaceAt(long id) throws IOException {
    if (id >= interfaces.size()) {
      throw new IOException("a packet names interface " + id + ", which is not described");
    }
    return interfaces.get((int) id);
  }

  /** An option that overruns its block ends the list; the block's fixed part is still good. */
  private boolean hasOption(int at) {
    return at + 4 <= bodyEnd && input.u16(at) != OPT_ENDOFOPT && nextOption(at) <= bodyEnd;
  }

  private int nextOption(int at) {
    return at + 4 + padded(input.u16(at + 2));
  }

  private boolean isOption(int at, int code, int length) {
    return input.u16(at) == code && input.u16(at + 2) == length;
  }

  @Override
  public long lastNumber() {
    return number;
  }

  @Override
  public String application() {
    return application;
  }

  @Override
  public long dropped() {
    return droppedInEarlierSections + interfaces.stream().mapToLong(PcapngInterface::dropped).sum();
  }
}
