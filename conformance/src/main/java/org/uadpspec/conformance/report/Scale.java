package org.uadpspec.conformance.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Maps the values along one axis of a chart to coordinates. */
record Scale(double least, double most, double start, double end) {
  private static final int TICKS = 5;

  /** Spans the finite values, and leaves some room if they are all the same. */
  static Scale of(DoubleStream values, double start, double end) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double least = range.getCount() == 0 ? 0 : range.getMin();
    double most =
        range.getMax() > least ? range.getMax() : least + Math.max(1, Math.abs(least) / 10);
    return new Scale(least, most, start, end);
  }

  double at(double value) {
    return start + (value - least) / (most - least) * (end - start);
  }

  /** A few round values within the range. */
  List<Double> ticks() {
    double rough = (most - least) / TICKS;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
    double first = Math.ceil(least / step);
    return IntStream.rangeClosed(0, TICKS)
        .mapToObj(i -> (first + i) * step)
        .filter(tick -> tick <= most)
        .toList();
  }
}
