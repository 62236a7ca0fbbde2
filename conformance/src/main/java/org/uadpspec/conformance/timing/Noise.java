package org.uadpspec.conformance.timing;

import static org.uadpspec.conformance.profile.Durations.MILLISECOND;

import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketException;
import org.HdrHistogram.Histogram;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.Link;
import org.uadpspec.wire.link.LinkException;
import org.uadpspec.wire.link.Links;
import org.uadpspec.wire.link.NetworkUrl;

/**
 * What the tester's own imperfection amounts to.
 *
 * @param source who stamped the frames, in words
 * @param floor the nanoseconds below which a difference of times says nothing about the device
 * @param lateness of the tester's own wake-ups; empty for a capture
 * @param drops the frames that the tester or the capture lost
 */
record Noise(String source, long floor, Histogram lateness, long drops) {
  private static final int PROBES = 500;

  /** A device on the same machine may fare this many times worse than the tester. */
  private static final int BAD_LUCK = 5;

  /** How much the stamps of datagrams vary that this machine sends to itself over loopback. */
  static long measureFloor() {
    NetworkUrl self;
    try (DatagramSocket free = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      self = new NetworkUrl.Udp(free.getLocalAddress().getHostAddress(), free.getLocalPort());
    } catch (SocketException e) {
      throw new LinkException("cannot measure the noise floor on loopback: " + e.getMessage(), e);
    }
    Histogram delays = new Histogram(3);
    try (Link in = Links.open(self, null, null);
        Link out = Links.open(null, self, null)) {
      for (int i = 0; i < PROBES; i++) {
        long sent = out.send(new byte[1]).time();
        Datagram received = in.receive(sent + 10 * MILLISECOND);
        if (received != null) {
          delays.recordValue(Math.max(0, received.time() - sent));
        }
      }
    }
    return delays.getValueAtPercentile(95) - delays.getMinValue();
  }

  /** How many of the values are larger than {@code limit}. */
  static long countAbove(Histogram values, long limit) {
    return limit >= values.getMaxValue()
        ? 0
        : values.getTotalCount() - values.getCountBetweenValues(0, Math.max(0, limit));
  }

  /** Whether the machine was busy enough to delay this share of events by more than the limit. */
  boolean explains(long limit, double share) {
    long late = countAbove(lateness, limit / 2);
    return late > 0 && (double) late * BAD_LUCK >= share * (double) lateness.getTotalCount();
  }

  String describe() {
    if (lateness.getTotalCount() == 0) {
      return "the capture has a noise floor of %s, and dropped %d frames"
          .formatted(Durations.format(floor), drops);
    }
    return "the tester itself woke up to "
        + Durations.format(lateness.getMaxValue())
        + " late, and dropped "
        + drops
        + " frames";
  }
}
