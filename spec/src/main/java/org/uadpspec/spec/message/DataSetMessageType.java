package org.uadpspec.spec.message;

/** The kinds of DataSetMessage. A heartbeat is a key frame without a body. */
public enum DataSetMessageType {
  KEY_FRAME(0, "key frame"),
  DELTA_FRAME(1, "delta frame"),
  EVENT(2, "event"),
  KEEP_ALIVE(3, "keep-alive"),
  ACTION_REQUEST(5, "action request"),
  ACTION_RESPONSE(6, "action response"),

  /** Codes 4 and 7 to 15. */
  RESERVED(7, "reserved type");

  private final int code;
  private final String label;

  DataSetMessageType(int code, String label) {
    this.code = code;
    this.label = label;
  }

  static DataSetMessageType of(int code) {
    return switch (code) {
      case 0 -> KEY_FRAME;
      case 1 -> DELTA_FRAME;
      case 2 -> EVENT;
      case 3 -> KEEP_ALIVE;
      case 5 -> ACTION_REQUEST;
      case 6 -> ACTION_RESPONSE;
      default -> RESERVED;
    };
  }

  public int code() {
    return code;
  }

  public boolean isAction() {
    return this == ACTION_REQUEST || this == ACTION_RESPONSE;
  }

  @Override
  public String toString() {
    return label;
  }
}
