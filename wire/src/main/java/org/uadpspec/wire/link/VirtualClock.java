package org.uadpspec.wire.link;

/** A clock that moves only when somebody sleeps on it. */
public final class VirtualClock implements Clock {
  /** Where virtual time starts unless told otherwise: 2025-01-01T00:00:00Z. */
  public static final long START = 1_735_689_600_000_000_000L;

  private long now;

  public VirtualClock() {
    this(START);
  }

  public VirtualClock(long start) {
    now = start;
  }

  @Override
  public long now() {
    return now;
  }

  @Override
  public void sleepUntil(long time) {
    now = Math.max(now, time);
  }
}
