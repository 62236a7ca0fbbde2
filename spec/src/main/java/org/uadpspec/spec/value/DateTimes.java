package org.uadpspec.spec.value;

import java.time.Instant;

/** Converts between DateTime, in 100 ns ticks since 1601, and nanoseconds since 1970. */
public final class DateTimes {
  private static final long UNIX_EPOCH_TICKS = 116_444_736_000_000_000L;
  private static final long TICKS_PER_SECOND = 10_000_000;

  private DateTimes() {}

  public static long fromUnixNanos(long nanos) {
    return UNIX_EPOCH_TICKS + nanos / 100;
  }

  public static Instant toInstant(long ticks) {
    return Instant.ofEpochSecond(
        Math.floorDiv(ticks, TICKS_PER_SECOND) - UNIX_EPOCH_TICKS / TICKS_PER_SECOND,
        Math.floorMod(ticks, TICKS_PER_SECOND) * 100);
  }
}
