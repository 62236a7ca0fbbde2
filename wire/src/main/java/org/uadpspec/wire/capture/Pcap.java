package org.uadpspec.wire.capture;

import java.io.IOException;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The classic libpcap format. */
final class Pcap implements Format {
  private static final int MICROSECONDS = 0xa1b2c3d4;
  private static final int NANOSECONDS = 0xa1b23c4d;

  /** Some routers and old Linux systems write this variant, with longer record headers. */
  private static final int MODIFIED = 0xa1b2cd34;

  /** Writers often overrun the snap length that they state, but not this one. */
  private static final int USUAL_SNAP_LENGTH = 262_144;

  private final Input input;
  private final int nanosPerTick;
  private final int headerLength;
  private final long maxLength;
  private final int linkType;
  private final int fcsLength;
  private long number;

  static boolean startsWith(int magic) {
    return isMagic(magic) || isMagic(Integer.reverseBytes(magic));
  }

  private static boolean isMagic(int magic) {
    return magic == MICROSECONDS || magic == NANOSECONDS || magic == MODIFIED;
  }

  Pcap(Input input) throws IOException {
    this.input = input;
    input.require(24);
    input.order(input.u8(0) == 0xa1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    if (input.u16(4) != 2) {
      throw new IOException("pcap version " + input.u16(4) + " is unknown");
    }
    nanosPerTick = input.i32(0) == NANOSECONDS ? 1 : 1000;
    headerLength = input.i32(0) == MODIFIED ? 24 : 16;
    maxLength = Math.min(Math.max(input.u32(16), USUAL_SNAP_LENGTH), Input.MAX_RECORD - 24);
    int link = input.i32(20);
    linkType = link & 0xffff;
    fcsLength = (link & 0x0400_0000) == 0 ? 0 : 2 * (link >>> 28);
    input.consume(24);
  }

  @Override
  public @Nullable Frame next() throws IOException {
    if (!input.has(1)) {
      return null;
    }
    input.require(headerLength);
    long captured = input.u32(8);
    long original = input.u32(12);
    if (captured > maxLength) {
      throw new IOException("a packet claims " + captured + " bytes, the limit is " + maxLength);
    }
    if (captured == 0 && original == 0 && input.i64(0) == 0) {
      throw new IOException("zeros stand where a packet should");
    }
    input.require(headerLength + (int) captured);
    long time = input.u32(0) * 1_000_000_000L + input.u32(4) * nanosPerTick;
    int length = Format.withoutFcs(original, captured, fcsLength);
    byte[] data = input.bytes(headerLength, (int) Math.min(captured, length));
    input.consume(headerLength + captured);
    return new Frame(++number, time, linkType, data, length, Frame.Direction.UNKNOWN, null);
  }

  @Override
  public long lastNumber() {
    return number;
  }

  @Override
  public long dropped() {
    return 0;
  }
}
