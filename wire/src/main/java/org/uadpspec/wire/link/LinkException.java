package org.uadpspec.wire.link;

/** A link cannot be set up or used. The message is one line that names cause and remedy. */
public sealed class LinkException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** One message does not fit the link, which is still good for others. */
  public static final class TooLarge extends LinkException {
    private static final long serialVersionUID = 1L;

    private TooLarge(String message) {
      super(message);
    }
  }

  public LinkException(String message) {
    super(message);
  }

  public LinkException(String message, Throwable cause) {
    super(message, cause);
  }

  static LinkException noTarget() {
    return new LinkException("there is no address to send to; name one");
  }

  static LinkException noFrames() {
    return new LinkException("whole frames need an Ethernet interface; name one");
  }

  static LinkException closed() {
    return new LinkException("the link is closed");
  }

  static LinkException stuck(NetworkUrl target) {
    return new LinkException(
        "cannot send to " + target + ": the interface takes nothing; check its cable");
  }

  static LinkException tooLarge(int length, NetworkUrl target) {
    return new TooLarge(
        "a message of %s bytes is too large for %s; make it smaller or send it in chunks"
            .formatted(length, target));
  }
}
