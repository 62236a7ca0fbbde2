package org.uadpspec.conformance.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a process prints, read on a thread of its own so that a full pipe never stalls it. */
final class Output {
  private static final int UNREAD_LINES = 10_000;
  private static final int LAST_LINES = 60;
  private static final int LONGEST_LINE = 2_000;

  private final Deque<String> unread = new ArrayDeque<>();
  private final Deque<String> last = new ArrayDeque<>();
  private final Runnable onLoss;
  private final Thread reader;

  /** {@code onLoss} is run for each line that is dropped unread. */
  Output(InputStream stream, Runnable onLoss) {
    this.onLoss = onLoss;
    reader = new Thread(() -> read(stream), "device-output");
    reader.setDaemon(true);
    reader.start();
  }

  private void read(InputStream stream) {
    StringBuilder line = new StringBuilder();
    try (BufferedReader in = new BufferedReader(new InputStreamReader(stream, UTF_8))) {
      for (int c = in.read(); c >= 0; c = in.read()) {
        if (c == '\n' || c == '\r') {
          add(line);
        } else if (line.length() < LONGEST_LINE) {
          line.append((char) c);
        }
      }
    } catch (IOException closed) {
      // The process was stopped.
    }
    add(line);
  }

  private synchronized void add(StringBuilder line) {
    if (!line.isEmpty()) {
      if (unread.size() == UNREAD_LINES) {
        onLoss.run();
      }
      append(unread, line.toString(), UNREAD_LINES);
      append(last, line.toString(), LAST_LINES);
      line.setLength(0);
    }
  }

  private static void append(Deque<String> lines, String line, int most) {
    lines.addLast(line);
    if (lines.size() > most) {
      lines.removeFirst();
    }
  }

  synchronized @Nullable String poll() {
    return unread.pollFirst();
  }

  synchronized List<String> last() {
    return List.copyOf(last);
  }

  /** Waits briefly for the last words of a process that has ended. */
  void drain() {
    try {
      reader.join(200);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
