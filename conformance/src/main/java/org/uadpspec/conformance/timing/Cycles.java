package org.uadpspec.conformance.timing;

import java.util.ArrayList;
import java.util.List;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.wire.framing.Datagram;

/** The gaps between the cycles of one WriterGroup, in bounded memory. */
final class Cycles {
  /** The median of this many gaps is the typical one, by which all are measured. */
  private static final int WARM_UP = 1024;

  private record Gap(long nanos, int numbers, long frame) {}

  final Histogram gaps = new Histogram(3);

  /** How far each gap is from the typical one. */
  final Histogram errors = new Histogram(3);

  /** The lengths of the runs of cycles without a message. */
  final Histogram losses = new Histogram(3);

  private final CycleMarks marks;
  private final @Nullable Long interval;
  private final PeriodFit fit = new PeriodFit();
  private final List<Gap> early = new ArrayList<>();
  private long typical;
  private long lastTime = Datagram.NO_TIME;
  private int lastNumber = CycleMarks.UNNUMBERED;
  private long lost;
  private long lostOnTheWay;
  private long worstError = -1;
  private long worstFrame;
  private long longestGap;
  private long shortestGap = Long.MAX_VALUE;

  Cycles(@Nullable WriterGroup group) {
    this.marks = new CycleMarks(group);
    this.interval = group == null ? null : group.publishingInterval();
  }

  /** Returns the gap that this message ends, or -1 if it ends none. */
  long add(Message message) {
    if (!marks.marks(message)) {
      return -1;
    }
    long time = message.datagram().time();
    long gap = lastTime == Datagram.NO_TIME || time < lastTime ? -1 : time - lastTime;
    boolean counted = marks.countsCycles() && lastNumber != CycleMarks.UNNUMBERED;
    int numbers = counted ? (short) (marks.number() - lastNumber) : 1;
    lastTime = time;
    lastNumber = marks.countsCycles() ? marks.number() : CycleMarks.UNNUMBERED;
    if (gap >= 0 && typical > 0) {
      measure(new Gap(gap, numbers, message.datagram().frame()));
    } else if (gap >= 0) {
      early.add(new Gap(gap, numbers, message.datagram().frame()));
      if (early.size() == WARM_UP) {
        settle();
      }
    }
    return gap;
  }

  /** Measures the gaps that were held back. */
  void settle() {
    if (!early.isEmpty()) {
      long median = early.stream().mapToLong(Gap::nanos).sorted().toArray()[early.size() / 2];
      // A writer that may pause can have a median of several cycles.
      long cycles =
          isSteady() || interval == null ? 1 : Math.max(1, Math.round((double) median / interval));
      typical = Math.max(1, median / cycles);
      early.forEach(this::measure);
      early.clear();
    }
  }

  private void measure(Gap gap) {
    gaps.recordValue(gap.nanos());
    longestGap = Math.max(longestGap, gap.nanos());
    shortestGap = Math.min(shortestGap, gap.nanos());
    long spanned = Math.max(1, (gap.nanos() + typical / 4) / typical);
    if (spanned > 1 && isSteady()) {
      lost += spanned - 1;
      losses.recordValue(spanned - 1);
    }
    lostOnTheWay += Math.max(0, Math.min(gap.numbers(), spanned) - 1);
    long cycles = isSteady() ? Math.max(1, Math.min(gap.numbers(), spanned)) : spanned;
    long excess = gap.nanos() - cycles * typical;
    errors.recordValue(Math.abs(excess));
    if (Math.abs(excess) > worstError) {
      worstError = Math.abs(excess);
      worstFrame = gap.frame();
    }
    if (Math.abs(excess) > typical * 3 / 4) {
      fit.endRun();
    } else {
      fit.add(cycles, excess);
    }
  }

  boolean isSteady() {
    return marks.isSteady();
  }

  /** The PublishingInterval, if the profile has one. */
  @Nullable Long interval() {
    return interval;
  }

  long count() {
    return gaps.getTotalCount();
  }

  long typical() {
    return typical;
  }

  double period() {
    return (double) typical + fit.excess();
  }

  double periodUncertainty() {
    return fit.uncertainty();
  }

  /** Cycles that passed without a message. */
  long lost() {
    return lost;
  }

  /** Those of them whose sequence numbers show that a message was sent. */
  long lostOnTheWay() {
    return lostOnTheWay;
  }

  long worstError() {
    return worstError;
  }

  /** The frame that ends the most irregular gap. */
  long worstFrame() {
    return worstFrame;
  }

  long longestGap() {
    return longestGap;
  }

  long shortestGap() {
    return shortestGap;
  }
}
