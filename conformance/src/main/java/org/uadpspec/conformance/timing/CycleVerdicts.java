package org.uadpspec.conformance.timing;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.TIMING_DRIFT;
import static org.uadpspec.spec.catalogue.Requirement.TIMING_JITTER;
import static org.uadpspec.spec.catalogue.Requirement.TIMING_LOSSES;
import static org.uadpspec.spec.catalogue.Requirement.TIMING_PERIOD;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Timing;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.Exhibit.Measurement;
import org.uadpspec.conformance.verdict.Exhibit.Unit;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Requirement;

/** Judges and shows the cycles of one WriterGroup. */
record CycleVerdicts(String name, Cycles cycles, Limits limits) {
  /** Two free-running crystals may differ by this share. */
  private static final double CLOCK_ERROR = 100e-6;

  /** Without a limit in the profile, losing this share of the cycles fails. */
  private static final double MOST_LOST = 0.1;

  private static final double USUAL_LOST = 0.01;

  void judge() {
    show();
    Long interval = cycles.interval();
    if (isBlurred()) {
      return;
    }
    if (interval == null) {
      findings().skip(TIMING_PERIOD, "needs publishingInterval in the profile");
      findings().skip(TIMING_DRIFT, "needs publishingInterval and timing.drift in the profile");
    } else {
      period(interval);
      drift(interval);
    }
    limits.spread(
        TIMING_JITTER,
        name,
        "gaps miss the period",
        cycles.errors,
        timing().slack(requireNonNullElse(interval, cycles.typical())),
        cycles.worstFrame());
    losses();
  }

  /** A gap counts as two cycles from 1.75 on, which too coarse a clock makes of one. */
  private boolean isBlurred() {
    long floor = limits.noise().floor();
    if (4 * floor < 3 * cycles.typical()) {
      return false;
    }
    for (Requirement id : List.of(TIMING_PERIOD, TIMING_JITTER, TIMING_LOSSES)) {
      findings()
          .inconclusive(
              id,
              () ->
                  Evidence.of(
                      0,
                      name,
                      "timestamps finer than the cycle",
                      "a noise floor of " + Durations.format(floor)));
    }
    return true;
  }

  private Findings findings() {
    return limits.findings();
  }

  private Timing timing() {
    return limits.profile().timing();
  }

  private void period(long interval) {
    double allowed = timing().tolerance() * (double) interval;
    double miss = Math.abs(cycles.period() - (double) interval);
    if (miss <= allowed) {
      findings().pass(TIMING_PERIOD);
      return;
    }
    long typicalMiss = Math.abs(cycles.typical() - interval);
    limits.breach(
        TIMING_PERIOD,
        miss - cycles.periodUncertainty() > allowed && (double) typicalMiss > allowed,
        typicalMiss <= limits.noise().floor() || limits.noise().explains(typicalMiss, 1),
        Evidence.of(
                cycles.worstFrame(),
                name,
                "a period of %s, within %s"
                    .formatted(
                        Durations.format(interval), Timing.formatShare(timing().tolerance())),
                "%s over %d cycles"
                    .formatted(Durations.format(Math.round(cycles.period())), cycles.count()))
            .advising("--tolerance, or timing.tolerance in the profile, sets the limit"));
  }

  private void drift(long interval) {
    Double limit = timing().limits().drift();
    if (limit == null) {
      findings().skip(TIMING_DRIFT, "needs timing.drift in the profile");
      return;
    }
    double drift = cycles.period() / (double) interval - 1;
    double doubt = cycles.periodUncertainty() / (double) interval;
    double clock = timing().sharedClock() ? 0 : CLOCK_ERROR;
    Evidence evidence =
        Evidence.of(
            0,
            name,
            "a drift of at most " + ppm(limit),
            "%s, give or take %s".formatted(ppm(drift), ppm(doubt + clock)));
    if (Math.abs(drift) - doubt - clock > limit) {
      findings().fail(TIMING_DRIFT, () -> evidence);
    } else if (Math.abs(drift) + doubt <= limit) {
      findings().pass(TIMING_DRIFT);
    } else {
      findings()
          .inconclusive(
              TIMING_DRIFT,
              () -> evidence.advising("A longer run, or timing.sharedClock, would tell"));
    }
  }

  private static String ppm(double share) {
    return String.format(Locale.ROOT, "%.1f ppm", share * 1e6);
  }

  private void losses() {
    if (!cycles.isSteady()) {
      findings().skip(TIMING_LOSSES, "needs a writer that sends in every cycle");
      return;
    }
    Integer tolerated = timing().limits().toleratedLosses();
    long runs = Noise.countAbove(cycles.losses, requireNonNullElse(tolerated, 0));
    double all = (double) (cycles.lost() + cycles.count());
    double share = (double) (tolerated == null ? cycles.lost() : runs) / all;
    if (tolerated == null ? share <= USUAL_LOST : runs == 0) {
      findings().pass(TIMING_LOSSES);
      return;
    }
    limits.breach(
        TIMING_LOSSES,
        runs >= 3 && (tolerated != null || share > MOST_LOST),
        limits.noise().explains((requireNonNullElse(tolerated, 0) + 1) * cycles.typical(), share),
        Evidence.of(
                cycles.worstFrame(),
                name,
                tolerated == null
                    ? "a message in nearly every cycle"
                    : "at most " + tolerated + " cycles in a row without a message",
                "%d of %.0f cycles without one, up to %d in a row"
                    .formatted(cycles.lost(), all, cycles.losses.getMaxValue()))
            .advising("timing.toleratedLosses in the profile sets the limit"));
  }

  private void show() {
    Long interval = cycles.interval();
    List<Measurement> rows = new ArrayList<>();
    rows.add(Measurement.count("cycles", cycles.count() + 1));
    rows.add(new Measurement("period", cycles.period(), Unit.NANOSECONDS));
    if (interval != null) {
      rows.add(Measurement.time("publishing interval", interval));
      rows.add(new Measurement("drift in ppm", (cycles.period() / interval - 1) * 1e6, Unit.COUNT));
    }
    rows.add(Measurement.time("shortest gap", cycles.shortestGap()));
    rows.add(Measurement.time("longest gap", cycles.longestGap()));
    rows.add(Measurement.count("lost cycles", cycles.lost()));
    rows.add(Measurement.count("of them lost on the way", cycles.lostOnTheWay()));
    rows.add(Measurement.count("most lost in a row", cycles.losses.getMaxValue()));
    findings().exhibit(new Exhibit.Table("Cycle: " + name, rows));
    findings().exhibit(Exhibit.Histogram.of("Gaps: " + name, Unit.NANOSECONDS, cycles.gaps));
    findings().exhibit(Exhibit.Histogram.of("Jitter: " + name, Unit.NANOSECONDS, cycles.errors));
  }
}
