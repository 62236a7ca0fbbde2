package org.uadpspec.conformance.monitoring;

/** Follows the instants at which a device publishes, so that the tester can send in between. */
final class PhaseLock {
  private static final int STEADY = 3;

  private final long interval;
  private long anchor;
  private int regular = -1;
  private int irregular;

  PhaseLock(long interval) {
    this.interval = interval;
  }

  /** Takes the time of a message, and tells whether it was in step. */
  boolean observe(long time) {
    long error = Math.floorMod(time - anchor + interval / 2, interval) - interval / 2;
    boolean inStep = regular >= 0 && Math.abs(error) <= interval / 5;
    irregular = inStep ? 0 : irregular + 1;
    if (inStep) {
      regular++;
      // Half the error: enough to follow a drift, and too little to follow one late message.
      anchor = time - error / 2;
    } else if (!isSteady() || irregular == STEADY) {
      anchor = time;
      regular = isSteady() ? regular : 0;
    }
    return inStep;
  }

  boolean isSteady() {
    return regular >= STEADY;
  }

  /**
   * The instant at this share of the device's cycle that comes about one cycle after {@code last}.
   */
  long next(long last, double phase) {
    long earliest = last + interval / 2;
    return earliest
        + Math.floorMod(anchor + (long) (phase * (double) interval) - earliest, interval);
  }
}
