package org.uadpspec.conformance.survey;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.uadpspec.wire.framing.Datagram;

/** The gaps between events of one kind. */
public final class Rhythm {
  private static final int KEPT = 1024;

  private final Room room;
  private long[] gaps = new long[4];
  private int kept;
  private long longest;
  private long last = Datagram.NO_TIME;

  private long period = -1;

  Rhythm(Room room) {
    this.room = room;
  }

  void add(long time) {
    if (last != Datagram.NO_TIME && time != Datagram.NO_TIME && time >= last) {
      addGap(time - last);
    }
    last = time;
  }

  void addGap(long gap) {
    longest = Math.max(longest, gap);
    if (kept < KEPT) {
      if (kept == gaps.length) {
        room.take((long) Long.BYTES * kept);
        gaps = Arrays.copyOf(gaps, 2 * kept);
      }
      period = -1;
      gaps[kept++] = gap;
    }
  }

  /** Of the first gaps; 0 if there were none. */
  public long median() {
    return kept == 0 ? 0 : Arrays.stream(gaps, 0, kept).sorted().toArray()[kept / 2];
  }

  public long longest() {
    return longest;
  }

  /** The round number that was probably configured; 0 if there were no gaps. */
  public long period() {
    if (period < 0) {
      period = estimatePeriod();
    }
    return period;
  }

  private long estimatePeriod() {
    long median = median();
    double mean = Arrays.stream(gaps, 0, kept).average().orElse(0);
    // A late cycle and the early one after it cancel in the mean; losses and pauses do not.
    for (double estimate : new double[] {(double) median, mean}) {
      double round = rounded(estimate, 1);
      if (Math.abs(round - estimate) <= 0.02 * estimate
          && Math.abs(estimate - (double) median) <= 0.25 * estimate) {
        return (long) round;
      }
    }
    double twoDigits = rounded((double) median, 2);
    return (long)
        (Math.abs(twoDigits - (double) median) <= 0.005 * (double) median
            ? twoDigits
            : rounded((double) median, 3));
  }

  private static double rounded(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }
}
