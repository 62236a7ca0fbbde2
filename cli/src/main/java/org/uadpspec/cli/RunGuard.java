package org.uadpspec.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop, and holds the exit back until the command has
 * closed the guard, so that it can save what it has.
 *
 * <pre>{@code
 * try (RunGuard guard = judging.guard(profile, source)) {
 *   Report report = run(guard::stopRequested);
 *   return judging.conclude(report, ...); // marks it as interrupted, if it was
 * }
 * }</pre>
 */
final class RunGuard implements AutoCloseable {
  /** Less than the ten seconds after which container runtimes kill. */
  private static final long GRACE_SECONDS = 5;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::awaitCommand, "uadpspec-interrupt");
  private volatile boolean stopRequested;
  private volatile @Nullable Thread waiting;

  private RunGuard() {}

  static RunGuard install() {
    RunGuard guard = new RunGuard();
    Runtime.getRuntime().addShutdownHook(guard.hook);
    return guard;
  }

  /** Cheap enough to ask for every frame. */
  boolean stopRequested() {
    return stopRequested;
  }

  /** Has a stop also interrupt the calling thread, for a command that waits. */
  void interruptOnStop() {
    waiting = Thread.currentThread();
  }

  private void awaitCommand() {
    stopRequested = true;
    Thread thread = waiting;
    if (thread != null) {
      thread.interrupt();
    }
    try {
      closed.await(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The exit is under way, and the hook has just been let go.
    }
  }
}
