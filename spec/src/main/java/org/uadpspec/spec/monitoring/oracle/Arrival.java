package org.uadpspec.spec.monitoring.oracle;

/** How sure the caller is about when a message reached the device. */
public enum Arrival {
  /** It arrived, well before the end of the present cycle. */
  CERTAIN,
  /** It arrived, but the device may count it toward the present cycle or the next. */
  THIS_CYCLE_OR_NEXT,
  /** It counts toward the present cycle, the next, or not at all. */
  MAYBE_LOST
}
