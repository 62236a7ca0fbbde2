package org.uadpspec.conformance.timing;

/**
 * Fits one period to the times of many cycles by least squares. A stall begins a new run, with a
 * phase of its own, so that it does not count as drift.
 */
final class PeriodFit {
  private double count;
  private double meanCycle;
  private double meanOffset;
  private double cycle;
  private double offset;
  private double xx;
  private double xy;
  private double yy;
  private long freedom = -1;

  /** Adds a point {@code cycles} on, and {@code excess} later than that many typical periods. */
  void add(long cycles, long excess) {
    if (count == 0) {
      count = 1;
    }
    cycle += (double) cycles;
    offset += (double) excess;
    count++;
    freedom++;
    double dx = cycle - meanCycle;
    double dy = offset - meanOffset;
    meanCycle += dx / count;
    meanOffset += dy / count;
    xx += dx * (cycle - meanCycle);
    xy += dx * (offset - meanOffset);
    yy += dy * (offset - meanOffset);
  }

  void endRun() {
    count = 0;
    meanCycle = 0;
    meanOffset = 0;
    cycle = 0;
    offset = 0;
  }

  /** By how much the period is longer than the typical one. */
  double excess() {
    return xx == 0 ? 0 : xy / xx;
  }

  /** Three standard errors of {@link #excess}. */
  double uncertainty() {
    return freedom < 1
        ? Double.POSITIVE_INFINITY
        : 3 * Math.sqrt(Math.max(0, yy - xy * excess()) / (double) freedom / xx);
  }
}
