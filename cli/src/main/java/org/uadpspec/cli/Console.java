package org.uadpspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.uadpspec.conformance.report.Printable;

/**
 * The streams of one invocation.
 *
 * @param terminal whether a person is watching
 */
record Console(InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {
  private static final String CLEAR_LINE = "\r\033[K";

  static Console system() {
    return new Console(
        System.in,
        writer(FileDescriptor.out, false),
        writer(FileDescriptor.err, true),
        isTerminal() && !"dumb".equals(System.getenv("TERM")));
  }

  private static PrintWriter writer(FileDescriptor descriptor, boolean flushLines) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(descriptor), UTF_8), 1 << 16),
        flushLines);
  }

  @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal to call directly
  private static boolean isTerminal() {
    Object console = System.console();
    try {
      // From Java 22 on there may be a console without a terminal.
      return console != null
          && Boolean.TRUE.equals(java.io.Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /** Whether to print in colour. */
  boolean colour() {
    return terminal && requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
  }

  /** Rewrites the one line that tells how far a run is. Shows only on a terminal. */
  void progress(String text) {
    if (terminal) {
      // A line that wraps could not be taken back, so wrapping is off while it is written.
      out.print(CLEAR_LINE + "\033[?7l" + Printable.of(text) + "\033[?7h");
      out.flush();
    }
  }

  /** Takes the progress line away, before anything else is printed. */
  void endProgress() {
    if (terminal) {
      out.print(CLEAR_LINE);
      out.flush();
    }
  }

  /** Tells something beside the result, on standard error. */
  void note(String message) {
    endProgress();
    err.println("note: " + Printable.of(message));
  }

  void complain(String message) {
    endProgress();
    err.println("uadpspec: " + Printable.of(message));
  }
}
