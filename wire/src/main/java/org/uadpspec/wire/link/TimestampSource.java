package org.uadpspec.wire.link;

/** Where the time of a received datagram comes from. */
public enum TimestampSource {
  /** The kernel, on arrival: the tester's own lateness does not show in it. */
  KERNEL,
  /** The tester, when it got round to reading: its own lateness looks like the sender's. */
  APPLICATION,
  /** A virtual clock, which is exact. */
  SIMULATED
}
