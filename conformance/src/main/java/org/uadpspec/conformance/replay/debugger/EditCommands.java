package org.uadpspec.conformance.replay.debugger;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.replay.fields.FieldEditor;
import org.uadpspec.conformance.replay.rewrite.Keys;
import org.uadpspec.conformance.replay.source.Cue;
import org.uadpspec.conformance.replay.source.FrameRange;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.framing.Datagram;

/** The commands that change what is sent. */
record EditCommands(
    Playback playback, CaptureView view, Edits edits, Keys keys, Consumer<String> out) {
  private static final long SHORTEST_CYCLE = 50 * Durations.MICROSECOND;

  private FrameRange frames(String text) throws CaptureException {
    return FrameRange.parse(text.isEmpty() ? Long.toString(playback.requireNext().frame()) : text);
  }

  void set(String rest) throws CaptureException {
    String[] parts = rest.split("\\s*=\\s*|\\s+", 2);
    if (parts.length < 2 || parts[1].isEmpty()) {
      throw Command.SET.misused();
    }
    Cue cue = playback.requireNext();
    FieldEditor editor = new FieldEditor(messageOnly(cue), keys);
    edits.replace(cue.withPayload(editor.set(parts[0], parts[1])));
    if (editor.breaksSignature()) {
      out.accept("its signature is now wrong: no profile has a key that fits it");
    }
    out.accept(view.nextLine());
  }

  private static Datagram messageOnly(Cue cue) {
    if (cue.whole() != null) {
      throw new IllegalArgumentException("whole frames go as they were captured");
    }
    return requireNonNull(cue.datagram());
  }

  void drop(String range) throws CaptureException {
    FrameRange frames = frames(range);
    edits.drop(frames);
    out.accept("dropped frame " + frames);
    out.accept(view.nextLine());
  }

  void delay(long nanos, Cue cue) {
    edits.delay(cue.frame(), nanos);
    out.accept("     " + view.line(cue));
  }

  void loop(String argument) throws CaptureException {
    if (argument.equals("off")) {
      playback.cycle(0);
      out.accept("nothing cycles");
      return;
    }
    Cue cue = playback.last() == null ? playback.requireNext() : requireNonNull(playback.last());
    messageOnly(cue);
    long interval =
        Math.max(
            SHORTEST_CYCLE, argument.isEmpty() ? view.cycleOf(cue) : Durations.parse(argument));
    playback.cycle(interval);
    out.accept(
        "frame %s cycles every %s with fresh numbers; 'loop off' ends it"
            .formatted(cue.frame(), Durations.format(interval)));
    playback.idleUntil(0);
  }

  void restore(String range) throws CaptureException {
    edits.restore(frames(range));
    out.accept(view.nextLine());
  }
}
