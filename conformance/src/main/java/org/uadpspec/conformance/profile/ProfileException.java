package org.uadpspec.conformance.profile;

/** A profile that cannot be used. The message is one line with the file, line and cause. */
public final class ProfileException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ProfileException(String message) {
    super(message);
  }
}
