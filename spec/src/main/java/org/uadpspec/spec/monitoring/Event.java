package org.uadpspec.spec.monitoring;

/**
 * What a transition waits for. The first six come from outside, the rest from the device's cycle.
 */
public enum Event {
  OPERATIONAL("becomes Operational"),
  NOT_OPERATIONAL("leaves Operational"),
  /** Start-Creating for a writer, Start-Waiting for a reader. */
  START("Start"),
  RESET("Reset-Error"),
  STOP("Start-Stopped"),
  LEAVE_STOPPED("Leave-Stopped"),
  /** A cycle that brought a new message of the reader's writer. */
  MESSAGE("message"),
  /** A cycle that brought none. */
  LOST_CYCLE("lost cycle"),
  /** Any cycle, so that the guard alone decides. */
  CYCLE("cycle");

  private final String displayName;

  Event(String displayName) {
    this.displayName = displayName;
  }

  public String displayName() {
    return displayName;
  }

  /** Whether a method or the application causes it, rather than the cycle. */
  public boolean isCommand() {
    return this != MESSAGE && this != LOST_CYCLE && this != CYCLE;
  }
}
