package org.uadpspec.wire.framing;

/** The numbers and arithmetic that reading and writing Ethernet, IP and UDP headers share. */
public final class Headers {
  static final int ETHERNET_LENGTH = 14;
  static final int TAG_LENGTH = 4;
  static final int IPV4_LENGTH = 20;
  static final int IPV6_LENGTH = 40;
  static final int IPV6_FRAGMENT_LENGTH = 8;
  static final int UDP_LENGTH = 8;

  /** Without FCS. */
  public static final int MIN_FRAME_LENGTH = 60;

  static final int TYPE_IPV4 = 0x0800;
  static final int TYPE_IPV6 = 0x86dd;
  static final int TYPE_VLAN = 0x8100;

  static final int PROTOCOL_UDP = 17;
  static final int PROTOCOL_FRAGMENT = 44;

  private Headers() {}

  static int u8(byte[] bytes, int at) {
    return bytes[at] & 0xff;
  }

  static int u16(byte[] bytes, int at) {
    return ((bytes[at] & 0xff) << 8) | (bytes[at + 1] & 0xff);
  }

  static int i32(byte[] bytes, int at) {
    return (u16(bytes, at) << 16) | u16(bytes, at + 2);
  }

  /** The sum of 16-bit words on which the Internet checksum rests, not yet folded. */
  static long sum(byte[] bytes, int from, int length) {
    long sum = 0;
    int end = from + length;
    int at = from;
    for (; at + 1 < end; at += 2) {
      sum += u16(bytes, at);
    }
    return at < end ? sum + (u8(bytes, at) << 8) : sum;
  }

  /** Adds the carries back in, which gives the one's complement sum. */
  static int fold(long sum) {
    long folded = sum;
    while (folded > 0xffff) {
      folded = (folded & 0xffff) + (folded >>> 16);
    }
    return (int) folded;
  }

  /** The Internet checksum of these bytes. */
  public static int checksum(byte[] bytes) {
    return ~fold(sum(bytes, 0, bytes.length)) & 0xffff;
  }
}
