package org.uadpspec.conformance.netload;

/** How much of one kind of traffic a class has. */
public sealed interface Rate {
  /** A share of the link, from 0 to 1. */
  record Share(double share) implements Rate {}

  /**
   * One frame every {@code gap} nanoseconds; with {@code frames} above 0, that many and a pause.
   */
  record Spaced(long gap, int frames, long pause) implements Rate {}
}
