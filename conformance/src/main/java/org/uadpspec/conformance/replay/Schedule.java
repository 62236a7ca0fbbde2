package org.uadpspec.conformance.replay;

import org.jspecify.annotations.Nullable;

/**
 * How fast, how often and how long a capture is played. Times are in nanoseconds.
 *
 * @param loopGap from the last message to the first, before any speed applies; null to keep the
 *     cycle of the capture's first publisher
 */
public record Schedule(Tempo tempo, long loops, @Nullable Long loopGap, long timeLimit) {
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** Once, with the original gaps. */
  public static final Schedule ONCE = new Schedule(Tempo.ORIGINAL, 1, null, UNLIMITED);
}
