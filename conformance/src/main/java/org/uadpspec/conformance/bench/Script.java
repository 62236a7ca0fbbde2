package org.uadpspec.conformance.bench;

import org.uadpspec.spec.catalogue.Criterion;

/** A case as its runner sees it: one of the suite's, or a vendor's. */
public interface Script {
  Criterion requirement();

  String name();

  /** Whether it takes each {@link Subscriber} in turn, rather than the {@link Bench} once. */
  boolean isPerReader();

  /** See {@link Case#byState}. */
  default boolean byState() {
    return false;
  }

  /** Passes by returning, and else throws a {@link CaseEnded}. */
  void run(Object target);
}
