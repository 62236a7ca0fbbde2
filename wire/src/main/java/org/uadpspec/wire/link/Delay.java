package org.uadpspec.wire.link;

import java.util.SplittableRandom;

/** How long something takes in a simulation, drawn anew each time. */
@FunctionalInterface
public interface Delay {
  Delay NONE = fixed(0);

  /** In nanoseconds, never negative. */
  long draw(SplittableRandom random);

  static Delay fixed(long nanos) {
    return between(nanos, nanos);
  }

  /** Evenly spread, both ends included. */
  static Delay between(long minNanos, long maxNanos) {
    if (minNanos < 0 || maxNanos < minNanos) {
      throw new IllegalArgumentException("no delay lies between " + minNanos + " and " + maxNanos);
    }
    return random -> minNanos == maxNanos ? minNanos : random.nextLong(minNanos, maxNanos + 1);
  }

  /** This delay, except that now and then it is {@code stall}. */
  default Delay orWith(double probability, Delay stall) {
    return random -> (random.nextDouble() < probability ? stall : this).draw(random);
  }
}
