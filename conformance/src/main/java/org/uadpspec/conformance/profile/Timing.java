package org.uadpspec.conformance.profile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How strictly times are judged.
 *
 * @param tolerance the share by which the rate and a single gap may miss the interval
 * @param jitter the nanoseconds by which a single gap may miss it, if that is more
 * @param sharedClock whether the device and the capture have one time base
 * @param responseTime the nanoseconds from a message to its sign in the witness; null to measure it
 */
public record Timing(
    double tolerance,
    long jitter,
    boolean sharedClock,
    @Nullable Long responseTime,
    TimingLimits limits) {
  public static final Timing DEFAULT =
      new Timing(0.05, 2 * Durations.MILLISECOND, false, null, TimingLimits.DEFAULT);

  /** By how much a single event of a cycle of this length may be off. */
  public long slack(long interval) {
    return Math.max(jitter, (long) (tolerance * (double) interval));
  }

  /** A share as it was typed, without the noise of its binary form. */
  public static String formatShare(double share) {
    return new BigDecimal(100 * share, new MathContext(6)).stripTrailingZeros().toPlainString()
        + " %";
  }

  /** Reads a share such as {@code 5%}. */
  public static double parseShare(String text) {
    Matcher share = Pattern.compile("(\\d{1,4}(?:\\.\\d+)?)\\h*%").matcher(text.strip());
    if (!share.matches()) {
      throw new IllegalArgumentException("'" + text + "' is no percentage such as 5%");
    }
    return Double.parseDouble(share.group(1)) / 100;
  }
}
