package org.uadpspec.spec.monitoring;

/** A state of a writer or of a reader. */
public sealed interface State permits ReaderState, WriterState {
  int code();

  /** Its name in the specification, such as ReceivingAndReady. */
  String displayName();
}
