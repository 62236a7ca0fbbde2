package org.uadpspec.conformance.replay.debugger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Spelling;

/** The debugger's commands, with their help. */
enum Command {
  STEP("s", "[N]", "send the next message, or the next N with their gaps"),
  RUN("r", "", "send until the end, a breakpoint or Ctrl-C"),
  GOTO("g", "FRAME", "make this frame the next to be sent"),
  LIST("l", "[FRAME [COUNT]]", "list messages from the next one, or from FRAME"),
  SHOW("", "[FRAME]", "show the fields of the next message beside its bytes"),
  BREAK(
      "b",
      "[WHAT]",
      "list the breakpoints, or add one",
      """
      break 42                  before frame 42
      break position >= 1000    before a message whose field compares so: == != < <= > >=
      break finding seq-*       on a finding of these rules, or without an id of any"""),
  DELETE("", "N|all", "remove a breakpoint"),
  SET(
      "",
      "FIELD VALUE",
      "change a field of the next message",
      """
      set position 5            by its name in the profile
      set Fields[0] 5           by its path as show gives it, or the end of that
      set PublisherId UInt32:7  with another type
      set @14 ff 00             bytes at an offset"""),
  DROP("", "[FRAMES]", "leave out the next message, or frames such as 5 or 5-9"),
  REPEAT("", "[N]", "send the last message again, N times, byte for byte"),
  DELAY("", "TIME [FRAME]", "hold back the next message, and so all after it"),
  RESTORE("", "[FRAMES]", "undo the edits of the next message, or of these frames"),
  LOOP(
      "",
      "[TIME|off]",
      "keep the last message cycling with fresh numbers",
      """
      It cycles at its interval in the capture, or every TIME, whenever nothing else
      is being sent. The messages that follow carry on from its numbers."""),
  WAIT("", "TIME", "let time pass, while a loop cycles and the device answers"),
  ANSWERS("", "on|off", "show or hide the values that the device sends"),
  STATUS("", "", "show the place, the counts and the device's latest states"),
  SAVE("", "FILE", "write the capture as edited, in pcapng"),
  HELP("h", "[COMMAND]", "list the commands, or explain one"),
  QUIT("q", "", "end, with the summary");

  private final String shortcut;
  private final String arguments;
  private final String summary;
  private final String details;

  Command(String shortcut, String arguments, String summary) {
    this(shortcut, arguments, summary, "");
  }

  Command(String shortcut, String arguments, String summary, String details) {
    this.shortcut = shortcut;
    this.arguments = arguments;
    this.summary = summary;
    this.details = details;
  }

  /** The command with this name or shortcut, or null. */
  static @Nullable Command find(String typed) {
    String word = typed.equals("exit") ? "quit" : typed.equals("continue") ? "run" : typed;
    return Arrays.stream(values())
        .filter(
            command ->
                command.word().equalsIgnoreCase(word)
                    || (!word.isEmpty() && command.shortcut.equals(word)))
        .findFirst()
        .orElse(null);
  }

  static Command of(String word) {
    Command command = find(word);
    if (command == null) {
      throw new IllegalArgumentException(
          "unknown command '%s'; did you mean '%s'? 'help' lists them"
              .formatted(word, Spelling.nearest(word, words())));
    }
    return command;
  }

  static List<String> words() {
    return Arrays.stream(values()).map(Command::word).toList();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The most words that it takes. */
  int arity() {
    return switch (this) {
      case BREAK, SET, SAVE -> Integer.MAX_VALUE;
      default ->
          (int) arguments.chars().filter(c -> c == ' ').count() + (arguments.isEmpty() ? 0 : 1);
    };
  }

  boolean needsArgument() {
    return !arguments.isEmpty() && !arguments.startsWith("[");
  }

  static long positive(String text) {
    if (!text.matches("0*[1-9]\\d{0,17}")) {
      throw new IllegalArgumentException("'" + text + "' is no whole number from 1 up");
    }
    return Long.parseLong(text);
  }

  IllegalArgumentException misused() {
    return new IllegalArgumentException("usage: " + usage());
  }

  String usage() {
    return (word() + " " + arguments).strip();
  }

  String line() {
    return "%-22s%s".formatted(usage(), summary);
  }

  List<String> help() {
    List<String> lines = new ArrayList<>(List.of(line()));
    details.lines().forEach(detail -> lines.add("  " + detail));
    if (!shortcut.isEmpty()) {
      lines.add("  short: " + shortcut);
    }
    return lines;
  }
}
