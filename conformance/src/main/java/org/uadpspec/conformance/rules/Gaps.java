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
  private long count;
  private long total;
  private long cycles;
  private long shortest = Long.MAX_VALUE;
  private long longest;

  /** By how much a stall has put the publisher behind, while it catches up. */
  private long behind;

  private long judged;
  private long singles;
  private long tooShort;
  private long tooLong;
  private long outliers;
  private long firstOddFrame;

  Gaps(long interval, Timing timing) {
    this.interval = interval;
    this.timing = timing;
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
    tooShort += error < -margin ? 1 : 0;
    tooLong += error > margin ? 1 : 0;
    boolean outlier = Math.abs(error) > timing.slack(interval);
    outliers += outlier ? 1 : 0;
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
    double due = (double) cycles * (double) interval;
    return Math.abs((double) total - due) <= timing.tolerance() * due + (double) timing.jitter()
        || (2 * tooShort < judged && 2 * tooLong < judged);
  }

  /** One hiccup makes a long gap and a short one. */
  boolean holdsBulk() {
    return outliers <= Math.max(2, judged / 4);
  }

  double messagesPerInterval() {
    return (double) count * (double) interval / (double) (total + timing.jitter() + 1);
  }

  double shareOfCyclesUsed() {
    return Math.max(
        (double) singles / (double) judged,
        (double) count * (double) interval / (double) (total + 1));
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
