package org.uadpspec.conformance.rules;

import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * Watches flags that only a reconfiguration may change. A capture does not show reconfigurations,
 * so one change is a note, and flags that come back under the same version are the fault.
 */
final class StableFlags {
  private final Requirement requirement;
  private long current = -1;
  private long former = -1;
  private long version;

  StableFlags(Requirement requirement) {
    this.requirement = requirement;
  }

  /** Whether the flags went back to what they were before their last change. */
  boolean flap(long flags, long configurationVersion, Findings findings) {
    if (current < 0 || configurationVersion != version) {
      former = -1;
    } else if (flags == current) {
      findings.pass(requirement);
      return false;
    } else {
      boolean back = flags == former;
      former = current;
      current = flags;
      if (!back) {
        findings.note(
            "Header flags changed within a stream, which is taken for a reconfiguration.");
      }
      return back;
    }
    current = flags;
    version = configurationVersion;
    return false;
  }

  /** The flags before the last change. */
  long former() {
    return former;
  }
}
