package org.uadpspec.wire.capture;

/** A file cannot be read as a capture at all. The message is one line that names the cause. */
public final class CaptureException extends Exception {
  private static final long serialVersionUID = 1L;

  CaptureException(String message) {
    super(message);
  }

  CaptureException(String message, Throwable cause) {
    super(message, cause);
  }
}
