package org.uadpspec.cli;

import java.io.IOException;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.replay.debugger.Completions;

/** Where the debugger's commands come from, and where its lines go. */
interface Prompt extends AutoCloseable {
  /**
   * Waits for a command, on a thread of its own; null at the end of input.
   *
   * @param frame the next to be sent, or 0 at the end
   */
  @Nullable String read(long frame, Completions completions)
      throws IOException, InterruptedException, ExecutionException;

  void print(String line);

  void complain(String line);

  /** Names what Ctrl-C does while a command runs. */
  default void onInterrupt(Runnable action) {}

  @Override
  void close() throws IOException;
}
