package org.uadpspec.conformance.replay;

/** When each message is due. Every time counts from one start, so that no error adds up. */
public sealed interface Tempo {
  Tempo ORIGINAL = new Scaled(1);

  /** The furthest that a schedule reaches: about a century. */
  double HORIZON = 3e18;

  /** The nanoseconds from the start, for the message that has {@code index} others before it. */
  long due(long captureOffset, long index);

  /** The capture's gaps, divided by {@code speed}. */
  record Scaled(double speed) implements Tempo {
    @Override
    public long due(long captureOffset, long index) {
      return speed == 1 ? captureOffset : (long) Math.min(HORIZON, (double) captureOffset / speed);
    }
  }

  /** Even gaps. */
  record Rate(double perSecond) implements Tempo {
    @Override
    public long due(long captureOffset, long index) {
      return (long) Math.min(HORIZON, (double) index * 1e9 / perSecond);
    }
  }

  /** No gaps, and so no schedule to be late for. */
  record TopSpeed() implements Tempo {
    @Override
    public long due(long captureOffset, long index) {
      return 0;
    }
  }
}
