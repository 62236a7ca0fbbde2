package org.uadpspec.conformance.rules;

import static org.uadpspec.conformance.profile.Durations.MICROSECOND;
import static org.uadpspec.conformance.profile.Durations.MILLISECOND;

import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Timing;
import org.uadpspec.conformance.traffic.ClockTicks;

/** Signs that the times of a stream's cycles are the capture's doing rather than the device's. */
final class Blur {

  /** How long a capturing machine is taken to hold frames back, unless it shows more. */
  private static final long BATCH = 50 * MILLISECOND;

  private final long interval;

  /** Frames this close were stamped together. */
  private final long together;

  private final ClockTicks ticks = new ClockTicks();

  private long gaps;
  private long lastGap = -1;

  private long longest;
  private long secondLongest;
  private long close;
  private long bunches;
  private long halves;
  private long copyDelay = -1;
  private boolean anyAlike;

  Blur(long interval, Timing timing) {
    this.interval = interval;
    this.together =
        interval <= 2 * timing.jitter() ? interval / 2 : Math.min(interval / 4, 100 * MICROSECOND);
  }

  void add(long gap, ObservedMessage seen) {
    ticks.add(gap);
    secondLongest = Math.max(secondLongest, Math.min(longest, gap));
    longest = Math.max(longest, gap);
    if (gap < together) {
      close++;
      bunches += lastGap >= together ? 1 : 0;
    }
    halves += 5 * gap < 3 * interval ? 1 : 0;
    gaps++;
    lastGap = gap;
    copyDelay = seen.copyDelay();
    anyAlike |= seen.mayBeCopy();
  }

  private long tick() {
    return ticks.tick();
  }

  /** Whether frames come in bunches time and again, as when they are stamped in batches. */
  boolean isBunched() {
    return 2 * close >= gaps || (bunches >= 2 && 20 * close >= gaps);
  }

  /** By how much one time may be late: a tick, a batch, or a copy that stands in for a loss. */
  long width() {
    long batch = !isBunched() ? 0 : bunches < 2 ? Math.max(BATCH, longest) : secondLongest;
    return Math.max(tick(), batch) + Math.max(0, copyDelay);
  }

  boolean explains(long error, long slack) {
    return error <= tick() + (copyDelay > 0 ? copyDelay + slack : 0);
  }

  boolean isOnlyTicksThatFit() {
    return tick() > 0 && interval % tick() == 0 && copyDelay <= 0;
  }

  /** Whether copies and the messages of new cycles have the same bytes, and may have been mixed. */
  boolean mayMistakeCopies() {
    return anyAlike && (copyDelay >= 0 || 20 * halves >= gaps);
  }

  String advice() {
    if (mayMistakeCopies()) {
      return "Without a SequenceNumber, a copy cannot be told from the next cycle's message";
    }
    if (tick() > 0) {
      return "The capture's clock moves in steps of " + Durations.format(tick());
    }
    return isBunched()
        ? "Frames come in bunches, which the capturing machine may have made"
        : "Where a message was lost, its later copy was timed";
  }
}
