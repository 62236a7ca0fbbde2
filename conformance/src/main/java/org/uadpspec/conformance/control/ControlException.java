package org.uadpspec.conformance.control;

/** A command of the profile cannot be run. The message is one line. */
public final class ControlException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ControlException(String message) {
    super(message);
  }
}
