package org.uadpspec.wire.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.uadpspec.wire.capture.PcapngCodes.BYTE_ORDER_MAGIC;
import static org.uadpspec.wire.capture.PcapngCodes.ENHANCED_PACKET;
import static org.uadpspec.wire.capture.PcapngCodes.EPB_FLAGS;
import static org.uadpspec.wire.capture.PcapngCodes.IF_TSRESOL;
import static org.uadpspec.wire.capture.PcapngCodes.INTERFACE_DESCRIPTION;
import static org.uadpspec.wire.capture.PcapngCodes.OPT_COMMENT;
import static org.uadpspec.wire.capture.PcapngCodes.OPT_ENDOFOPT;
import static org.uadpspec.wire.capture.PcapngCodes.SECTION_HEADER;
import static org.uadpspec.wire.capture.PcapngCodes.SHB_USERAPPL;
import static org.uadpspec.wire.capture.PcapngCodes.padded;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.capture.Frame.Direction;

/** Writes pcapng with times in nanoseconds. After a flush the file is a whole capture. */
public final class PcapngWriter implements Closeable, Flushable {
  /** How a section that was written here names its application. */
  static final String APPLICATION = "uadpspec";

  private static final int MAX_OPTION = 0xffff;

  private final OutputStream out;

  /** The link type of each interface that has been described. */
  private final List<Integer> linkTypes = new ArrayList<>();

  private long frames;

  public static PcapngWriter create(Path file) throws IOException {
    return new PcapngWriter(Files.newOutputStream(file));
  }

  /** Takes over {@code stream}. */
  public PcapngWriter(OutputStream stream) throws IOException {
    out = new BufferedOutputStream(stream, 1 << 16);
    ByteBuffer block = block(SECTION_HEADER, 0);
    block.putInt(BYTE_ORDER_MAGIC).putShort((short) 1).putShort((short) 0).putLong(-1);
    option(block, SHB_USERAPPL, APPLICATION.getBytes(UTF_8));
    finish(block);
    // libpcap refuses a file without an interface, even one without packets.
    interfaceOf(Frame.ETHERNET);
  }

  /** Appends an Ethernet frame and returns its number. */
  public long write(long time, byte[] frame, Direction direction, @Nullable String comment)
      throws IOException {
    return write(new Frame(0, time, Frame.ETHERNET, frame, frame.length, direction, comment));
  }

  /** Appends a frame of any link type and returns its new number. One without a time gets 0. */
  public long write(Frame frame) throws IOException {
    int id = interfaceOf(frame.linkType());
    byte[] comment = frame.comment() == null ? new byte[0] : frame.comment().getBytes(UTF_8);
    long time = Math.max(0, frame.time());
    ByteBuffer block = block(ENHANCED_PACKET, frame.data().length + comment.length);
    block.putInt(id).putInt((int) (time >>> 32)).putInt((int) time);
    block.putInt(frame.data().length).putInt(frame.originalLength());
    block.put(frame.data()).position(padded(block.position()));
    if (comment.length > 0) {
      option(block, OPT_COMMENT, shortened(comment));
    }
    if (frame.direction() != Direction.UNKNOWN) {
      byte flags = (byte) (frame.direction() == Direction.INBOUND ? 1 : 2);
      option(block, EPB_FLAGS, new byte[] {flags, 0, 0, 0});
    }
    finish(block);
    return ++frames;
  }

  /** Cuts UTF-8 between two characters so that it fits an option. */
  private static byte[] shortened(byte[] text) {
    int length = Math.min(text.length, MAX_OPTION);
    while (length < text.length && (text[length] & 0xc0) == 0x80) {
      length--;
    }
    return Arrays.copyOf(text, length);
  }

  private int interfaceOf(int linkType) throws IOException {
    if (!linkTypes.contains(linkType)) {
      ByteBuffer block = block(INTERFACE_DESCRIPTION, 0);
      block.putShort((short) linkType).putShort((short) 0).putInt(0);
      option(block, IF_TSRESOL, new byte[] {9});
      finish(block);
      linkTypes.add(linkType);
    }
    return linkTypes.indexOf(linkType);
  }

  private static ByteBuffer block(int type, int variableBytes) {
    ByteBuffer block = ByteBuffer.allocate(64 + variableBytes).order(ByteOrder.LITTLE_ENDIAN);
    return block.putInt(type).putInt(0);
  }

  private static void option(ByteBuffer block, int code, byte[] value) {
    block.putShort((short) code).putShort((short) value.length).put(value);
    block.position(padded(block.position()));
  }

  private void finish(ByteBuffer block) throws IOException {
    int length = block.putInt(OPT_ENDOFOPT).position() + 4;
    block.putInt(length).putInt(4, length);
    out.write(block.array(), block.arrayOffset(), length);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
