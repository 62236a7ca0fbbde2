package org.uadpspec.wire.framing;

import static org.uadpspec.wire.framing.Headers.ETHERNET_LENGTH;
import static org.uadpspec.wire.framing.Headers.IPV4_LENGTH;
import static org.uadpspec.wire.framing.Headers.IPV6_FRAGMENT_LENGTH;
import static org.uadpspec.wire.framing.Headers.IPV6_LENGTH;
import static org.uadpspec.wire.framing.Headers.MIN_FRAME_LENGTH;
import static org.uadpspec.wire.framing.Headers.PROTOCOL_FRAGMENT;
import static org.uadpspec.wire.framing.Headers.PROTOCOL_UDP;
import static org.uadpspec.wire.framing.Headers.TAG_LENGTH;
import static org.uadpspec.wire.framing.Headers.TYPE_IPV4;
import static org.uadpspec.wire.framing.Headers.TYPE_IPV6;
import static org.uadpspec.wire.framing.Headers.TYPE_VLAN;
import static org.uadpspec.wire.framing.Headers.UDP_LENGTH;
import static org.uadpspec.wire.framing.Headers.fold;
import static org.uadpspec.wire.framing.Headers.i32;
import static org.uadpspec.wire.framing.Headers.sum;

import java.net.Inet4Address;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a datagram in Ethernet frames. A UDP datagram knows no MAC addresses, so a unicast host
 * gets a locally administered one made from its IP address. One without an IP identification gets
 * its frame number, so that a repeat does not look like a mirror port's copy.
 */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is allocated for its array.
public final class FrameBuilder {
  private static final byte HOP_LIMIT = 64;

  private final @Nullable Vlan vlan;
  private final boolean ipv4;
  private final byte[] source;
  private final byte[] destination;
  private final int identification;
  private final byte[] udp;

  /** One frame, however long. A raw payload goes as it is: {@link Datagram#ofEthernet} pads. */
  public static byte[] frame(Datagram datagram) {
    return frames(datagram, Integer.MAX_VALUE).get(0);
  }

  /** The frames of a link that carries IP packets of up to {@code mtu} bytes. */
  public static List<byte[]> frames(Datagram datagram, int mtu) {
    if (datagram.source() instanceof Address.Udp from
        && datagram.destination() instanceof Address.Udp to) {
      return new FrameBuilder(datagram, from, to).fragments(mtu);
    }
    if (datagram.source() instanceof Address.Mac from
        && datagram.destination() instanceof Address.Mac to) {
      byte[] payload = datagram.payload();
      ByteBuffer frame =
          ethernet(
              from,
              to,
              datagram.vlan(),
              datagram.lengthField() ? payload.length : Datagram.ETHER_TYPE,
              payload.length,
              0);
      return List.of(frame.put(payload).array());
    }
    throw new IllegalArgumentException("a UDP and an Ethernet address do not mix: " + datagram);
  }

  private FrameBuilder(Datagram datagram, Address.Udp from, Address.Udp to) {
    vlan = datagram.vlan();
    ipv4 = from.host() instanceof Inet4Address && to.host() instanceof Inet4Address;
    source = ipAddress(from);
    destination = ipAddress(to);
    identification =
        datagram.ipIdentification() >= 0 ? datagram.ipIdentification() : (int) datagram.frame();
    int length = UDP_LENGTH + datagram.payload().length;
    if (length + (ipv4 ? IPV4_LENGTH : 0) > 0xffff) {
      throw new IllegalArgumentException("too long for UDP: " + datagram);
    }
    ByteBuffer buffer = ByteBuffer.allocate(length);
    buffer.putShort((short) from.port()).putShort((short) to.port()).putShort((short) length);
    udp = buffer.putShort((short) 0).put(datagram.payload()).array();
    long addresses = sum(source, 0, source.length) + sum(destination, 0, destination.length);
    int total = fold(addresses + PROTOCOL_UDP + length + sum(udp, 0, length));
    // A checksum of 0 would mean "none".
    buffer.putShort(6, (short) (total == 0xffff ? total : ~total));
  }

