package org.uadpspec.junit;

/** The outcome for one requirement, or for a whole run. */
public enum Verdict {
  /** It was exercised, and held. */
  PASS,
  /** A shall was broken. */
  FAIL,
  /** A should was missed, or the evidence does not prove a fault. */
  WARN,
  /** It was not claimed, or never exercised. */
  SKIP,
  /** The tester was late, lost frames or could not see. */
  INCONCLUSIVE
}
