package org.uadpspec.conformance.netload.frames;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.uadpspec.conformance.netload.frames.Layers.BEFORE_IPV4_PAYLOAD;
import static org.uadpspec.conformance.netload.frames.Layers.BEFORE_UDP6_PAYLOAD;
import static org.uadpspec.conformance.netload.frames.Layers.BEFORE_UDP_PAYLOAD;
import static org.uadpspec.conformance.netload.frames.Layers.BROADCAST;
import static org.uadpspec.conformance.netload.frames.Layers.DISCARD;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uadpspec.wire.framing.Address;

/**
 * The traffic of any IP network. What it asks for, nobody has, and it changes nothing. A frame
 * comes as near to {@code size} as its protocol allows.
 */
final class OfficeFrames {
  private static final int LOCAL_EXPERIMENT = 0x88b5;
  private static final int ARP_ROUND = 1000;

  /** Behind the 50 requests that class I sends, and early enough for a short run to reach it. */
  private static final int ARP_FOR_DEVICE = 50;

  private static final int VARIANTS = 256;
  private static final int MORE_FRAGMENTS = 0x2000;

  private OfficeFrames() {}

  private static List<byte[]> many(int count, IntFunction<byte[]> frame) {
    return IntStream.range(0, count).mapToObj(frame).toList();
  }

  private static byte[] filler(int length) {
    return new Octets().zeros(length).toArray();
  }

  static List<byte[]> multicast(Site site, int size) {
    return Stream.of(Address.Mac.BROADCAST, new Address.Mac(0x0355_4144_5000L))
        .map(
            to ->
                Layers.ethernet(to, site.ownMac(), LOCAL_EXPERIMENT, new Octets().zeros(size - 14)))
        .toList();
  }

  /** To 239.255.18.52, a group that the device has not joined. */
  static byte[] filteredMulticast(Site site, int size) {
    return Layers.udp(site, 0xefff_1234, DISCARD, filler(size - BEFORE_UDP_PAYLOAD));
  }

  static byte[] udpBroadcast(Site site, int size) {
    return Layers.udp(site, BROADCAST, DISCARD, filler(size - BEFORE_UDP_PAYLOAD));
  }

  static byte[] ipv6Multicast(Site site, int size) {
    return Layers.udp6(site, 1, DISCARD, DISCARD, filler(Math.max(1, size - BEFORE_UDP6_PAYLOAD)));
  }

  /** Requests and probes in turn. */
  static List<byte[]> arpRequests(Site site) {
    return many(
        ARP_ROUND,
        i ->
            arp(
                site.ownMac(),
                i % 2 == 0 ? site.ownIp() : 0,
                i == ARP_FOR_DEVICE ? site.deviceIp() : Site.NOBODY + 1 + i));
  }

  static List<byte[]> arpAnnouncements() {
    return many(
        VARIANTS, i -> arp(Site.STRANGER, Site.NOBODY + 0x1001 + i, Site.NOBODY + 0x1001 + i));
  }

  private static byte[] arp(Address.Mac sender, int from, int wanted) {
    return Layers.ethernet(
        Address.Mac.BROADCAST,
        sender,
        0x0806,
        Octets.of("0001 0800 06 04 0001").mac(sender).u32(from).zeros(6).u32(wanted));
  }

  static byte[] icmpEcho(Site site, int size) {
    byte[] echo = Octets.of("08 00 0000 5541 0001").zeros(size - BEFORE_UDP_PAYLOAD).toArray();
    return Layers.toDevice(site, Layers.ICMP, Layers.summed(new Octets(), echo, 2));
  }

  /** Data of a connection that does not exist. */
  static byte[] tcp(Site site, int size) {
    return segment(site, 50_505, DISCARD, 0x18, size - BEFORE_IPV4_PAYLOAD - 20);
  }

  static List<byte[]> connectionAttempts(Site site) {
    return many(VARIANTS, i -> segment(site, 61_000 + i, site.serverPort(), 0x02, 0));
  }

  private static byte[] segment(Site site, int fromPort, int port, int flags, int length) {
    byte[] tcp =
        new Octets()
            .u16(fromPort)
            .u16(port)
            .u32(1)
            .u32(flags >> 4)
            .u8(0x50)
            .u8(flags)
            .hex("2000 0000 0000")
            .zeros(length)
            .toArray();
    return Layers.toDevice(
        site,
        Layers.TCP,
        Layers.summed(
            Layers.pseudoHeader(site.ownIp(), site.deviceIp(), Layers.TCP, tcp.length), tcp, 16));
  }

