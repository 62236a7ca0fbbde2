package org.uadpspec.conformance.opcua.client;

/** The server cannot be used. The message is one line that goes on from "the server". */
final class ServerTrouble extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean refusal;

  private ServerTrouble(String message, boolean refusal) {
    super(message, null, false, false);
    this.refusal = refusal;
  }

  /** It may pass, as when the device is still starting. */
  static ServerTrouble passing(String message) {
    return new ServerTrouble(message, false);
  }

  /** One side will not have the other, and only a change of the set-up can mend that. */
  static ServerTrouble refusal(String message) {
    return new ServerTrouble(message, true);
  }

  boolean isRefusal() {
    return refusal;
  }
}
