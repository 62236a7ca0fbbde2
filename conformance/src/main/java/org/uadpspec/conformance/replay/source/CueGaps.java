package org.uadpspec.conformance.replay.source;

import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.wire.capture.Frame;

/** Turns capture times into gaps that are never negative. */
public final class CueGaps {
  /** A step back of more than this is the capturing clock's, not frames out of order. */
  private static final long CLOCK_STEP = Durations.SECOND;

  private long latest = Frame.NO_TIME;

  /** The nanoseconds from the previous cue to this one. */
  public long gapBefore(Cue cue) {
    if (!cue.hasTime()) {
      return 0;
    }
    long gap = latest == Frame.NO_TIME ? 0 : cue.time() - latest;
    if (gap >= 0 || gap < -CLOCK_STEP) {
      latest = cue.time();
    }
    return Math.max(0, gap);
  }
}
