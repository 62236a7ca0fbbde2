package org.uadpspec.conformance.replay.debugger;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.uadpspec.conformance.decode.MessageText;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.replay.Outcome;
import org.uadpspec.conformance.replay.ReplayTarget;
import org.uadpspec.conformance.replay.Tempo;
import org.uadpspec.conformance.replay.fields.FieldTree;
import org.uadpspec.conformance.replay.rewrite.Rewriter;
import org.uadpspec.conformance.replay.source.Cue;
import org.uadpspec.conformance.replay.source.Recording;
import org.uadpspec.conformance.report.Printable;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.link.LinkException;

/**
 * Carries out commands on a replay that starts paused. One thread uses it; any may {@link #pause}.
 */
public final class Debugger implements AutoCloseable {
  private static final int LISTED = 10;
  private static final int MOST_STEPS_SHOWN = 20;

  private final Recording recording;

  private final ReplayTarget target;
  private final Consumer<String> out;
  private final Consumer<String> complain;
  private final Edits edits = new Edits();
  private final Breakpoints breakpoints = new Breakpoints();
  private final Alarms alarms;
  private final Answers answers;
  private final Playback playback;
  private final CaptureView view;
  private final EditCommands editing;
  private final BreakCommands breaking;
  private long refusalsTold;
  private boolean refusing;

  /** {@code out} takes the lines of the results, and {@code complain} those of mistakes. */
  public Debugger(
      Recording recording,
      Tempo tempo,
      Rewriter rewriter,
      ReplayTarget target,
      Consumer<String> out,
      Consumer<String> complain)
      throws CaptureException {
    this.recording = recording;

    this.target = target;
    this.out = line -> out.accept(Printable.of(line));
    this.complain = line -> complain.accept(Printable.of(line));
    alarms = new Alarms(this.out, breakpoints);
    answers = new Answers(this.out);
    playback = new Playback(recording, tempo, rewriter, target, edits, breakpoints, alarms);
    playback.transmitter().onTrouble(trouble -> this.complain.accept(trouble.toString()));
    view = new CaptureView(recording, playback, edits, rewriter.keys().decoder());
    editing = new EditCommands(playback, view, edits, rewriter.keys(), this.out);
    breaking = new BreakCommands(breakpoints, playback, view, this.out);
  }

  /** Shows a message of the device. */
  public void heard(Message message) {
    answers.heard(message);
  }

  /** Shows the findings about the device, and stops at them. */
  public Findings.Listener deviceFindings() {
    return alarms.of("device");
  }

  /** Ends what a command is sending or waiting for. */
  public void pause() {
    playback.pause(true);
  }

  /** The frame that is sent next, or 0 at the end. */
  public long nextFrame() throws CaptureException {
    Cue next = playback.next();
    return next == null ? 0 : next.frame();
  }

  /** What may be typed at the present place. */
  public Completions completions() throws CaptureException {
    Cue next = playback.next();
    return new Completions(
        next == null || next.datagram() == null
            ? List.of()
            : List.copyOf(view.fields(next).names()));
  }

  public void greet() throws CaptureException {
    out.accept(recording.name() + " is paused; 'help' lists the commands");
    out.accept(view.nextLine());
  }

  /** Lets time pass between two commands: a loop cycles, and the device is heard. */
  public void idle(long nanos) throws CaptureException {
    playback.idleUntil(target.clock().now() + nanos);
    answers.catchUp(target.clock().now());
    if (!refusing) {
      tellRefusals();
    }
  }

  private void tellRefusals() {
    long refused = playback.transmitter().refused();
    refusing = refused > refusalsTold;
    if (refusing) {
      complain.accept(
          "the target refused "
              + (refused - refusalsTold)
              + " of the messages: nothing listens on that port");
    }
    refusalsTold = refused;
  }

  /** Carries out one line, and returns false if it asks to quit. A wrong one changes nothing. */
  public boolean execute(String line) throws CaptureException {
    String[] parts = line.strip().split("\\s+", 2);
    if (parts[0].isEmpty() || parts[0].startsWith("#")) {
      return true;
    }
    playback.pause(false);
    try {
      Command command = Command.of(parts[0]);
      String rest = parts.length == 1 ? "" : parts[1];
      List<String> words = rest.isEmpty() ? List.of() : List.of(rest.split("\\s+"));
      if (words.size() > command.arity() || (words.isEmpty() && command.needsArgument())) {
        throw command.misused();
      }
      dispatch(command, rest, words);
      return command != Command.QUIT;
    } catch (IllegalArgumentException | IOException | LinkException e) {
      complain.accept(String.valueOf(e.getMessage()));
      return true;
    } finally {
      playback.pause(false);
    }
  }

