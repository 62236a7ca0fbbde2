package org.uadpspec.conformance.rules;

/**
 * How a stream ended.
 *
 * @param time until when the device was in view
 * @param live whether the tester was listening, and nobody had reason to switch a writer off
 * @param restarted whether the tester cut it short, so that more of the same device follows
 */
record Ending(long time, boolean live, boolean restarted) {
  Ending(long time, boolean live) {
    this(time, live, false);
  }
}
