package org.uadpspec.wire.framing;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.uadpspec.wire.capture.Frame;

/**
 * Joins IP fragments. It would rather lose a datagram than join the halves of two, since that would
 * put bytes that a device never sent into its mouth.
 */
final class Reassembler {
  static final int MAX_PENDING = 256;
  static final long MAX_AGE_NANOS = 5_000_000_000L;

  /** In fragments. A fast sender uses all its 65,536 identifications well within the age limit. */
  static final int MAX_DISTANCE = 4096;

  private record Key(ByteBuffer addresses, int identification) {}

  private final Map<Key, Reassembly> pending = new LinkedHashMap<>();
  private final Artefacts artefacts;
  private long serial;

  Reassembler(Artefacts artefacts) {
    this.artefacts = artefacts;
  }

  /** Takes a fragment. If that completes a datagram, points {@code ip} at it and returns true. */
  boolean add(Frame frame, IpPayload ip, int offset, boolean last) {
    if (offset + ip.length > 0xffff) {
      artefacts.count(Artefacts.Kind.BAD_LENGTH, frame.number());
      return false;
    }
    serial++;
    byte[] addresses =
        Arrays.copyOfRange(ip.header, ip.sourceAt, ip.sourceAt + 2 * ip.addressLength);
    Key key = new Key(ByteBuffer.wrap(addresses), ip.identification);
    Reassembly parts = pending.get(key);
    if (parts == null || isStale(parts, frame) || !parts.fits(ip, offset, last)) {
      parts = startAnew(key, frame);
    }
    parts.add(ip, offset, last);
    if (!parts.isComplete()) {
      return false;
    }
    IpPayload whole = new IpPayload();
    whole.header = ip.header;
    whole.sourceAt = ip.sourceAt;
    whole.addressLength = ip.addressLength;
    whole.sourceRouted = ip.sourceRouted;
    parts.showIn(whole);
    if (offset == 0 && whole.udpChecksum() == IpPayload.Checksum.WRONG) {
      // A head has met the tail of an earlier datagram, whose own head the capture lost.
      startAnew(key, frame).add(ip, offset, last);
      return false;
    }
    parts.showIn(ip);
    parts.markDelivered();
    return true;
  }

  private boolean isStale(Reassembly parts, Frame frame) {
    boolean timed = frame.time() != Frame.NO_TIME && parts.firstTime != Frame.NO_TIME;
    return serial - parts.firstSerial > MAX_DISTANCE
        || (timed && Math.abs(frame.time() - parts.firstTime) > MAX_AGE_NANOS);
  }

  private Reassembly startAnew(Key key, Frame frame) {
    Reassembly old = pending.remove(key);
    if (old == null && pending.size() == MAX_PENDING) {
      old = pending.remove(pending.keySet().iterator().next());
    }
    if (old != null) {
      countIfIncomplete(old, artefacts);
    }
    Reassembly parts = new Reassembly(frame.number(), frame.time(), serial);
    pending.put(key, parts);
    return parts;
  }

  /** Counts the datagrams that still wait for a fragment. */
  void countPending(Artefacts into) {
    pending.values().forEach(parts -> countIfIncomplete(parts, into));
  }

  private static void countIfIncomplete(Reassembly parts, Artefacts into) {
    if (!parts.wasDelivered()) {
      into.count(Artefacts.Kind.INCOMPLETE, parts.firstFrame);
    }
  }
}
