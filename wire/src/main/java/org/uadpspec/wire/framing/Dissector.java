package org.uadpspec.wire.framing;

import static org.uadpspec.wire.framing.Headers.ETHERNET_LENGTH;
import static org.uadpspec.wire.framing.Headers.TAG_LENGTH;
import static org.uadpspec.wire.framing.Headers.TYPE_IPV4;
import static org.uadpspec.wire.framing.Headers.TYPE_IPV6;
import static org.uadpspec.wire.framing.Headers.TYPE_VLAN;
import static org.uadpspec.wire.framing.Headers.i32;
import static org.uadpspec.wire.framing.Headers.u16;
import static org.uadpspec.wire.framing.Headers.u8;

import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.capture.Frame;

/**
 * Turns the frames of one capture, in order, into UDP datagrams and the payloads of EtherType
 * 0xB62C. No frame makes it throw.
 */
public final class Dissector {
  private static final int LINK_NULL = 0;
  private static final int LINK_RAW_MOST_SYSTEMS = 12;
  private static final int LINK_RAW_OPENBSD = 14;
  private static final int LINK_RAW = 101;
  private static final int LINK_LOOP = 108;
  private static final int LINK_COOKED_V1 = 113;
  private static final int LINK_IPV4 = 228;
  private static final int LINK_IPV6 = 229;
  private static final int LINK_COOKED_V2 = 276;

  private static final int TYPE_SERVICE_VLAN = 0x88a8;
  private static final int TYPE_OLD_SERVICE_VLAN = 0x9100;
  private static final int ARPHRD_ETHER = 1;
  private static final int PACKET_BROADCAST = 1;
  private static final int FCS_LENGTH = 4;
  private static final int LONGEST_LENGTH = 1500;

  private final Artefacts artefacts = new Artefacts();
  private final Addresses addresses = new Addresses();
  private final Reassembler reassembler = new Reassembler(artefacts);
  private final IpDissector ip = new IpDissector(addresses, artefacts, reassembler);
  private final CRC32 crc = new CRC32();

  /** The datagram that this frame holds or completes, or null if there is none. */
  public @Nullable Datagram accept(Frame frame) {
    return switch (frame.linkType()) {
      case Frame.ETHERNET -> byEtherType(frame, 12, ETHERNET_LENGTH);
      case LINK_COOKED_V1 -> byEtherType(frame, 14, 16);
      case LINK_COOKED_V2 -> byEtherType(frame, 0, 20);
      case LINK_NULL, LINK_LOOP -> loopback(frame);
      case LINK_RAW, LINK_RAW_MOST_SYSTEMS, LINK_RAW_OPENBSD, LINK_IPV4, LINK_IPV6 ->
          ip.accept(frame, 0, null, 0);
      default -> {
        artefacts.unknownLink(frame.linkType(), frame.number());
        yield null;
      }
    };
  }

  /** What the frames so far have shown of the capture's own flaws, a line for each kind. */
  public List<String> notes() {
    Artefacts all = artefacts.copy();
    reassembler.countPending(all);
    return all.notes();
  }

  private @Nullable Datagram loopback(Frame frame) {
    if (!artefacts.holds(frame, 4)) {
      return null;
    }
    // The address family has the byte order and the numbering of the capturing machine.
    int family = i32(frame.data(), 0);
    return switch ((family & 0xffff) == 0 ? Integer.reverseBytes(family) : family) {
      // AF_INET, then AF_INET6 of Linux, Windows, NetBSD, Solaris, FreeBSD and macOS.
      case 2, 10, 23, 24, 26, 28, 30 -> ip.accept(frame, 4, null, 0);
      default -> null;
    };
  }

  private @Nullable Datagram byEtherType(Frame frame, int typeAt, int headerLength) {
    if (!artefacts.holds(frame, headerLength)) {
      return null;
    }
    byte[] data = frame.data();
    int type = u16(data, typeAt);
    int at = headerLength;
    Vlan vlan = null;
    while (type == TYPE_VLAN || type == TYPE_SERVICE_VLAN || type == TYPE_OLD_SERVICE_VLAN) {
      if (!artefacts.holds(frame, at + TAG_LENGTH)) {
        return null;
      }
      vlan = Vlan.ofTagControl(u16(data, at));
      type = u16(data, at + 2);
      at += TAG_LENGTH;
    }
    int frameLength = frame.originalLength() - headerLength + ETHERNET_LENGTH;
    return switch (type) {
      case TYPE_IPV4, TYPE_IPV6 -> ip.accept(frame, at, vlan, wasEthernet(frame) ? frameLength : 0);
      case Datagram.ETHER_TYPE -> raw(frame, at, vlan, frameLength);
      default ->
          isLengthWithoutLlc(frame, type, at)
              ? raw(frame, at, vlan, frameLength).withLengthField()
              : null;
    };
  }

  /** Real IEEE 802.3 frames go on with two equal LLC addresses; a faulty PubSub sender's do not. */
  private static boolean isLengthWithoutLlc(Frame frame, int type, int at) {
    byte[] data = frame.data();
    return frame.linkType() == Frame.ETHERNET
        && type <= LONGEST_LENGTH
        && data.length > at + 1
        && (data[at] & 0xfe) != (data[at + 1] & 0xfe);
  }

  private static boolean wasEthernet(Frame frame) {
    return frame.linkType() == Frame.ETHERNET
        || u16(frame.data(), frame.linkType() == LINK_COOKED_V1 ? 2 : 8) == ARPHRD_ETHER;
  }

  private Datagram raw(Frame frame, int at, @Nullable Vlan vlan, int frameLength) {
    byte[] data = frame.data();
    Address.Mac source;
    Address.Mac destination;
    int fcs = 0;
    if (frame.linkType() == Frame.ETHERNET) {
      destination = addresses.mac(data, 0);
      source = addresses.mac(data, 6);
      fcs = data.length >= at + FCS_LENGTH && endsWithFcs(data) ? FCS_LENGTH : 0;
    } else {
      // A cooked header keeps the source, and of the destination only its kind.
      boolean v1 = frame.linkType() == LINK_COOKED_V1;
      boolean broadcast = u8(data, v1 ? 1 : 10) == PACKET_BROADCAST;
      destination = broadcast ? Address.Mac.BROADCAST : Address.Mac.UNKNOWN;
      source = addresses.mac(data, v1 ? 6 : 12);
    }
    int missing = frame.originalLength() - data.length;
    if (missing > 0) {
      artefacts.count(Artefacts.Kind.PAYLOAD_CUT, frame.number());
    }
    return new Datagram(
        frame.number(),
        frame.time(),
        source,
        destination,
        Arrays.copyOfRange(data, at, data.length - fcs),
        missing,
        vlan,
        frameLength - fcs,
        Datagram.isMinimumSize(frameLength - fcs),
        -1,
        false);
  }

  /** Taps often keep the FCS without saying so, and no length field here would exclude it. */
  private boolean endsWithFcs(byte[] data) {
    int end = data.length - FCS_LENGTH;
    crc.reset();
    crc.update(data, 0, end);
    return (int) crc.getValue() == Integer.reverseBytes(i32(data, end));
  }
}
