package org.uadpspec.spec.monitoring;

import java.util.Optional;

/** The state of a monitoring reader. Its code is the OP_State of a reader status. */
public enum ReaderState implements State {
  INIT(0, "Init"),
  PREPARE(1, "Prepare"),
  WAITING(2, "Waiting"),
  RECEIVING(3, "Receiving"),
  RECEIVING_AND_READY(4, "ReceivingAndReady"),
  CONSUMING(5, "Consuming"),
  WARNING(6, "Warning"),
  ERROR(7, "Error"),
  STOPPED(8, "Stopped");

  private static final ReaderState[] BY_CODE = values();

  private final int code;
  private final String displayName;

  ReaderState(int code, String displayName) {
    this.code = code;
    this.displayName = displayName;
  }

  /** The state with this code; empty outside 0 to 8. */
  public static Optional<ReaderState> byCode(int code) {
    return code >= 0 && code < BY_CODE.length ? Optional.of(BY_CODE[code]) : Optional.empty();
  }

  @Override
  public int code() {
    return code;
  }

  @Override
  public String displayName() {
    return displayName;
  }

  /** Whether a cycle without a message counts as lost in this state. */
  public boolean expectsMessages() {
    return code >= RECEIVING.code && code <= WARNING.code;
  }
}
