package org.uadpspec.wire.link;

/** A source of time that never runs backwards, in nanoseconds since the Unix epoch. */
public interface Clock {
  long now();

  /** Returns once {@code time} has come, or early if the thread is interrupted. */
  void sleepUntil(long time);

  /** The machine's clock: set from the time of day once, and deaf to later steps of it. */
  static Clock system() {
    return SystemClock.INSTANCE;
  }
}
