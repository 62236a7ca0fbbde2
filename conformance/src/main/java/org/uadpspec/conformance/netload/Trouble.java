package org.uadpspec.conformance.netload;

import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * What went wrong in one attempt.
 *
 * @param excuse how the tester or its machine may have caused it; null if they cannot have
 */
record Trouble(
    Requirement requirement,
    Kind kind,
    String expected,
    String observed,
    long frame,
    @Nullable String excuse) {

  /** How unlikely chance is as its cause. */
  enum Kind {
    /** A gap that a busy machine could have made. */
    GAP,
    /** A gap of several times the watchdog. */
    STALL,
    /** The device ended, restarted or did not come back. */
    BREAKDOWN
  }

  Trouble excusedBy(String reason) {
    return new Trouble(requirement, kind, expected, observed, frame, reason);
  }

  Evidence evidence(Scenario scenario) {
    return Evidence.of(frame, "scenario " + scenario.name(), expected, observed);
  }
}
