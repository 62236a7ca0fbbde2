package org.uadpspec.conformance.verdict;

import java.util.ArrayList;
import java.util.List;
import org.HdrHistogram.AbstractHistogram;
import org.HdrHistogram.HistogramIterationValue;

/** Something that a run measured, shown in its reports beside the verdicts. */
public sealed interface Exhibit {
  String title();

  /** The same content under another title. */
  default Exhibit titled(String other) {
    if (this instanceof Table table) {
      return new Table(other, table.rows());
    }
    if (this instanceof Grid grid) {
      return new Grid(other, grid.rows());
    }
    if (this instanceof Histogram histogram) {
      return new Histogram(other, histogram.unit(), histogram.bins(), histogram.summary());
    }
    if (this instanceof Series series) {
      return new Series(other, series.x(), series.y(), series.lines());
    }
    return new Timeline(other, ((Timeline) this).lanes());
  }

  /** What a number counts. */
  enum Unit {
    COUNT,
    NANOSECONDS,
    /** From 0 to 100. */
    PERCENT,
    BYTES,
    PER_SECOND,
    BITS_PER_SECOND
  }

  /** A named number; NaN if it could not be measured. */
  record Measurement(String name, double value, Unit unit) {
    public static Measurement count(String name, long count) {
      return new Measurement(name, (double) count, Unit.COUNT);
    }

    public static Measurement time(String name, long nanos) {
      return new Measurement(name, (double) nanos, Unit.NANOSECONDS);
    }
  }

  /** Named numbers, one to a row. */
  record Table(String title, List<Measurement> rows) implements Exhibit {}

  /** The same named numbers for each of several things. */
  record Grid(String title, List<Row> rows) implements Exhibit {
    /** One thing, with a remark in words. It has all the figures, or none. */
    public record Row(String name, List<Measurement> figures, String remark) {}
  }

  /**
   * How values are spread, such as jitter or round trips.
   *
   * @param bins in rising order; empty ones may be left out
   * @param summary figures that the bins are too coarse for, such as the maximum
   */
  record Histogram(String title, Unit unit, List<Bin> bins, List<Measurement> summary)
      implements Exhibit {
    private static final int BINS = 60;

    /** The values from {@code from} up to but not including {@code to}. */
    public record Bin(double from, double to, long count) {}

    /** Bins the values, and sums them up by minimum, median, two percentiles and maximum. */
    public static Histogram of(String title, Unit unit, AbstractHistogram values) {
      if (values.getTotalCount() == 0) {
        return new Histogram(title, unit, List.of(), List.of());
      }
      long least = values.getMinValue();
      long most = values.getMaxValue();
      long width = (most - least) / BINS + 1;
      long[] counts = new long[BINS];
      for (HistogramIterationValue step : values.recordedValues()) {
        counts[(int) ((step.getValueIteratedTo() - least) / width)] +=
            step.getCountAtValueIteratedTo();
      }
      List<Bin> bins = new ArrayList<>();
      for (int i = 0; i < BINS; i++) {
        if (counts[i] > 0) {
          double from = (double) (least + i * width);
          bins.add(new Bin(from, from + (double) width, counts[i]));
        }
      }
      return new Histogram(
          title,
          unit,
          List.copyOf(bins),
          List.of(
              new Measurement("min", (double) least, unit),
              new Measurement("median", (double) values.getValueAtPercentile(50), unit),
              new Measurement("99%", (double) values.getValueAtPercentile(99), unit),
              new Measurement("99.9%", (double) values.getValueAtPercentile(99.9), unit),
              new Measurement("max", (double) most, unit)));
    }

    public long count() {
      return bins.stream().mapToLong(Bin::count).sum();
    }
  }

  /** The states that some components went through, one lane for each. */
  record Timeline(String title, List<Lane> lanes) implements Exhibit {
    /** One component's spans, in order of time. */
    public record Lane(String name, List<Span> spans) {}

    /** A stay in one state, in nanoseconds from any origin that all lanes share. */
    public record Span(String state, long from, long to) {}
  }

  /** One quantity against another, such as cycle gaps against load. */
  record Series(String title, Axis x, Axis y, List<Line> lines) implements Exhibit {
    /** What is measured along one direction. */
    public record Axis(String name, Unit unit) {}

    /** Points that are joined in their order. */
    public record Line(String name, List<Point> points) {}

    /** A point; one that is not finite is left out of the chart. */
    public record Point(double x, double y) {}
  }
}