  /** Where only one end is IPv6, the other takes its IPv4-mapped form. */
  private byte[] ipAddress(Address.Udp address) {
    byte[] bytes = address.host().getAddress();
    return ipv4 || bytes.length == 16
        ? bytes
        : ByteBuffer.allocate(16).putLong(0).putInt(0xffff).put(bytes).array();
  }

  private List<byte[]> fragments(int mtu) {
    if (udp.length <= mtu - (ipv4 ? IPV4_LENGTH : IPV6_LENGTH)) {
      return List.of(packet(0, udp.length));
    }
    int step = (mtu - (ipv4 ? IPV4_LENGTH : IPV6_LENGTH + IPV6_FRAGMENT_LENGTH)) & ~7;
    if (step <= 0) {
      throw new IllegalArgumentException("an MTU of " + mtu + " leaves no room for a fragment");
    }
    List<byte[]> frames = new ArrayList<>();
    for (int offset = 0; offset < udp.length; offset += step) {
      frames.add(packet(offset, Math.min(step, udp.length - offset)));
    }
    return frames;
  }

  private byte[] packet(int offset, int length) {
    ByteBuffer frame = ipv4 ? ipv4Header(offset, length) : ipv6Header(offset, length);
    return frame.put(udp, offset, length).array();
  }

  private ByteBuffer ipv4Header(int offset, int length) {
    ByteBuffer frame = ipFrame(TYPE_IPV4, IPV4_LENGTH + length);
    int start = frame.position();
    int more = offset + length < udp.length ? 0x2000 : 0;
    frame.putShort((short) 0x4500).putShort((short) (IPV4_LENGTH + length));
    frame.putShort((short) identification).putShort((short) (more | (offset / 8)));
    frame.put(HOP_LIMIT).put((byte) PROTOCOL_UDP).putShort((short) 0).put(source).put(destination);
    return frame.putShort(start + 10, (short) ~fold(sum(frame.array(), start, IPV4_LENGTH)));
  }

  private ByteBuffer ipv6Header(int offset, int length) {
    boolean whole = length == udp.length;
    int payloadLength = whole ? length : IPV6_FRAGMENT_LENGTH + length;
    ByteBuffer frame = ipFrame(TYPE_IPV6, IPV6_LENGTH + payloadLength);
    frame.putInt(0x6000_0000).putShort((short) payloadLength);
    frame.put((byte) (whole ? PROTOCOL_UDP : PROTOCOL_FRAGMENT)).put(HOP_LIMIT);
    frame.put(source).put(destination);
    if (!whole) {
      int more = offset + length < udp.length ? 1 : 0;
      frame.put((byte) PROTOCOL_UDP).put((byte) 0).putShort((short) (offset | more));
      frame.putInt(identification);
    }
    return frame;
  }

  private ByteBuffer ipFrame(int type, int length) {
    return ethernet(macOf(source), macOf(destination), vlan, type, length, MIN_FRAME_LENGTH);
  }

  private Address.Mac macOf(byte[] ip) {
    long low = Integer.toUnsignedLong(i32(ip, ip.length - 4));
    if (ipv4 && low == 0xffff_ffffL) {
      return Address.Mac.BROADCAST;
    }
    if (ipv4 && low >> 28 == 0xe) {
      return new Address.Mac(0x0100_5e00_0000L | (low & 0x7f_ffff));
    }
    return new Address.Mac((!ipv4 && ip[0] == -1 ? 0x3333_0000_0000L : 0x0200_0000_0000L) | low);
  }

  private static ByteBuffer ethernet(
      Address.Mac from, Address.Mac to, @Nullable Vlan vlan, int type, int length, int padTo) {
    int header = ETHERNET_LENGTH + (vlan == null ? 0 : TAG_LENGTH);
    ByteBuffer frame = ByteBuffer.allocate(Math.max(padTo, header + length));
    frame.put(to.bytes()).put(from.bytes());
    if (vlan != null) {
      frame.putShort((short) TYPE_VLAN).putShort((short) vlan.tagControl());
    }
    return frame.putShort((short) type);
  }
}
