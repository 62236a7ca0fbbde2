package org.uadpspec.wire.framing;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** One end of a datagram. */
public sealed interface Address {
  /** Whether this names a group of receivers, or all of them, rather than one. */
  boolean isMulticast();

  /** An IPv4 or IPv6 host and a UDP port. */
  record Udp(InetAddress host, int port) implements Address {
    /** A port of this machine's loopback address. */
    public static Udp loopback(int port) {
      return new Udp(InetAddress.getLoopbackAddress(), port);
    }

    public InetSocketAddress socketAddress() {
      return new InetSocketAddress(host, port);
    }

    /** A subnet's broadcast address does not count: only the netmask would tell it. */
    @Override
    public boolean isMulticast() {
      return host.isMulticastAddress()
          || (host instanceof Inet4Address && Headers.i32(host.getAddress(), 0) == -1);
    }

    @Override
    public String toString() {
      return (host instanceof Inet4Address ? host.getHostAddress() : "[" + shortIpv6() + "]")
          + ":"
          + port;
    }

    /** Replaces the first longest run of zero groups by two colons, as RFC 5952 has it. */
    private String shortIpv6() {
      String groups = ":" + host.getHostAddress().replaceFirst("%.*", "") + ":";
      for (int zeros = 8; zeros >= 2; zeros--) {
        String run = ":" + "0:".repeat(zeros);
        int at = groups.indexOf(run);
        if (at >= 0) {
          int end = groups.length() - 1;
          return groups.substring(Math.min(1, at), at)
              + "::"
              + groups.substring(Math.min(at + run.length(), end), end);
        }
      }
      return groups.substring(1, groups.length() - 1);
    }
  }

  /** An Ethernet address, in the low 48 bits. */
  record Mac(long bits) implements Address {
    /** Stands in where a capture does not record the address. */
    public static final Mac UNKNOWN = new Mac(0);

    public static final Mac BROADCAST = new Mac(0xffff_ffff_ffffL);

    private static final Pattern FORM = Pattern.compile("\\p{XDigit}{2}(-\\p{XDigit}{2}){5}");

    /** Reads the form 01-23-45-67-89-ab. */
    public static Mac parse(String text) {
      if (!FORM.matcher(text).matches()) {
        throw new IllegalArgumentException(
            "'" + text + "' is not a MAC address such as 01-23-45-67-89-ab");
      }
      return new Mac(Long.parseLong(text.replace("-", ""), 16));
    }

    /** Reads six bytes in wire order. */
    public static Mac of(byte[] bytes, int offset) {
      long bits = 0;
      for (int i = 0; i < 6; i++) {
        bits = (bits << 8) | (bytes[offset + i] & 0xff);
      }
      return new Mac(bits);
    }

    public byte[] bytes() {
      byte[] bytes = new byte[6];
      for (int i = 0; i < 6; i++) {
        bytes[i] = (byte) (bits >> (40 - 8 * i));
      }
      return bytes;
    }

    @Override
    public boolean isMulticast() {
      return ((bits >> 40) & 1) != 0;
    }

    @Override
    public String toString() {
      return HexFormat.ofDelimiter("-").formatHex(bytes());
    }
  }
}
