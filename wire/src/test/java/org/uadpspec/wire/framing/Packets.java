package org.uadpspec.wire.framing;

import java.util.Arrays;
import java.util.HexFormat;
import org.uadpspec.wire.capture.Frame;

/** Headers spelt out in hex, around a datagram from port 1234 to 4840 that holds ca fe. */
final class Packets {
  static final String MACS = "01005e000001 020000000001 ";
  static final String UDP = "04d2 12e8 000a 0000 cafe ";

  /** From 192.0.2.1 to 239.0.0.1. */
  static final String HOSTS4 = "c0000201 ef000001 ";

  /** From 2001:db8::1 to ff02::1. */
  static final String HOSTS6 = "20010db8000000000000000000000001 ff020000000000000000000000000001 ";

  static final String IPV4 = "4500 001e 0007 4000 4011 0000 " + HOSTS4 + UDP;
  static final String IPV6 = "60000000 000a 11 40 " + HOSTS6 + UDP;

  private Packets() {}

  static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }

  static Frame frame(int linkType, String hex) {
    return Frame.of(1, 5, linkType, bytes(hex));
  }

  static Frame snapped(byte[] ethernet, int snapLength) {
    byte[] data = Arrays.copyOf(ethernet, Math.min(snapLength, ethernet.length));
    return new Frame(1, 5, Frame.ETHERNET, data, ethernet.length, Frame.Direction.UNKNOWN, null);
  }
}
