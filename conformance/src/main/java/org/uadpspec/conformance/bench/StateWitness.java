package org.uadpspec.conformance.bench;

/** Tells by a reader's state, rather than by a value, whether it takes a message. */
public interface StateWitness {
  /** Sends the stimulus, and tells whether the reader counted it as a message of its writer. */
  boolean counts(Stimulus stimulus);
}
