package org.uadpspec.conformance.replay;

import org.uadpspec.wire.link.Clock;
import org.uadpspec.wire.link.Link;
import org.uadpspec.wire.link.NetworkUrl;

/** Where a replay goes. */
public interface ReplayTarget {
  Clock clock();

  /** Sends the message of a captured frame, and returns the time. */
  long send(byte[] payload, long frame);

  /** Sends a whole Ethernet frame, and returns the time. */
  long sendFrame(byte[] frame);

  /** Returns once {@code time} has come, or early if the thread is interrupted. */
  void waitUntil(long time);

  /** How many sends are known to have met a closed port. */
  long refused();

  /** Whether the device is known to have ended, so that there is no point in going on. */
  default boolean isGone() {
    return false;
  }

  /** Sends on a link. What arrives there is left for its owner to read. */
  static ReplayTarget of(Link link) {
    return new LinkTarget(link, null);
  }

  /** Sends on a link, and gives whole frames the address and tag of {@code destination}. */
  static ReplayTarget of(Link link, NetworkUrl.Ethernet destination) {
    return new LinkTarget(link, destination);
  }
}
