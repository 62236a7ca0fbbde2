package org.uadpspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jline.builtins.Completers;
import org.jline.keymap.KeyMap;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.replay.debugger.Completions;

/** Takes the debugger's commands from a person. The only class that loads JLine. */
final class TerminalPrompt implements Prompt {
  private static final int CTRL_C = 3;
  private static final long LOOK_MILLIS = 10;

  private final Terminal terminal;
  private final Attributes original;
  private final LineReader reader;
  private volatile Completions completions = new Completions(List.of());
  private volatile Runnable pause = () -> {};
  private volatile boolean commandRuns;
  private @Nullable FutureTask<String> typedAhead;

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
    // As a signal, Ctrl-C would also end a device that was launched from this terminal.
    original = terminal.enterRawMode();
    Attributes keysOnly = terminal.getAttributes();
    keysOnly.setLocalFlag(Attributes.LocalFlag.ISIG, false);
    terminal.setAttributes(keysOnly);
    Widget abandonLine =
        () -> {
          throw new UserInterruptException("");
        };
    reader.getKeyMaps().values().forEach(keys -> keys.bind(abandonLine, KeyMap.ctrl('C')));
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
  public @Nullable String read(long frame, Completions offered)
      throws InterruptedException, ExecutionException {
    completions = offered;
    commandRuns = false;
    if (typedAhead != null) {
      reader.runMacro(typedAhead.get());
      typedAhead = null;
    }
    try {
      String line = reader.readLine((frame == 0 ? "end" : "frame " + frame) + "> ");
      commandRuns = true;
      typedAhead = new FutureTask<>(this::watchKeys);
      Thread watcher = new Thread(typedAhead, "replay keys");
      watcher.setDaemon(true);
      watcher.start();
      return line;
    } catch (UserInterruptException e) {
      return "";
    } catch (EndOfFileException e) {
      return null;
    }
  }

  /** Looks out for Ctrl-C while a command runs, and returns what else was typed. */
  private String watchKeys() throws IOException {
    StringBuilder typed = new StringBuilder();
    while (commandRuns) {
      int key = terminal.reader().read(LOOK_MILLIS);
      if (key == CTRL_C) {
        typed.setLength(0);
        pause.run();
      } else if (key >= 0) {
        typed.append((char) key);
      } else if (key == NonBlockingReader.EOF) {
        break;
      }
    }
    return typed.toString();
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
    pause = action;
    terminal.handle(Terminal.Signal.INT, signal -> action.run());
  }

  @Override
  public void close() throws IOException {
    commandRuns = false;
    terminal.setAttributes(original);
    terminal.close();
  }
}