  /** The first fragments of UDP datagrams whose rest never comes. */
  static List<byte[]> fragments(Site site, int size) {
    byte[] start =
        Octets.of("c549 0009 2000 0000").zeros(((size - BEFORE_IPV4_PAYLOAD) & ~7) - 8).toArray();
    return many(
        VARIANTS,
        i ->
            Layers.ipv4(
                site,
                site.ownIp(),
                site.deviceIp(),
                Layers.UDP,
                (size * 41 + i) << 16 | MORE_FRAGMENTS,
                start));
  }

  static byte[] discard(int size) {
    return filler(size - BEFORE_UDP_PAYLOAD);
  }

  /** One client's DHCPDISCOVER, so that a server on the link gives one address at most. */
  static byte[] dhcp(Site site) {
    byte[] discover =
        Octets.of("01 01 06 00 55414450 0000 8000")
            .zeros(16)
            .mac(Site.STRANGER)
            .zeros(202)
            .hex("63825363 350101 ff")
            .zeros(56)
            .toArray();
    return Layers.udp(site, 0, 68, BROADCAST, 67, discover);
  }

  /** Each has an id of its own, or it would pass for a retransmission. */
  static List<byte[]> dns() {
    return many(VARIANTS, id -> query(id, "uadpspec", "invalid"));
  }

  /** A question for an address, as DNS, LLMNR and mDNS put it. */
  private static byte[] query(int id, String... labels) {
    Octets query = new Octets().u16(id).hex("0000 0001 0000 0000 0000");
    for (String label : labels) {
      query.u8(label.length()).text(label);
    }
    return query.hex("00 0001 0001").toArray();
  }

  static List<byte[]> llmnr(Site site) {
    return many(VARIANTS, id -> Layers.udp(site, 0xe000_00fc, 5355, query(id, "uadpspec")));
  }

  static byte[] mdns(Site site) {
    return Layers.udp(site, site.ownIp(), 5353, 0xe000_00fb, 5353, query(0, "uadpspec", "local"));
  }

  static byte[] ssdp(Site site, int size) {
    String start =
        "M-SEARCH * HTTP/1.1\r\nHOST: 239.255.255.250:1900\r\nMAN: \"ssdp:discover\"\r\nMX: 1\r\n"
            + "ST: urn:uadpspec:device:none:1\r\nUSER-AGENT: ";
    String agent = "u".repeat(Math.max(1, size - BEFORE_UDP_PAYLOAD - start.length() - 4));
    return Layers.udp(site, 0xefff_fffa, 1900, (start + agent + "\r\n\r\n").getBytes(US_ASCII));
  }

  /** A general query from 0.0.0.0, which takes no part in the election of a querier. */
  static byte[] igmp(Site site) {
    return Layers.ipv4(
        site,
        0,
        0xe000_0001,
        2,
        0,
        Layers.summed(new Octets(), Octets.of("11 64 0000 00000000").toArray(), 2));
  }

  static byte[] mld(Site site) {
    return Layers.ipv6(
        site, 1, Layers.ICMPV6, true, Octets.of("82 00 0000 2710 0000").zeros(16).toArray(), 2);
  }

  static byte[] icmpv6(Site site, int size) {
    byte[] echo = Octets.of("80 00 0000 5541 0001").zeros(size - BEFORE_UDP6_PAYLOAD).toArray();
    return Layers.ipv6(site, 1, Layers.ICMPV6, false, echo, 2);
  }

  /** A Solicit with a client id and an elapsed time, which a user class fills up. */
  static byte[] dhcpv6(Site site, int size) {
    Octets solicit =
        Octets.of("01 554144 0001 000a 0003 0001").mac(Site.STRANGER).hex("0008 0002 0000");
    int room = size - BEFORE_UDP6_PAYLOAD - solicit.size() - 6;
    if (room > 0) {
      solicit.u16(15).u16(room + 2).u16(room).zeros(room);
    }
    return Layers.udp6(site, 0x1_0002, 546, 547, solicit.toArray());
  }

  /** Chassis, port and a lifetime of one second, which private TLVs fill up. */
  static byte[] lldp(int size) {
    Octets unit =
        Octets.of("0207 04").mac(Site.STRANGER).hex("0407 03").mac(Site.STRANGER).hex("0602 0001");
    for (int room = size - 16 - unit.size(); room >= 6; room = size - 16 - unit.size()) {
      int length = Math.min(511, room - 2);
      unit.u16(127 << 9 | length).hex("025541 01").zeros(length - 4);
    }
    return Layers.ethernet(new Address.Mac(0x0180_c200_000eL), Site.STRANGER, 0x88cc, unit.u16(0));
  }
}
