package org.uadpspec.fuzz.session;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.wire.link.Clock;

/**
 * Sends no faster than the device reads. Where its socket can be seen, a burst follows as soon as
 * the last has been read; elsewhere the rate rises while markers come back promptly.
 */
final class Pacer {
  /** What the kernel charges for a small datagram. */
  private static final int OVERHEAD = 832;

  /** Within Linux's default receive buffer of 208 KiB. */
  private static final int LARGEST_BURST = 160 << 10;

  private static final long BURST_TIME = 100 * Durations.MILLISECOND;
  private static final long SHORTEST_NAP = 50 * Durations.MICROSECOND;
  private static final double FIRST_RATE = 500;
  private static final double LOWEST_RATE = 10;
  private static final double HIGHEST_RATE = 200_000;

  /** Lets time pass while the device is watched. */
  interface Waiter {
    /** False if there is no point in waiting on. */
    boolean listen(long nanos);
  }

  private final Clock clock;
  private final Waiter waiter;
  private final double limit;
  private @Nullable SocketGauge gauge;
  private int burst = 4 * OVERHEAD;
  private int largestBurst = LARGEST_BURST;
  private int unread;
  private long drops;
  private boolean lost;
  private double rate = FIRST_RATE;
  private double ceiling = HIGHEST_RATE;
  private boolean heldBack;
  private long due;

  /** {@code limit} is in messages a second. */
  Pacer(Clock clock, @Nullable SocketGauge gauge, double limit, Waiter waiter) {
    this.clock = clock;
    this.gauge = gauge;
    this.limit = limit;
    this.waiter = waiter;
  }

  /** Gives up on a gauge that cannot see the socket of a device that works. */
  void calibrate() {
    if (gauge != null && gauge.read() == null) {
      gauge = null;
    }
  }

  boolean seesSocket() {
    return gauge != null;
  }

  /** False if it can be seen that nothing listens yet. */
  boolean isBound() {
    return gauge == null || gauge.read() != null;
  }

  void deviceStarted() {
    SocketGauge.Level level = gauge == null ? null : gauge.read();
    drops = level == null ? 0 : level.drops();
    unread = 0;
    lost = false;
  }

  /** Waits until a message of this length is due; false if the device has stopped reading. */
  boolean admit(int length, long patience) {
    int cost = OVERHEAD + (length > 192 ? 2 * length : 0);
    if (gauge != null && unread > 0 && unread + cost > burst && !drain(patience, true)) {
      return false;
    }
    unread += cost;
    double allowed = gauge == null ? Math.min(rate, limit) : limit;
    if (allowed < Double.POSITIVE_INFINITY) {
      long now = clock.now();
      due = Math.max(due, now - Durations.MILLISECOND) + (long) (Durations.SECOND / allowed);
      if (due > now + Durations.MILLISECOND) {
        heldBack = true;
        waiter.listen(due - now);
      }
    }
    return true;
  }

  /** Waits until the device has read all; false if it reads nothing for {@code patience}. */
  boolean drain(long patience) {
    return drain(patience, false);
  }

  private boolean drain(long patience, boolean full) {
    long start = clock.now();
    long progress = start;
    long least = Long.MAX_VALUE;
    while (gauge != null && waiter.listen(0)) {
      SocketGauge.Level level = gauge.read();
      long now = clock.now();
      if (level == null || level.queued() == 0) {
        adapt(level, now - start, full);
        break;
      }
      if (level.queued() < least) {
        least = level.queued();
        progress = now;
      } else if (now - progress > patience) {
        return false;
      }
      // Not the link's own wait, which spins and would take a core from the device.
      LockSupport.parkNanos(
          Math.min(Math.max(SHORTEST_NAP, (now - start) / 2), Durations.MILLISECOND));
    }
    unread = 0;
    return true;
  }

  private void adapt(SocketGauge.@Nullable Level level, long took, boolean full) {
    if (level != null && level.drops() > drops) {
      drops = level.drops();
      lost = true;
      largestBurst = Math.max(OVERHEAD, Math.min(largestBurst, burst) * 2 / 3);
    }
    int next = took > 2 * BURST_TIME ? burst / 2 : full && took < BURST_TIME ? 2 * burst : burst;
    burst = Math.max(OVERHEAD, Math.min(next, largestBurst));
  }

  /** A marker came back: at once, or late or only when it was sent again. */
  void answered(boolean promptly) {
    if (gauge == null && heldBack) {
      if (!promptly) {
        ceiling = rate * 0.7;
        lost = rate > LOWEST_RATE;
      }
      ceiling = Math.min(HIGHEST_RATE, ceiling * 1.02);
      rate = Math.max(LOWEST_RATE, promptly ? Math.min(rate * 1.5, ceiling) : rate / 2);
    }
    heldBack = false;
  }

  /** Whether messages may have been lost since this was last asked. */
  boolean takeLoss() {
    boolean was = lost;
    lost = false;
    return was;
  }
}
