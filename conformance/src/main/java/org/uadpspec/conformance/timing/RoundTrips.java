package org.uadpspec.conformance.timing;

import static org.uadpspec.spec.catalogue.Requirement.TIMING_ROUND_TRIP;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.HdrHistogram.Histogram;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.Exhibit.Measurement;
import org.uadpspec.conformance.verdict.Exhibit.Series;
import org.uadpspec.conformance.verdict.Exhibit.Unit;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.witness.Testimony;

/** The times from a message to its echo, by the size of its frame. */
final class RoundTrips {
  /** A capture may hold frames of every size; the rest count only in the sum. */
  private static final int MOST_SIZES = 12;

  private final SampleFile samples;
  private final Map<Integer, Histogram> bySize = new TreeMap<>();
  private final Histogram all = new Histogram(3);
  private long worstFrame;

  RoundTrips(SampleFile samples) {
    this.samples = samples;
  }

  void add(String reader, int frameSize, long sent, Testimony.Sighting echo) {
    long nanos = Math.max(0, echo.time() - sent);
    worstFrame = nanos > all.getMaxValue() ? echo.frame() : worstFrame;
    all.recordValue(nanos);
    if (bySize.size() < MOST_SIZES || bySize.containsKey(frameSize)) {
      bySize.computeIfAbsent(frameSize, size -> new Histogram(3)).recordValue(nanos);
    }
    samples.add("round-trip", reader, echo.frame(), sent, nanos, frameSize);
  }

  void judge(Limits limits) {
    Findings findings = limits.findings();
    Long limit = limits.profile().timing().limits().roundTrip();
    if (all.getTotalCount() == 0) {
      findings.skip(TIMING_ROUND_TRIP, "needs an echo witness, and values that change");
      return;
    }
    show(findings);
    if (limit == null) {
      findings.skip(TIMING_ROUND_TRIP, "needs timing.roundTrip in the profile");
    } else {
      limits.ceiling(TIMING_ROUND_TRIP, "the echo", "round trip", all, limit, worstFrame);
    }
  }

  private void show(Findings findings) {
    List<Exhibit.Grid.Row> rows = new ArrayList<>();
    bySize.forEach(
        (size, times) -> rows.add(new Exhibit.Grid.Row(size + " bytes", figures(times), "")));
    findings.exhibit(new Exhibit.Grid("Round trips", rows));
    bySize.forEach(
        (size, times) ->
            findings.exhibit(
                Exhibit.Histogram.of(
                    "Round trips of " + size + " bytes", Unit.NANOSECONDS, times)));
    if (bySize.size() > 1) {
      findings.exhibit(
          new Series(
              "Round trip against frame size",
              new Series.Axis("frame size", Unit.BYTES),
              new Series.Axis("round trip", Unit.NANOSECONDS),
              List.of(
                  line("min", times -> (double) times.getMinValue()),
                  line("mean", Histogram::getMean),
                  line("max", times -> (double) times.getMaxValue()))));
    }
  }

  private Series.Line line(String name, Function<Histogram, Double> figure) {
    return new Series.Line(
        name,
        bySize.entrySet().stream()
            .map(size -> new Series.Point(size.getKey(), figure.apply(size.getValue())))
            .toList());
  }

  private static List<Measurement> figures(Histogram times) {
    return List.of(
        Measurement.count("count", times.getTotalCount()),
        Measurement.time("min", times.getMinValue()),
        new Measurement("mean", times.getMean(), Unit.NANOSECONDS),
        Measurement.time("median", times.getValueAtPercentile(50)),
        Measurement.time("99%", times.getValueAtPercentile(99)),
        Measurement.time("99.9%", times.getValueAtPercentile(99.9)),
        Measurement.time("max", times.getMaxValue()));
  }
}
