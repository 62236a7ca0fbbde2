package org.uadpspec.wire.framing;

import static org.uadpspec.wire.framing.Headers.IPV4_LENGTH;
import static org.uadpspec.wire.framing.Headers.IPV6_FRAGMENT_LENGTH;
import static org.uadpspec.wire.framing.Headers.IPV6_LENGTH;
import static org.uadpspec.wire.framing.Headers.PROTOCOL_FRAGMENT;
import static org.uadpspec.wire.framing.Headers.PROTOCOL_UDP;
import static org.uadpspec.wire.framing.Headers.UDP_LENGTH;
import static org.uadpspec.wire.framing.Headers.i32;
import static org.uadpspec.wire.framing.Headers.u16;
import static org.uadpspec.wire.framing.Headers.u8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.framing.Artefacts.Kind;

/** Finds the UDP datagram in an IPv4 or IPv6 packet. */
final class IpDissector {
  private static final int HOP_BY_HOP = 0;
  private static final int ROUTING = 43;
  private static final int AUTHENTICATION = 51;
  private static final int DESTINATION_OPTIONS = 60;

  private final IpPayload ip = new IpPayload();
  private final Addresses addresses;
  private final Artefacts artefacts;
  private final Reassembler reassembler;

  IpDissector(Addresses addresses, Artefacts artefacts, Reassembler reassembler) {
    this.addresses = addresses;
    this.artefacts = artefacts;
    this.reassembler = reassembler;
  }

  @Nullable Datagram accept(Frame frame, int at, @Nullable Vlan vlan, int frameLength) {
    if (!artefacts.holds(frame, at + IPV4_LENGTH)) {
      return null;
    }
    ip.header = frame.data();
    ip.frameLength = frameLength;
    ip.sourceRouted = false;
    int version = u8(frame.data(), at) >> 4;
    boolean isUdp = version == 4 ? ipv4(frame, at) : version == 6 && ipv6(frame, at);
    return isUdp ? udp(frame, vlan) : null;
  }

  private boolean ipv4(Frame frame, int at) {
    byte[] data = frame.data();
    int headerLength = 4 * (u8(data, at) & 0xf);
    if (u8(data, at + 9) != PROTOCOL_UDP || !artefacts.holds(frame, at + headerLength)) {
      return false;
    }
    // With segmentation offload the length is left for the network card to fill in.
    int total = u16(data, at + 2) != 0 ? u16(data, at + 2) : frame.originalLength() - at;
    if (headerLength < IPV4_LENGTH || total < headerLength) {
      artefacts.count(Kind.BAD_LENGTH, frame.number());
      return false;
    }
    ip.sourceAt = at + 12;
    ip.addressLength = 4;
    ip.identification = u16(data, at + 4);
    ip.protocol = PROTOCOL_UDP;
    ip.point(data, at + headerLength, total - headerLength);
    int offset = 8 * (u16(data, at + 6) & 0x1fff);
    boolean last = (u16(data, at + 6) & 0x2000) == 0;
    return (offset == 0 && last) || reassembler.add(frame, ip, offset, last);
  }

  private boolean ipv6(Frame frame, int at) {
    byte[] data = frame.data();
    int start = at + IPV6_LENGTH;
    if (!artefacts.holds(frame, start)) {
      return false;
    }
    ip.sourceAt = at + 8;
    ip.addressLength = 16;
    ip.identification = -1;
    ip.protocol = u8(data, at + 6);
    ip.point(
        data, start, u16(data, at + 4) != 0 ? u16(data, at + 4) : frame.originalLength() - start);
    if (!skipExtensions(frame)) {
      return false;
    }
    if (ip.protocol == PROTOCOL_FRAGMENT && !(ipv6Fragment(frame) && skipExtensions(frame))) {
      return false;
    }
    return ip.protocol == PROTOCOL_UDP;
  }

  private boolean ipv6Fragment(Frame frame) {
    if (!holds(frame, IPV6_FRAGMENT_LENGTH)) {
      return false;
    }
    ip.protocol = u8(ip.bytes, ip.at);
    int offset = u16(ip.bytes, ip.at + 2) & ~7;
    boolean last = (u16(ip.bytes, ip.at + 2) & 1) == 0;
    // Without its top bit, so that it cannot be taken for "none".
    ip.identification = i32(ip.bytes, ip.at + 4) & Integer.MAX_VALUE;
    ip.skip(IPV6_FRAGMENT_LENGTH);
    return (ip.protocol == PROTOCOL_UDP || isExtension(ip.protocol))
        && ((offset == 0 && last) || reassembler.add(frame, ip, offset, last));
  }

  private boolean skipExtensions(Frame frame) {
    while (isExtension(ip.protocol)) {
      if (!holds(frame, 8)) {
        return false;
      }
      int units = u8(ip.bytes, ip.at + 1);
      int length = ip.protocol == AUTHENTICATION ? 4 * (units + 2) : 8 * (units + 1);
      if (!holds(frame, length)) {
        return false;
      }
      ip.sourceRouted |= ip.protocol == ROUTING && u8(ip.bytes, ip.at + 3) != 0;
      ip.protocol = u8(ip.bytes, ip.at);
      ip.skip(length);
    }
    return true;
  }

  private static boolean isExtension(int protocol) {
    return protocol == HOP_BY_HOP
        || protocol == ROUTING
        || protocol == AUTHENTICATION
        || protocol == DESTINATION_OPTIONS;
  }

  private @Nullable Datagram udp(Frame frame, @Nullable Vlan vlan) {
    if (!holds(frame, UDP_LENGTH)) {
      return null;
    }
    int length = u16(ip.bytes, ip.at + 4);
    if (length < UDP_LENGTH || length > ip.length) {
      artefacts.count(Kind.BAD_LENGTH, frame.number());
      return null;
    }
    int captured = Math.min(length, ip.captured);
    if (captured < length) {
      artefacts.count(Kind.PAYLOAD_CUT, frame.number());
    }
    switch (ip.udpChecksum()) {
      case UNFINISHED -> artefacts.count(Kind.CHECKSUM_UNFINISHED, frame.number());
      case WRONG -> artefacts.count(Kind.CHECKSUM_WRONG, frame.number());
      case RIGHT_OR_ABSENT -> {}
    }
    int size = ip.addressLength;
    return new Datagram(
        frame.number(),
        frame.time(),
        addresses.udp(ip.header, ip.sourceAt, size, u16(ip.bytes, ip.at)),
        addresses.udp(ip.header, ip.sourceAt + size, size, u16(ip.bytes, ip.at + 2)),
        Arrays.copyOfRange(ip.bytes, ip.at + UDP_LENGTH, ip.at + captured),
        length - captured,
        vlan,
        ip.frameLength,
        false,
        ip.identification,
        false);
  }

  /** Whether the payload begins with a whole header of this length. If not, notes why. */
  private boolean holds(Frame frame, int length) {
    if (ip.captured >= length) {
      return true;
    }
    artefacts.count(ip.length < length ? Kind.BAD_LENGTH : Kind.HEADERS_CUT, frame.number());
    return false;
  }
}
