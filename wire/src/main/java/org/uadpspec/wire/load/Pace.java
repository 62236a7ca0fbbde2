package org.uadpspec.wire.load;

/** How fast the packets of a load follow each other. */
public sealed interface Pace {
  /** Evenly, at this many gross bits a second. */
  record Even(double bitsPerSecond) implements Pace {}

  /** One every {@code gap} nanoseconds, and after each round of the ring a further pause. */
  record Spaced(long gap, long pause) implements Pace {}

  /** As fast as the machine can. */
  record Unlimited() implements Pace {}
}
