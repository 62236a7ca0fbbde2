package org.uadpspec.conformance.netload.frames;

import static org.uadpspec.conformance.netload.frames.Layers.BEFORE_IPV4_PAYLOAD;
import static org.uadpspec.conformance.netload.frames.Layers.BEFORE_UDP_PAYLOAD;
import static org.uadpspec.conformance.netload.frames.Layers.LARGEST_FRAME;

import java.util.Arrays;
import java.util.List;

/** Broken and extreme packets, each in a valid Ethernet frame to the device. */
final class MalformedFrames {
  private static final int EXPERIMENTAL_PROTOCOL = 253;

  private MalformedFrames() {}

  private static byte[] with(byte[] bytes, int place, int value) {
    bytes[place] = (byte) value;
    return bytes;
  }

  /** Changes a byte of the IPv4 header and mends its checksum, so that the fault is looked at. */
  private static byte[] withHeader(byte[] frame, int place, int value) {
    byte[] header = with(with(with(Arrays.copyOfRange(frame, 14, 34), place, value), 10, 0), 11, 0);
    System.arraycopy(Layers.summed(new Octets(), header, 10), 0, frame, 14, header.length);
    return frame;
  }

  private static byte[] from(Site site, int source) {
    return Layers.udp(site, source, Layers.DISCARD, site.deviceIp(), Layers.DISCARD, new byte[8]);
  }

  /** A header too short, a length too long, three impossible sources, and the largest payload. */
  static List<byte[]> ipv4(Site site) {
    return List.of(
        withHeader(from(site, site.ownIp()), 0, 0x43),
        withHeader(from(site, site.ownIp()), 2, 0xff),
        from(site, site.deviceIp()),
        from(site, 0xe000_0001),
        from(site, Layers.BROADCAST),
        Layers.toDevice(
            site, EXPERIMENTAL_PROTOCOL, new byte[LARGEST_FRAME - BEFORE_IPV4_PAYLOAD]));
  }

  static List<byte[]> icmp(Site site) {
    return List.of(
        Layers.toDevice(
            site, Layers.ICMP, Layers.summed(new Octets(), Octets.of("08 ff 0000").toArray(), 2)),
        OfficeFrames.icmpEcho(site, 0),
        OfficeFrames.icmpEcho(site, LARGEST_FRAME));
  }

  static List<byte[]> udp(Site site) {
    return List.of(
        with(from(site, site.ownIp()), BEFORE_IPV4_PAYLOAD + 4, 0xff),
        Layers.udp(site, site.deviceIp(), Layers.DISCARD, new byte[0]),
        Layers.udp(
            site, site.deviceIp(), Layers.DISCARD, new byte[LARGEST_FRAME - BEFORE_UDP_PAYLOAD]));
  }

  /** UDP payloads: a length of four bytes that is far too large, nothing, and the largest. */
  static List<byte[]> snmp(int type) {
    int overhead = Snmp.request(type, 1000).length - 1000;
    return List.of(
        with(Snmp.request(type, 0), 16, 0x84),
        new byte[0],
        Snmp.request(type, LARGEST_FRAME - BEFORE_UDP_PAYLOAD - overhead));
  }
}
