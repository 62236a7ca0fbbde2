package org.uadpspec.conformance.netload;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.uadpspec.conformance.verdict.Exhibit.Grid;
import org.uadpspec.conformance.verdict.Exhibit.Measurement;
import org.uadpspec.conformance.verdict.Exhibit.Series;
import org.uadpspec.conformance.verdict.Exhibit.Unit;
import org.uadpspec.wire.load.Flood;
import org.uadpspec.wire.load.Load;

/** What a netload run measured, of the device and of itself. */
final class LoadExhibits {
  private LoadExhibits() {}

  static Grid.Row row(String name, Trials.Outcome outcome, Plan plan) {
    Attempt attempt = outcome.attempt();
    String remark =
        outcome.verdict().label() + (outcome.remark().isEmpty() ? "" : ": " + outcome.remark());
    if (attempt == null) {
      return new Grid.Row(name, List.of(), remark);
    }
    Load load = attempt.load();
    Flood.Outcome sent = attempt.sent();
    double percent = 100 / plan.speed();
    return new Grid.Row(
        name,
        List.of(
            new Measurement(
                "asked",
                load == null ? Double.NaN : percent * Math.min(plan.speed(), load.bitsPerSecond()),
                Unit.PERCENT),
            new Measurement("reached", percent * attempt.bitsPerSecond(), Unit.PERCENT),
            new Measurement("frames", attempt.framesPerSecond(), Unit.PER_SECOND),
            new Measurement(
                "worst 1 ms",
                sent == null ? Double.NaN : percent * 8e9 * sent.worstWindow() / Load.WINDOW,
                Unit.PERCENT),
            Measurement.time("longest gap", attempt.worstGap()),
            new Measurement(
                "back after",
                sent == null ? Double.NaN : (double) attempt.recovery(),
                Unit.NANOSECONDS),
            Measurement.time("own lateness", attempt.lateness()),
            Measurement.count("drops", attempt.drops())),
        remark);
  }

  static Series gapsAgainstLoad(String title, List<Attempt> attempts) {
    return new Series(
        title,
        new Series.Axis("load", Unit.PER_SECOND),
        new Series.Axis("time", Unit.NANOSECONDS),
        List.of(
            line("longest gap", attempts, Attempt::worstGap),
            line("own lateness", attempts, Attempt::lateness)));
  }

  private static Series.Line line(
      String name, List<Attempt> attempts, ToLongFunction<Attempt> time) {
    return new Series.Line(
        name,
        attempts.stream()
            .map(
                a ->
                    new Series.Point(
                        a.load() == null ? 0 : a.framesPerSecond(), (double) time.applyAsLong(a)))
            .sorted(Comparator.comparingDouble(Series.Point::x))
            .toList());
  }
}
