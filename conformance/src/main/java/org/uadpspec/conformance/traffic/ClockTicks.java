package org.uadpspec.conformance.traffic;

import org.uadpspec.conformance.profile.Durations;

/** Tells from the gaps between frames whether the capture's clock moves in coarse steps. */
public final class ClockTicks {
  /** The steps of the coarse clocks that operating systems have, the longest first. */
  private static final long[] TICKS = {
    Durations.SECOND,
    15_625 * Durations.MICROSECOND,
    10 * Durations.MILLISECOND,
    4 * Durations.MILLISECOND,
    Durations.MILLISECOND
  };

  /** Bit i is set while every gap is a multiple of {@code TICKS[i]}. */
  private int fitting = (1 << TICKS.length) - 1;

  private long lastGap = -1;
  private boolean varied;

  public void add(long gap) {
    for (int i = 0; gap != lastGap && fitting >> i != 0; i++) {
      fitting &= gap % TICKS[i] == 0 ? -1 : ~(1 << i);
    }
    varied |= gap == 0 || (lastGap >= 0 && gap != lastGap);
    lastGap = gap;
  }

  /** The step; 0 if there is none. Gaps that are all the same are rather exact than coarse. */
  public long tick() {
    return fitting == 0 || !varied ? 0 : TICKS[Integer.numberOfTrailingZeros(fitting)];
  }
}
