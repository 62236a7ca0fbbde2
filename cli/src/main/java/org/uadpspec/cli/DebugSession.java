package org.uadpspec.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.replay.debugger.Completions;
import org.uadpspec.conformance.replay.debugger.Debugger;
import org.uadpspec.wire.capture.CaptureException;

/** Feeds a debugger with commands, and keeps it working while the next one is being typed. */
final class DebugSession {
  private static final long LOOK = 10 * Durations.MILLISECOND;

  private DebugSession() {}

  /** Returns at {@code quit}, at the end of input, or when the thread is interrupted. */
  static void run(Debugger debugger, Prompt prompt) throws IOException, CaptureException {
    ExecutorService input =
        Executors.newSingleThreadExecutor(
            task -> {
              Thread thread = new Thread(task, "replay commands");
              thread.setDaemon(true);
              return thread;
            });
    try {
      prompt.onInterrupt(debugger::pause);
      debugger.greet();
      String line;
      do {
        long frame = debugger.nextFrame();
        Completions completions = debugger.completions();
        line = await(input.submit(() -> prompt.read(frame, completions)), debugger);
      } while (line != null && debugger.execute(line));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      input.shutdownNow();
    }
  }

  private static @Nullable String await(Future<@Nullable String> line, Debugger debugger)
      throws IOException, CaptureException, InterruptedException {
    // A script's next line is there at once, so the first looks are short.
    for (long look = LOOK / 64; !Thread.interrupted(); look = Math.min(LOOK, 2 * look)) {
      if (line.isDone()) {
        try {
          return line.get();
        } catch (ExecutionException e) {
          throw new IOException(
              "cannot read the commands: " + requireNonNull(e.getCause()).getMessage(), e);
        }
      }
      debugger.idle(look);
    }
    throw new InterruptedException();
  }
}
