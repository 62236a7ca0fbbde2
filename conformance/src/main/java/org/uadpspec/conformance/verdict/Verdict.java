package org.uadpspec.conformance.verdict;

import java.util.Locale;

/** The outcome for one requirement or a whole run, from the mildest to the worst. */
public enum Verdict {
  /** Not claimed, or never exercised. */
  SKIP,
  PASS,
  /** A recommendation was missed, or the evidence does not prove a fault. */
  WARN,
  /** The tester was late, lost frames or could not see. */
  INCONCLUSIVE,
  FAIL;

  public Verdict worse(Verdict other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** As reports spell it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
