package org.uadpspec.spec.monitoring.oracle;

/** What is known about a part's application. */
public enum Readiness {
  READY,
  NOT_READY,
  /** It may be either, and may change at any time. */
  UNKNOWN
}
