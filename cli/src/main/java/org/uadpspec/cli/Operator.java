package org.uadpspec.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/**
 * The person who is asked to do something to the device.
 *
 * @param unattended how long to wait without a terminal, where the input may never end or speak
 */
record Operator(Console console, BooleanSupplier stop, Duration unattended) {
  private static final long POLL_MILLIS = 50;

  Operator(Console console, BooleanSupplier stop) {
    this(console, stop, Duration.ofMinutes(5));
  }

  /** Whether the request was confirmed with Enter. */
  boolean ask(String request) {
    discardTypeAhead();
    console.endProgress();
    console.err().println(request);
    console.err().flush();
    // A read cannot be interrupted, and Ctrl-C must still save the results.
    FutureTask<Boolean> answer = new FutureTask<>(this::readLine);
    Thread reader = new Thread(answer, "operator");
    reader.setDaemon(true);
    reader.start();
    for (long waited = 0;
        !stop.getAsBoolean() && (console.terminal() || waited < unattended.toMillis());
        waited += POLL_MILLIS) {
      try {
        return answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        // Look again whether to go on waiting.
      } catch (ExecutionException unreadable) {
        break;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      }
    }
    return false;
  }

  /** An Enter from before the request would confirm what nobody has done. */
  private void discardTypeAhead() {
    try {
      if (console.terminal()) {
        console.in().readNBytes(console.in().available());
      }
    } catch (IOException unreadable) {
      // Then there will be no answer either.
    }
  }

  private boolean readLine() throws IOException {
    int c;
    do {
      c = console.in().read();
    } while (c >= 0 && c != '\n');
    return c >= 0;
  }
}
