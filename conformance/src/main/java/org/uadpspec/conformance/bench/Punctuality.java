package org.uadpspec.conformance.bench;

import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;

/**
 * How well the tester keeps time: its worst delay in a case, and its late wakes over a whole run.
 */
final class Punctuality {
  private static final long LATE = 2 * Durations.MILLISECOND;

  /** Well below the quarter of its cycles that a publisher may miss, as each miss spoils two. */
  private static final int BUSY_PERCENT = 5;

  private long wakes;
  private long late;
  private long lastTick;
  private long lateness;

  /** A case begins, and owes nothing to earlier delays. */
  void begin(long now) {
    lateness = 0;
    lastTick = now;
  }

  /** The time since the last wait went to starting or stopping the device, and is no delay. */
  void resume(long now) {
    lastTick = now;
  }

  /** The longest that the tester has not been listening since {@link #begin}. */
  long lateness(long now) {
    return Math.max(lateness, now - lastTick);
  }

  /** Notes a wait from {@code start} to {@code until}; an arrival makes it {@code due} sooner. */
  void woke(long start, long until, long due, long now) {
    lateness = Math.max(lateness, Math.max(now - Math.max(until, start), start - lastTick));
    lastTick = now;
    if (due > start) {
      wakes++;
      late += now - due > LATE ? 1 : 0;
    }
  }

  /** How the machine was too busy for any process to keep time; null if it was not. */
  @Nullable String overload() {
    return late == 0 || 100 * late < BUSY_PERCENT * wakes
        ? null
        : "the tester woke more than %s late from %d of %d waits"
            .formatted(Durations.format(LATE), late, wakes);
  }
}
