package org.uadpspec.conformance.control;

/** The profile's {@code control} cannot be put to work. The message is one line. */
public final class ControlException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ControlException(String message) {
    super(message);
  }
}
