package org.uadpspec.conformance.bench;

import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;

/** How promptly the tester's machine wakes a waiting thread, over a whole run. */
final class Punctuality {
  private static final long LATE = 2 * Durations.MILLISECOND;

  /** Well below the quarter of its cycles that a publisher may miss, as each miss spoils two. */
  private static final int BUSY_PERCENT = 5;

  private long wakes;
  private long late;

  /** Notes a wait that began at {@code start}, and should have ended at {@code due}. */
  void woke(long start, long due, long now) {
    if (due > start) {
      wakes++;
      late += now - due > LATE ? 1 : 0;
    }
  }

  /** How the machine was too busy for any process to keep time; null if it was not. */
  @Nullable String overload() {
    return late == 0 || 100 * late < BUSY_PERCENT * wakes
        ? null
        : "the tester woke more than %s late from %d of %d waits"
            .formatted(Durations.format(LATE), late, wakes);
  }
}
