package org.uadpspec.conformance.netload;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.Link;
import org.uadpspec.wire.link.LinkException;
import org.uadpspec.wire.link.Links;
import org.uadpspec.wire.link.NetworkUrl;
import org.uadpspec.wire.link.Nic;

/** Sends small frames into one port of a device, for a station behind its other port. */
final class Forwarding implements AutoCloseable {
  /** UADPVersion 15, so that no reader takes it. */
  private static final byte[] PROBE =
      Arrays.copyOf("\017uadpspec forwarding".getBytes(US_ASCII), 46);

  private final Link into;
  private final Link behind;
  private long due = Long.MIN_VALUE;

  Forwarding(Link into, Link behind) {
    this.into = into;
    this.behind = behind;
  }

  static Forwarding between(Nic first, Nic second) {
    NetworkUrl station = new NetworkUrl.Ethernet(second.mac(), null);
    Link behind = Links.open(station, null, second.name());
    try {
      return new Forwarding(Links.open(null, station, first.name()), behind);
    } catch (LinkException e) {
      behind.close();
      throw e;
    }
  }

  /** Sends a frame if one is due, and tells the vital sign of those that came through. */
  void poll(Vital vital) {
    long now = into.clock().now();
    if (now >= due) {
      into.send(PROBE);
      // Twice a cycle, since this is polled and may come a little late.
      due = now + vital.cycle() / 2;
    }
    Datagram frame = behind.receive(now);
    while (frame != null) {
      if (Arrays.equals(frame.payload(), PROBE)) {
        vital.beat(frame.time(), 0);
      }
      // Load that is forwarded too never leaves the link empty, and the caller has a cycle to keep.
      frame = frame.time() > now ? null : behind.receive(now);
    }
  }

  @Override
  public void close() {
    into.close();
    behind.close();
  }
}
