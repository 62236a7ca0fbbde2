package org.uadpspec.conformance.netload.frames;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Headers;

/** Wraps payloads in Ethernet, IP and UDP headers. */
public final class Layers {
  static final int ICMP = 1;
  static final int TCP = 6;
  static final int UDP = 17;
  static final int ICMPV6 = 58;
  static final int BROADCAST = 0xffff_ffff;

  /** The port on which a host throws away what it gets. */
  static final int DISCARD = 9;

  /** The bytes of a frame before the payload of IPv4, of its UDP, and of UDP in IPv6. */
  static final int BEFORE_IPV4_PAYLOAD = 34;

  static final int BEFORE_UDP_PAYLOAD = 42;
  static final int BEFORE_UDP6_PAYLOAD = 62;
  static final int LARGEST_FRAME = 1514;

  private static final int SOURCE_PORT = 50_505;

  private Layers() {}

  static byte[] ethernet(Address.Mac to, Address.Mac from, int etherType, Octets payload) {
    Octets frame = new Octets().mac(to).mac(from).u16(etherType).bytes(payload.toArray());
    return frame.zeros(Headers.MIN_FRAME_LENGTH - frame.size()).toArray();
  }

  /** A frame that a lab has written down, from its EtherType on. */
  public static byte[] custom(Site site, Address.@Nullable Mac to, byte[] rest) {
    return ethernet(
        to == null ? site.device() : to,
        Site.STRANGER,
        ByteBuffer.wrap(rest).getChar(),
        new Octets().bytes(Arrays.copyOfRange(rest, 2, rest.length)));
  }

  /** The same frame for a station that is not the device. */
  public static byte[] undirected(byte[] frame) {
    byte[] copy = frame.clone();
    System.arraycopy(Site.BYSTANDER.bytes(), 0, copy, 0, 6);
    return copy;
  }

  /** Puts the Internet checksum of {@code prefix} and {@code bytes} at {@code place}. */
  static byte[] summed(Octets prefix, byte[] bytes, int place) {
    int sum = Headers.checksum(prefix.bytes(bytes).toArray());
    ByteBuffer.wrap(bytes).putShort(place, (short) (sum == 0 ? 0xffff : sum));
    return bytes;
  }

  /** An IPv4 packet; {@code fragment} holds the identification, the flags and the offset. */
  static byte[] ipv4(Site site, int from, int to, int protocol, int fragment, byte[] payload) {
    boolean group = to >>> 28 == 0xe;
    // IGMP wants the router alert option.
    String options = protocol == 2 ? "94040000" : "";
    int length = 20 + options.length() / 2;
    byte[] header =
        new Octets()
            .u8(0x40 | length / 4)
            .u8(0)
            .u16(length + payload.length)
            .u32(fragment)
            .u8(group ? 1 : 64)
            .u8(protocol)
            .u16(0)
            .u32(from)
            .u32(to)
            .hex(options)
            .toArray();
    Address.Mac mac =
        to == BROADCAST
            ? Address.Mac.BROADCAST
            : group ? new Address.Mac(0x0100_5e00_0000L | (to & 0x7f_ffff)) : site.device();
    return ethernet(
        mac,
        site.ownMac(),
        0x0800,
        new Octets().bytes(summed(new Octets(), header, 10)).bytes(payload));
  }

  static byte[] toDevice(Site site, int protocol, byte[] payload) {
    return ipv4(site, site.ownIp(), site.deviceIp(), protocol, 0, payload);
  }

  static Octets pseudoHeader(int from, int to, int protocol, int length) {
    return new Octets().u32(from).u32(to).u16(protocol).u16(length);
  }

  static byte[] udp(Site site, int from, int fromPort, int to, int port, byte[] payload) {
    byte[] udp = udpHeader(fromPort, port, payload);
    return ipv4(site, from, to, UDP, 0, summed(pseudoHeader(from, to, UDP, udp.length), udp, 6));
  }

  /** A UDP datagram from the tester to this IPv4 address. */
  public static byte[] udp(Site site, int to, int port, byte[] payload) {
    return udp(site, site.ownIp(), SOURCE_PORT, to, port, payload);
  }

  private static byte[] udpHeader(int fromPort, int port, byte[] payload) {
    return new Octets()
        .u16(fromPort)
        .u16(port)
        .u16(8 + payload.length)
        .u16(0)
        .bytes(payload)
        .toArray();
  }

  /** An IPv6 packet to the link's group ff02::{@code group}, whose checksum is at {@code place}. */
  static byte[] ipv6(Site site, int group, int protocol, boolean alert, byte[] payload, int place) {
    byte[] addresses =
        Octets.of("fe80").zeros(8).mac(Site.STRANGER).hex("ff02").zeros(10).u32(group).toArray();
    byte[] options =
        alert ? new Octets().u8(protocol).hex("00 05020000 0100").toArray() : new byte[0];
    summed(new Octets().bytes(addresses).u32(payload.length).u32(protocol), payload, place);
    return ethernet(
        new Address.Mac(0x3333_0000_0000L | group),
        site.ownMac(),
        0x86dd,
        Octets.of("60000000")
            .u16(options.length + payload.length)
            .u8(alert ? 0 : protocol)
            .u8(1)
            .bytes(addresses)
            .bytes(options)
            .bytes(payload));
  }

  static byte[] udp6(Site site, int group, int fromPort, int port, byte[] payload) {
    return ipv6(site, group, UDP, false, udpHeader(fromPort, port, payload), 6);
  }
}
