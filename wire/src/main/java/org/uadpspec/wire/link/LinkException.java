package org.uadpspec.wire.link;

/** A link cannot be set up or used. The message is one line that names cause and remedy. */
public final class LinkException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LinkException(String message) {
    super(message);
  }

  public LinkException(String message, Throwable cause) {
    super(message, cause);
  }
}
