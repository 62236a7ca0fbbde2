package org.uadpspec.conformance.timing;

import org.HdrHistogram.Histogram;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.Timing;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Requirement;

/** Holds measured times to a limit. What the tester's own noise could explain fails nobody. */
record Limits(Profile profile, Noise noise, Findings findings) {
  /** Ordinary scheduling alone makes this share of events late. */
  private static final double USUAL_OUTLIERS = 0.01;

  /** How often a hard limit must be broken before chance is ruled out. */
  private static final int STRIKES = 3;

  /** A limit that a share of the values may exceed: timing.outliers. */
  void spread(
      Requirement id, String subject, String what, Histogram values, long limit, long frame) {
    long beyond = Noise.countAbove(values, limit + noise.floor());
    double share = (double) beyond / (double) values.getTotalCount();
    double allowed = profile.timing().limits().outliers();
    Evidence evidence =
        Evidence.of(
                frame,
                subject,
                "at most %s of the %s by more than %s"
                    .formatted(Timing.formatShare(allowed), what, Durations.format(limit)),
                observed(beyond, values))
            .advising(
                "--jitter, or timing.jitter and timing.outliers in the profile, set the limit");
    if (share <= Math.min(allowed, USUAL_OUTLIERS)) {
      findings.pass(id);
    } else {
      breach(id, share > allowed && beyond >= STRIKES, noise.explains(limit, share), evidence);
    }
  }

  /** A limit that no value may exceed. */
  void ceiling(
      Requirement id, String subject, String what, Histogram values, long limit, long frame) {
    long beyond = Noise.countAbove(values, limit + noise.floor());
    if (beyond == 0) {
      findings.pass(id);
      return;
    }
    // The median of the excess tells a device that is slow from a machine that stalls.
    double share = (double) beyond / (double) values.getTotalCount();
    long excess = values.getValueAtPercentile(100 - 50 * share) - limit;
    breach(
        id,
        beyond >= STRIKES,
        noise.explains(excess, share),
        Evidence.of(
            frame,
            subject,
            "no " + what + (limit == 0 ? "" : " of more than " + Durations.format(limit)),
            observed(beyond, values)));
  }

  /** Fails what is certain, unless the tester's noise explains it; warns of the rest. */
  void breach(Requirement id, boolean certain, boolean explained, Evidence evidence) {
    if (!certain) {
      findings.warn(id, () -> evidence);
    } else if (explained || noise.drops() > 0) {
      findings.inconclusive(id, () -> evidence.advising("No verdict, since " + noise.describe()));
    } else {
      // Without a profile, nothing says that the traffic is meant to be cyclic.
      findings.failIf(!profile.name().isEmpty(), id, () -> evidence);
    }
  }

  private static String observed(long beyond, Histogram values) {
    return "%d of %d, the worst %s"
        .formatted(beyond, values.getTotalCount(), Durations.format(values.getMaxValue()));
  }
}