  private void dispatch(Command command, String rest, List<String> words)
      throws CaptureException, IOException {
    switch (command) {
      case STEP -> play(words.isEmpty() ? 1 : Command.positive(rest), true);
      case RUN -> play(Long.MAX_VALUE, false);
      case GOTO -> goTo(Command.positive(rest));
      case LIST ->
          list(
              words.isEmpty() ? playback.position() : Command.positive(words.get(0)),
              words.size() < 2 ? LISTED : Command.positive(words.get(1)));
      case SHOW -> show(words.isEmpty() ? playback.requireNext() : view.at(Command.positive(rest)));
      case BREAK -> breaking.add(rest, words);
      case DELETE -> breaking.delete(rest);
      case SET -> editing.set(rest);
      case DROP -> editing.drop(rest);
      case REPEAT -> repeat(words.isEmpty() ? 1 : Command.positive(rest));
      case DELAY ->
          editing.delay(
              Durations.parse(words.get(0)),
              words.size() < 2 ? playback.requireNext() : view.at(Command.positive(words.get(1))));
      case RESTORE -> editing.restore(rest);
      case LOOP -> editing.loop(rest);
      case WAIT -> idle(Durations.parse(rest));
      case ANSWERS -> {
        if (!rest.equals("on") && !rest.equals("off")) {
          throw command.misused();
        }
        answers.showValues(rest.equals("on"));
      }
      case STATUS -> status();
      case SAVE ->
          out.accept(
              "saved "
                  + edits.save(recording, Path.of(rest.replaceAll("^\"(.*)\"$", "$1")))
                  + " frames to "
                  + rest);
      case HELP ->
          (words.isEmpty()
                  ? Arrays.stream(Command.values()).map(Command::line).toList()
                  : Command.of(rest).help())
              .forEach(out);
      case QUIT -> {}
    }
  }

  private void play(long count, boolean stepping) throws CaptureException {
    playback.requireNext();
    long before = playback.transmitter().sent();
    boolean each = count <= MOST_STEPS_SHOWN;
    List<Cue> sent = new ArrayList<>();
    answers.expectNews();
    // Printing waits until the end, so that it cannot disturb the gaps.
    String stop = playback.play(count, stepping, each ? sent::add : cue -> {});
    answers.expectNews();
    sent.forEach(cue -> out.accept("sent " + view.line(cue)));
    if (!each) {
      out.accept("sent " + (playback.transmitter().sent() - before));
    }
    if (stop != null && playback.next() != null) {
      out.accept(stop);
    }
    tellRefusals();
    out.accept(view.nextLine());
  }

  private void goTo(long frame) throws CaptureException {
    Cue cue = playback.tape().from(frame);
    if (cue == null) {
      throw new IllegalArgumentException(
          "the capture has nothing to send from frame " + frame + " on");
    }
    if (cue.frame() != frame || edits.isDropped(frame)) {
      out.accept(
          "frame " + frame + (cue.frame() == frame ? " is dropped" : " has nothing to send"));
    }
    playback.moveTo(cue.frame());
    out.accept(view.nextLine());
  }

  private void list(long from, long count) throws CaptureException {
    long next = nextFrame();
    Cue cue = view.from(from);
    for (long i = 0; i < count && cue != null && !playback.isPausing(); i++) {
      out.accept((cue.frame() == next ? "next " : "     ") + view.line(cue));
      cue = view.from(cue.frame() + 1);
    }
    if (cue == null) {
      out.accept("(end of the capture)");
    }
  }

  private void show(Cue cue) {
    out.accept(edits.marks(cue.frame()) + MessageText.summary(view.message(cue), null).get(0));
    FieldTree.of(view.fields(cue)).forEach(out);
  }

  private void repeat(long times) throws CaptureException {
    Cue last = playback.last();
    if (last == null) {
      edits.repeat(playback.requireNext().frame(), times);
      out.accept(view.nextLine());
      return;
    }
    // If there is no room for the edit, nothing is sent.
    edits.repeat(last.frame(), 0);
    answers.expectNews();
    long done = playback.resend(times);
    edits.repeat(last.frame(), done);
    out.accept("sent frame " + last.frame() + " again" + (done == 1 ? "" : ", " + done + " times"));
    tellRefusals();
  }

  private void status() throws CaptureException {
    out.accept(
        "sent so far: "
            + playback.transmitter().sent()
            + (playback.cycle() == 0
                ? ""
                : "; cycling every " + Durations.format(playback.cycle())));
    answers.latest().forEach(out);
    alarms.counts().forEach(out);
    out.accept(view.nextLine());
  }

  /** Sums up what was sent. */
  public Outcome finish() {
    return playback.transmitter().finish(view.isEmpty(), 1, playback.tape().notes());
  }

  @Override
  public void close() {
    view.close();
    playback.close();
  }
}
