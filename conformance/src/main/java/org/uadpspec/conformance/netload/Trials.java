package org.uadpspec.conformance.netload;

import static java.util.Objects.requireNonNull;
import static org.uadpspec.conformance.profile.Durations.SECOND;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.wire.load.Flood;

/**
 * Turns attempts into verdicts. A gap fails the device only when it comes three times in a row
 * under the load and never in between without it; a breakdown, when it comes twice.
 */
final class Trials {
  private static final int GAPS_NEEDED = 3;
  private static final int MOST_DISTURBANCES = 5;

  /** What became of a scenario, and the attempt that decided it. */
  record Outcome(Verdict verdict, String remark, @Nullable Attempt attempt) {}

  private record Occasion(Scenario scenario, Trouble trouble) {}

  private final Attempts attempts;
  private final Findings findings;
  private final Profile profile;
  private final boolean overload;
  private final List<Requirement> watched;
  private final Set<Requirement> failed = EnumSet.noneOf(Requirement.class);

  /** Stalls and breakdowns may build up over several scenarios, so the whole run counts them. */
  private int stalls;

  private @Nullable Occasion breakdown;
  private boolean lost;

  /** {@code watched} are the requirements that a scenario without trouble passes. */
  Trials(
      Attempts attempts,
      Findings findings,
      Profile profile,
      boolean overload,
      List<Requirement> watched) {
    this.attempts = attempts;
    this.findings = findings;
    this.profile = profile;
    this.overload = overload;
    this.watched = watched;
  }

  boolean hasFailed() {
    return !failed.isEmpty();
  }

  /** Whether the device no longer answers, and cannot be made to. */
  boolean isLost() {
    return lost;
  }

  /** Runs a scenario in as many parts as its packets need to stay fresh. */
  Outcome run(Scenario scenario, long length) {
    long parts = (length - 1) / Plan.longestLength(profile, scenario) + 1;
    Outcome outcome = decide(scenario, length / parts);
    for (long part = 1; part < parts && outcome.verdict() == Verdict.PASS; part++) {
      outcome = decide(scenario, length / parts);
    }
    return outcome;
  }

  private Outcome decide(Scenario scenario, long length) {
    long longer =
        Math.min(
            Plan.longestLength(profile, scenario),
            Math.max(length, Math.max(SECOND, 2 * Plan.shortestLength(profile))));
    Trouble suspected = null;
    int gaps = 0;
    int disturbances = 0;
    while (true) {
      Attempt attempt = attempts.under(scenario, suspected == null ? length : longer, overload);
      Trouble trouble = attempt.trouble();
      lost = !attempts.restore();
      String disturbance;
      if (trouble == null && attempt.reached()) {
        return held(scenario, attempt, suspected);
      } else if (trouble == null) {
        disturbance = shortfall(attempt);
      } else if (trouble.excuse() != null) {
        disturbance = trouble.observed() + ", but " + trouble.excuse();
      } else {
        suspected = trouble;
        String proof = proof(scenario, trouble, ++gaps);
        if (proof != null) {
          return fail(scenario, attempt, trouble, proof);
        }
        disturbance = control(trouble, longer);
        gaps = disturbance == null ? gaps : 0;
      }
      if (disturbance != null && (lost || ++disturbances == MOST_DISTURBANCES)) {
        return inconclusive(scenario, attempt, disturbance);
      }
    }
  }

  /** Why chance is ruled out now; null if it is not. */
  private @Nullable String proof(Scenario scenario, Trouble trouble, int inARow) {
    if (failed.contains(trouble.requirement())) {
      return "It was not repeated, since another scenario had already failed in this way";
    }
    if (trouble.kind() == Trouble.Kind.BREAKDOWN) {
      Occasion earlier = breakdown;
      breakdown = new Occasion(scenario, trouble);
      if (earlier != null) {
        return "It broke down twice, the first time in " + earlier.scenario().name();
      }
      if (!lost) {
        return null;
      }
      return attempts.canRestart()
          ? "It stayed away even after a restart, so this could not be repeated"
          : "It stayed away, so this could not be repeated; control.launch or control.restart would allow it";
    }
    if (trouble.kind() == Trouble.Kind.STALL && ++stalls >= GAPS_NEEDED) {
      return "It stalled " + stalls + " times under load, and never without";
    }
    return inARow < GAPS_NEEDED
        ? null
        : "It happened "
            + inARow
            + " times in a row under the load, and never in between; netload.watchdog sets the limit";
  }

  /** Watches as long again without load. Null if the device works then, else what it did. */
  private @Nullable String control(Trouble trouble, long length) {
    if (lost) {
      return trouble.observed() + ", and the exchange could not be started again to repeat it";
    }
    Trouble idle = attempts.idle("without load", length, false).trouble();
    lost = !attempts.restore();
    if (idle == null || (overload && idle.kind() == Trouble.Kind.GAP)) {
      return null;
    }
    stalls = 0;
    return trouble.observed() + ", but without load " + idle.observed();
  }

  private static String shortfall(Attempt attempt) {
    Flood.Outcome sent = requireNonNull(attempt.sent());
    return String.format(
            Locale.ROOT,
            "only %.1f %% of the load went out (%d frames in %s), with the sender up to %s late",
            100 * sent.reached(),
            sent.frames(),
            Durations.format(sent.time()),
            Durations.format(sent.lateness()))
        + (sent.refusal().isEmpty() ? "" : ": " + sent.refusal());
  }

  private Outcome held(Scenario scenario, Attempt attempt, @Nullable Trouble suspected) {
    watched.forEach(findings::pass);
    if (suspected == null) {
      return new Outcome(Verdict.PASS, "", attempt);
    }
    if (suspected.kind() != Trouble.Kind.BREAKDOWN) {
      findings.warn(
          suspected.requirement(),
          () -> suspected.evidence(scenario).advising("It did not happen on every try"));
    }
    return new Outcome(Verdict.WARN, "in an earlier try " + suspected.observed(), attempt);
  }

  private Outcome fail(Scenario scenario, Attempt attempt, Trouble trouble, String proof) {
    failed.add(trouble.requirement());
    breakdown = trouble.kind() == Trouble.Kind.BREAKDOWN ? null : breakdown;
    findings.fail(trouble.requirement(), () -> trouble.evidence(scenario).advising(proof));
    return new Outcome(Verdict.FAIL, trouble.observed(), attempt);
  }

  private Outcome inconclusive(Scenario scenario, Attempt attempt, String reason) {
    Trouble trouble = attempt.trouble();
    findings.inconclusive(
        trouble == null ? watched.get(0) : trouble.requirement(),
        () ->
            Evidence.of(
                trouble == null ? 0 : trouble.frame(),
                "scenario " + scenario.name(),
                "an undisturbed run at the asked load",
                reason));
    return new Outcome(Verdict.INCONCLUSIVE, reason, attempt);
  }

  /** Whether the device broke down once, and that is yet to be repeated. */
  boolean hasOpenBreakdown() {
    return breakdown != null && !hasFailed();
  }

  /** A breakdown that never came again is no pass, and no proof either. */
  void close() {
    Occasion once = breakdown;
    if (once != null) {
      findings.inconclusive(
          once.trouble().requirement(),
          () ->
              once.trouble()
                  .evidence(once.scenario())
                  .advising("It happened once, and could not be repeated"));
    }
  }
}
