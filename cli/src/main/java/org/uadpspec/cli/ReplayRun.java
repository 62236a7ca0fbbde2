package org.uadpspec.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.replay.Outcome;
import org.uadpspec.conformance.replay.Replay;
import org.uadpspec.conformance.replay.ReplayTarget;
import org.uadpspec.conformance.replay.Schedule;
import org.uadpspec.conformance.replay.debugger.Debugger;
import org.uadpspec.conformance.replay.rewrite.Keys;
import org.uadpspec.conformance.replay.rewrite.Rewriter;
import org.uadpspec.conformance.replay.rewrite.Rewriting;
import org.uadpspec.conformance.replay.source.FrameRange;
import org.uadpspec.conformance.replay.source.Recording;
import org.uadpspec.conformance.report.Printable;
import org.uadpspec.wire.capture.CaptureException;

/** Plays one capture, straight through or by commands, and says what was sent. */
record ReplayRun(
    Console console,
    Schedule schedule,
    Rewriting rewriting,
    boolean interactive,
    @Nullable Path script) {

  boolean takesCommands() {
    return interactive || script != null;
  }

  /** Refuses options that do not go together, before anything is sent or started. */
  void check(String capture, boolean wholeFrames, Keys keys) {
    if (wholeFrames && !rewriting.changesNothing()) {
      throw new WrongCall(
          "--whole-frames sends frames as they were captured, and rewrites nothing");
    }
    if (takesCommands() && (schedule.loops() != 1 || schedule.timeLimit() != Schedule.UNLIMITED)) {
      throw new WrongCall("--loop and --time do not apply to commands; use 'goto' and 'loop'");
    }
    if (interactive && script == null && capture.equals("-")) {
      throw new WrongCall("standard input cannot hold both the capture and the commands");
    }
    if (script != null && (Files.isDirectory(script) || !Files.isReadable(script))) {
      throw new WrongCall("cannot read the script " + script);
    }
    if (rewriting.secure() && !keys.isKnown()) {
      throw new WrongCall("--secure takes its mode and keys from --profile or --device; give one");
    }
  }

  /** {@code wire} is given the debugger, if there is one, before its first command. */
  Outcome play(Recording recording, Keys keys, ReplayTarget target, Consumer<Debugger> wire)
      throws IOException, CaptureException {
    if (!takesCommands()) {
      Rewriter rewriter = rewriting.changesNothing() ? null : new Rewriter(rewriting, keys);
      return Replay.play(recording, schedule, rewriter, target);
    }
    try (InputStream file = script == null ? null : Files.newInputStream(script);
        Prompt prompt =
            file == null && console.terminal()
                ? TerminalPrompt.open()
                : new ScriptPrompt(requireNonNullElse(file, console.in()), console);
        Debugger debugger =
            new Debugger(
                recording,
                schedule.tempo(),
                new Rewriter(rewriting, keys),
                target,
                prompt::print,
                prompt::complain)) {
      if (debugger.nextFrame() != 0) {
        wire.accept(debugger);
        DebugSession.run(debugger, prompt);
      }
      return debugger.finish();
    }
  }

  /** Prints what was sent, and returns the exit code of a replay that judges nothing. */
  int conclude(Outcome outcome, Recording recording, String target) {
    String unit = recording.form() == Recording.Form.WHOLE_FRAMES ? "frame" : "message";
    outcome.summary(unit, target).forEach(line -> console.out().println(Printable.of(line)));
    console.out().flush();
    outcome.complaints(target).forEach(console::complain);
    if (outcome.empty()) {
      console.complain(
          recording.name()
              + " has no UADP message to send"
              + (recording.filter().frames().equals(FrameRange.ALL)
                  ? ""
                  : " in the frames " + recording.filter().frames()));
    }
    return outcome.isComplete() ? 0 : Main.NO_VERDICT;
  }
}
