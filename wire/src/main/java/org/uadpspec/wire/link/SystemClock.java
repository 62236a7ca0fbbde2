package org.uadpspec.wire.link;

import java.time.Instant;
import java.util.concurrent.locks.LockSupport;

/** The monotonic clock, anchored to the epoch. */
final class SystemClock implements Clock {
  /** A sleeping thread wakes about this late (Linux adds 50 µs of slack), so the rest is spun. */
  static final long SPIN_NANOS = 80_000;

  private static final long MIN_STEP_NANOS = 20_000;

  static final SystemClock INSTANCE = new SystemClock();

  private final long anchor = timeOfDayOffset();

  /** How far the time of day has been stepped since the anchor was taken. */
  private volatile long stepped;

  private SystemClock() {}

  @Override
  public long now() {
    return System.nanoTime() + anchor;
  }

  @Override
  public void sleepUntil(long time) {
    for (long now = now(); now < time && !Thread.currentThread().isInterrupted(); now = now()) {
      if (time - now > SPIN_NANOS) {
        LockSupport.parkNanos(time - now - SPIN_NANOS);
      } else {
        Thread.onSpinWait();
      }
    }
  }

  /** Moves a fresh stamp of the kernel's, which is a time of day, onto this clock. */
  long fromTimeOfDay(long stamp) {
    // Both clocks are slewed alike, so they part only when the time of day is stepped.
    if (Math.abs(timeOfDay() - now() - stepped) > MIN_STEP_NANOS) {
      long measured = timeOfDayOffset() - anchor;
      if (Math.abs(measured - stepped) > MIN_STEP_NANOS) {
        stepped = measured;
      }
    }
    return Math.min(stamp - stepped, now());
  }

  /** The best of several readings, since the thread may lose its core within any one of them. */
  private static long timeOfDayOffset() {
    long narrowest = Long.MAX_VALUE;
    long offset = 0;
    for (int i = 0; i < 16; i++) {
      long before = System.nanoTime();
      long timeOfDay = timeOfDay();
      long width = System.nanoTime() - before;
      if (width < narrowest) {
        narrowest = width;
        offset = timeOfDay - before - width / 2;
      }
    }
    return offset;
  }

  private static long timeOfDay() {
    return nanos(Instant.now());
  }

  static long nanos(Instant time) {
    return time.getEpochSecond() * 1_000_000_000L + time.getNano();
  }
}
