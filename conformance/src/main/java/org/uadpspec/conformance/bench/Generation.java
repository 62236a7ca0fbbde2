package org.uadpspec.conformance.bench;

import net.jqwik.api.sessions.JqwikSession;

/** Lets jqwik generate values outside a property test. */
public final class Generation {
  private Generation() {}

  /** One at a time: all threads share jqwik's stores, and two runs may go on at once. */
  public static synchronized void run(long seed, Runnable drawing) {
    JqwikSession.run(Long.toString(seed), drawing::run);
  }
}
