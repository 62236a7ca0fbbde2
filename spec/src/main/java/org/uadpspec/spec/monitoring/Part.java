package org.uadpspec.spec.monitoring;

/** One monitoring reader or monitored writer of a device, by its index in the {@link Setup}. */
public record Part(Kind kind, int index) {
  /** Which of the two state machines a part runs. */
  public enum Kind {
    READER,
    WRITER
  }

  public static Part reader(int index) {
    return new Part(Kind.READER, index);
  }

  public static Part writer(int index) {
    return new Part(Kind.WRITER, index);
  }

  public boolean isReader() {
    return kind == Kind.READER;
  }

  @Override
  public String toString() {
    return (isReader() ? "reader " : "writer ") + index;
  }
}
