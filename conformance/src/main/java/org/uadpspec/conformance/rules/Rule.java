package org.uadpspec.conformance.rules;

import org.uadpspec.conformance.verdict.Findings;

/**
 * Judges NetworkMessages or DataSetMessages one by one. A rule that needs history gets an instance
 * for each group or writer, and keeps the history in its fields.
 *
 * @param <T> {@link ObservedMessage} or {@link ObservedDataSet}
 */
interface Rule<T> {
  void check(T observed, Findings findings);

  /** Whether it is also given the messages that chunks add up to. */
  default boolean judgesReassembled() {
    return false;
  }

  /** Judges what only the whole stream shows. */
  default void finish(Ending ending, Findings findings) {}
}
