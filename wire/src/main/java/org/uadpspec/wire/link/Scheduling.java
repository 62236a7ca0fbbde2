package org.uadpspec.wire.link;

/** Asks the system to wake the calling thread on time. What it refuses is done without. */
public final class Scheduling {
  private static final int PR_SET_TIMERSLACK = 29;
  private static final int SCHED_FIFO = 1;
  private static final int SCHED_RESET_ON_FORK = 0x4000_0000;

  private Scheduling() {}

  /** Stops the system from delaying this thread's timers to bundle them with others. */
  public static void exactTimers() {
    if (Libc.isUsable()) {
      Libc.prctl(PR_SET_TIMERSLACK, 1, 0, 0, 0);
    }
  }

  /** Puts this thread, which must sleep most of the time, ahead of all ordinary ones. */
  public static void realTime() {
    if (Libc.isUsable()) {
      Libc.sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, new int[] {1});
    }
  }
}
