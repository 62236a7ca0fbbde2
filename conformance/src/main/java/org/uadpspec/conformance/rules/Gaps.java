package org.uadpspec.conformance.rules;

import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Timing;

/**
 * The gaps between the cycles of a stream, summed up in constant memory. A gap counts as the whole
 * number of intervals nearest to it, since a cycle may pass without a message.
 */
final class Gaps {
  private final long interval;
  private final Timing timing;
  private final Blur blur;
  private long count;
  private long total;
  private long cycles;
  private long shortest = Long.MAX_VALUE;
  private long longest;

  /** The gaps that hold a loss, and so tell only how fast the stream is at most. */
  private long skipped;

  private long skippedTotal;

  /** By how much a stall has put the publisher behind, while it catches up. */
  private long behind;

  private long judged;
  private long singles;
  private long tooShort;
  private long tooLong;
  private long outliers;
  private long blurredOutliers;
  private long firstOddFrame;

  Gaps(long interval, Timing timing, Blur blur) {
    this.interval = interval;
    this.timing = timing;
    this.blur = blur;
  }

  void skip(long gap) {
    skipped++;
    skippedTotal += gap;
    // A stall may hide in it, beside the loss.
    behind = Math.max(0, behind + gap - 2 * interval);
  }

  void add(long gap, long frame) {
    count++;
    total += gap;
    shortest = Math.min(shortest, gap);
    longest = Math.max(longest, gap);
    long spanned = (gap + interval / 2) / interval;
    long margin = (long) (timing.tolerance() * (double) interval);
    if (behind > 0 && gap < interval - margin) {
      behind -= interval - gap;
      cycles += spanned;
      return;
    }
    spanned = Math.max(1, spanned);
    behind = spanned > 1 ? Math.max(0, behind) + gap - interval : 0;
    cycles += spanned;
    judged++;
    singles += spanned == 1 ? 1 : 0;
    long error = gap - spanned * interval;
    tooShort += error < -margin * spanned ? 1 : 0;
    tooLong += error > margin * spanned ? 1 : 0;
    long slack = timing.slack(spanned * interval);
    boolean outlier = Math.abs(error) > slack;
    if (outlier) {
      outliers++;
      blurredOutliers += blur.explains(Math.abs(error), slack) ? 1 : 0;
    }
    if (firstOddFrame == 0 && (outlier || spanned > 1)) {
      firstOddFrame = frame;
    }
  }

  long count() {
    return count;
  }

  long firstOddFrame() {
    return firstOddFrame;
  }

  /** Whether the mean or the median is the interval: jitter spoils one, and a stall the other. */
  boolean holdsRate() {
    return takes(count, 0) || takes(cycles, 0) || (2 * tooShort < judged && 2 * tooLong < judged);
  }

  /** Whether the rate is wrong by more than the capture's times can be. */
  boolean surelyMissesRate() {
    long width = blur.width();
    return isFasterThan(1 + timing.tolerance())
        || (!blur.isBunched() && 2 * width < interval && !takes(cycles, (skipped + 1) * width));
  }

  private boolean takes(long intervals, long allowance) {
    double due = (double) intervals * (double) interval;
    return Math.abs((double) total - due)
        <= timing.tolerance() * due + (double) (timing.jitter() + allowance);
  }

  /** Whether there are more than this many messages for each interval, lost ones aside. */
  boolean isFasterThan(double perInterval) {
    long span = total + skippedTotal + timing.jitter() + blur.width();
    return (double) (count + skipped) * (double) interval > perInterval * (double) span;
  }

  boolean holdsBulk() {
    return areFew(outliers);
  }

  /** Whether too many gaps are off by more than the capture's times can be. */
  boolean surelyMissesBulk() {
    // A clock whose ticks fit the interval leaves half of all gaps exact.
    boolean unlikeTicks = blur.isOnlyTicksThatFit() && 4 * outliers > 3 * judged;
    return !blur.isBunched()
        && (blur.width() == 0 || unlikeTicks || !areFew(outliers - blurredOutliers));
  }

  /** One hiccup makes a long gap and a short one. */
  private boolean areFew(long odd) {
    return odd <= Math.max(2, judged / 4);
  }

  /** The share of cycles with a message, leaving out the longest gap as a stall. */
  double shareOfCyclesUsed() {
    return Math.max(
        (double) singles / (double) judged,
        (double) (count - 1) * (double) interval / (double) (total - longest + 1));
  }

  /** Whether the cycles without a message are too many for the capture's times to have made up. */
  boolean surelyUsesLessThan(double share) {
    long span = total - longest - (blur.isBunched() ? skipped + 1 : 1) * blur.width();
    return shareOfCyclesUsed() < share
        && (double) count * (double) interval < share * (double) span;
  }

  boolean hardlyEverOneCycle() {
    return 10 * singles < judged;
  }

  String describe() {
    return "one every %s on average over %d gaps, from %s to %s"
        .formatted(
            Durations.format(total / count),
            count,
            Durations.format(shortest),
            Durations.format(longest));
  }

  String describeBulk() {
    return "%d of %d gaps further off; %s".formatted(outliers, judged, describe());
  }
}
