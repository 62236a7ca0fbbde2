package org.uadpspec.spec.monitoring;

import java.util.Optional;

/** The state of a monitored writer. The wire shows only its valid bit; a server shows the code. */
public enum WriterState implements State {
  INIT(0, "Init"),
  PREPARE(1, "Prepare"),
  CREATING(2, "Creating"),
  PRODUCING(3, "Producing"),
  PRODUCING_WITH_WARNING(4, "ProducingWithWarning"),
  ERROR(5, "Error"),
  STOPPED(6, "Stopped");

  private static final WriterState[] BY_CODE = values();

  private final int code;
  private final String displayName;

  WriterState(int code, String displayName) {
    this.code = code;
    this.displayName = displayName;
  }

  /** The state with this code; empty outside 0 to 6. */
  public static Optional<WriterState> byCode(int code) {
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
}
