package org.uadpspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.replay.debugger.Completions;

/** Takes the debugger's commands from a pipe or a file. */
final class ScriptPrompt implements Prompt {
  private static final int LONGEST_LINE = 65_536;

  private final BufferedReader lines;
  private final Console console;
  private volatile long number;
  private boolean afterReturn;

  ScriptPrompt(InputStream in, Console console) {
    lines = new BufferedReader(new InputStreamReader(in, UTF_8));
    this.console = console;
  }

  @Override
  @SuppressWarnings("NonAtomicVolatileUpdate") // One thread reads.
  public @Nullable String read(long frame, Completions completions) throws IOException {
    String line = readLine();
    number++;
    return line;
  }

  /** As BufferedReader.readLine, which would hold a line of any length. */
  private @Nullable String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    int c = lines.read();
    for (c = afterReturn && c == '\n' ? lines.read() : c;
        c >= 0 && c != '\n' && c != '\r';
        c = lines.read()) {
      if (line.append((char) c).length() > LONGEST_LINE) {
        throw new IOException(
            "line " + (number + 1) + " has more than " + LONGEST_LINE + " characters");
      }
    }
    afterReturn = c == '\r';
    return c < 0 && line.isEmpty() ? null : line.toString();
  }

  @Override
  public void print(String line) {
    console.out().println(line);
    console.out().flush();
  }

  @Override
  public void complain(String line) {
    console.complain("line " + number + ": " + line);
    console.err().flush();
  }

  /** The stream stays open: closing it would wait for a read that may never end. */
  @Override
  public void close() {}
}
