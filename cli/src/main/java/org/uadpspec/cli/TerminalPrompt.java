package org.uadpspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.replay.debugger.Completions;

/** Takes the debugger's commands from a person. The only class that loads JLine. */
final class TerminalPrompt implements Prompt {
  private final Terminal terminal;
  private final LineReader reader;
  private volatile Completions completions = new Completions(List.of());

  private TerminalPrompt() throws IOException {
    terminal = TerminalBuilder.builder().system(true).dumb(true).encoding(UTF_8).build();
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .appName("uadpspec")
            .completer(this::complete)
            // Or the ! of != would recall an earlier line.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.CASE_INSENSITIVE, true)
            .option(LineReader.Option.INSERT_TAB, false)
            .variable(LineReader.HISTORY_FILE, historyFile())
            .build();
  }

  static Prompt open() throws IOException {
    return new TerminalPrompt();
  }

  /** Null, for a history that ends with the run, where nothing can be written. */
  private static @Nullable Path historyFile() {
    String state = System.getenv("XDG_STATE_HOME");
    Path base =
        state == null || state.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".local", "state")
            : Path.of(state);
    try {
      Path folder = Files.createDirectories(base.resolve("uadpspec"));
      return Files.isWritable(folder) ? folder.resolve("replay-history") : null;
    } catch (IOException e) {
      return null;
    }
  }

  private void complete(LineReader from, ParsedLine line, List<Candidate> candidates) {
    List<String> before = line.words().subList(0, line.wordIndex());
    if (completions.wantsFile(before)) {
      new Completers.FileNameCompleter().complete(from, line, candidates);
    }
    completions.after(before).forEach(word -> candidates.add(new Candidate(word)));
  }

  @Override
  public @Nullable String read(long frame, Completions offered) {
    completions = offered;
    try {
      return reader.readLine((frame == 0 ? "end" : "frame " + frame) + "> ");
    } catch (UserInterruptException e) {
      return "";
    } catch (EndOfFileException e) {
      return null;
    }
  }

  @Override
  public void print(String line) {
    reader.printAbove(line);
  }

  @Override
  public void complain(String line) {
    reader.printAbove(
        new AttributedString(line, AttributedStyle.DEFAULT.foreground(AttributedStyle.RED)));
  }

  @Override
  public void onInterrupt(Runnable action) {
    terminal.handle(
        Terminal.Signal.INT,
        signal -> {
          // The terminal has echoed ^C.
          terminal.writer().println();
          action.run();
        });
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}
