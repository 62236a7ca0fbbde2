package org.uadpspec.wire.framing;

import static org.uadpspec.wire.framing.Headers.PROTOCOL_UDP;
import static org.uadpspec.wire.framing.Headers.fold;
import static org.uadpspec.wire.framing.Headers.sum;
import static org.uadpspec.wire.framing.Headers.u16;

/** What an IP packet carries and where its addresses stand. One is reused for every frame. */
final class IpPayload {
  enum Checksum {
    RIGHT_OR_ABSENT,
    UNFINISHED,
    WRONG
  }

  /** The frame that holds the source address, and the destination right after it. */
  byte[] header = {};

  int sourceAt;
  int addressLength;
  int identification;
  int protocol;

  /** Whether the packet has yet to reach the destination that its checksum covers. */
  boolean sourceRouted;

  byte[] bytes = {};
  int at;

  /** As the headers state it. */
  int length;

  /** How much of that length is in {@link #bytes}. */
  int captured;

  int frameLength;

  void point(byte[] array, int offset, int statedLength) {
    bytes = array;
    at = offset;
    length = statedLength;
    captured = Math.min(statedLength, array.length - offset);
  }

  void skip(int count) {
    at += count;
    length -= count;
    captured -= count;
  }

  /** Checks a UDP datagram as far as it can be checked. */
  Checksum udpChecksum() {
    if (protocol != PROTOCOL_UDP || captured < Headers.UDP_LENGTH || sourceRouted) {
      return Checksum.RIGHT_OR_ABSENT;
    }
    int udpLength = u16(bytes, at + 4);
    int stated = u16(bytes, at + 6);
    if (stated == 0 || udpLength > captured || udpLength < Headers.UDP_LENGTH) {
      return Checksum.RIGHT_OR_ABSENT;
    }
    long pseudoHeader = sum(header, sourceAt, 2 * addressLength) + PROTOCOL_UDP;
    if (fold(pseudoHeader + udpLength + sum(bytes, at, udpLength)) == 0xffff) {
      return Checksum.RIGHT_OR_ABSENT;
    }
    // With offload the stack sums the pseudo-header alone, some stacks without its length.
    boolean unfinished = stated == fold(pseudoHeader + udpLength) || stated == fold(pseudoHeader);
    return unfinished ? Checksum.UNFINISHED : Checksum.WRONG;
  }
}
