package org.uadpspec.conformance.netload;

import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.load.Flood;
import org.uadpspec.wire.load.Load;

/**
 * One stretch of load, or of none, and what the device did meanwhile. Times are in nanoseconds.
 *
 * @param load null for a stretch without load
 * @param reached whether the load counts as the one that was asked for
 * @param recovery from the end of the load until the device was seen to work
 * @param lateness the tester's own worst
 * @param drops the frames that the tester lost
 */
record Attempt(
    @Nullable Load load,
    Flood.@Nullable Outcome sent,
    boolean reached,
    @Nullable Trouble trouble,
    long worstGap,
    long recovery,
    long lateness,
    long drops) {

  /** The gross bits a second that went out; NaN without load. */
  double bitsPerSecond() {
    return load == null || sent == null
        ? Double.NaN
        : rate(load.bitsPerSecond(), 8.0 * sent.grossBytes(), sent);
  }

  double framesPerSecond() {
    return load == null || sent == null
        ? Double.NaN
        : rate(load.framesPerSecond(), (double) sent.frames(), sent);
  }

  /** A count over a short time would make a rate of a few frames a second look far off. */
  private static double rate(double asked, double count, Flood.Outcome sent) {
    return Double.isFinite(asked)
        ? asked * sent.reached()
        : count * 1e9 / (double) Math.max(1, sent.time());
  }
}
