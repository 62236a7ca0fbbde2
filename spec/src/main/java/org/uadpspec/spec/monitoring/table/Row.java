package org.uadpspec.spec.monitoring.table;

/** A row of one of the three tables. Its {@code toString} is fit for a report. */
public sealed interface Row permits Transition, ImageRow {
  /** Its name in the specification: W, R or V for the table, and a number. */
  String id();

  Basis basis();
}
