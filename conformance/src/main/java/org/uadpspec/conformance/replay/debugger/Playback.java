package org.uadpspec.conformance.replay.debugger;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.replay.ReplayTarget;
import org.uadpspec.conformance.replay.Tempo;
import org.uadpspec.conformance.replay.Transmitter;
import org.uadpspec.conformance.replay.fields.Fields;
import org.uadpspec.conformance.replay.rewrite.Rewriter;
import org.uadpspec.conformance.replay.source.Cue;
import org.uadpspec.conformance.replay.source.CueGaps;
import org.uadpspec.conformance.replay.source.Recording;
import org.uadpspec.conformance.rules.Watch;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.framing.Datagram;

/** The place in the capture, and the sending that moves it. */
final class Playback implements AutoCloseable {
  /** How long a wait may go without a look at Ctrl-C. */
  private static final long SLICE = 10 * Durations.MILLISECOND;

  /** A message is rewritten this long before it is due. */
  private static final long LEAD = Durations.MILLISECOND;

  private final Recording recording;
  private final Tempo tempo;
  private final Rewriter rewriter;
  private final ReplayTarget target;
  private final Transmitter transmitter;
  private final Edits edits;
  private final Breakpoints breakpoints;
  private final Alarms alarms;
  private final Tape tape;
  private volatile boolean pausing;
  private Watch rules;
  private long position = 1;
  private long judgedUpTo;
  private long stoppedAt;
  private @Nullable Cue last;
  private byte[] lastBytes = {};
  private long cycle;
  private long cycleDue;

  Playback(
      Recording recording,
      Tempo tempo,
      Rewriter rewriter,
      ReplayTarget target,
      Edits edits,
      Breakpoints breakpoints,
      Alarms alarms) {
    this.recording = recording;
    this.tempo = tempo;
    this.rewriter = rewriter;
    this.target = target;
    this.edits = edits;
    this.breakpoints = breakpoints;
    this.alarms = alarms;
    transmitter = new Transmitter(target, rewriter);
    tape = new Tape(recording);
    rules = freshRules();
  }

  private Watch freshRules() {
    Findings findings = new Findings(recording.profile().edition());
    findings.listen(alarms.of("capture"));
    return new Watch(recording.profile(), findings, message -> {});
  }

  Tape tape() {
    return tape;
  }

  Transmitter transmitter() {
    return transmitter;
  }

  long position() {
    return position;
  }

  /** The cue that is sent next, as edited; null at the end. */
  @Nullable Cue next() throws CaptureException {
    Cue cue = tape.from(position);
    while (cue != null && edits.isDropped(cue.frame())) {
      // The rules judge the capture, to which a drop does no harm.
      judge(cue);
      cue = tape.from(cue.frame() + 1);
    }
    return cue == null ? null : edits.apply(cue);
  }

  Cue requireNext() throws CaptureException {
    Cue next = next();
    if (next == null) {
      throw new IllegalArgumentException("the capture has ended; 'goto 1' starts it again");
    }
    return next;
  }

  /** The cue that was sent last, as it is edited now. */
  @Nullable Cue last() {
    return last == null ? null : edits.apply(last);
  }

  void moveTo(long frame) {
    position = frame;
    stoppedAt = 0;
    judgedUpTo = 0;
    rules = freshRules();
    rewriter.splice();
  }

  /** May be called from any thread. */
  void pause(boolean on) {
    pausing = on;
  }

  boolean isPausing() {
    return pausing || Thread.currentThread().isInterrupted();
  }

  /**
   * Sends up to {@code count} cues with their gaps, and returns why it stopped early, or null.
   *
   * @param stepping whether the first cue goes whatever breakpoint it meets
   */
  @Nullable String play(long count, boolean stepping, Consumer<Cue> onSent)
      throws CaptureException {
    CueGaps gaps = new CueGaps();
    long start = 0;
    long offset = 0;
    long delayed = 0;
    long passed = 0;
    try {
      for (long index = 0; index < count; index++) {
        Cue cue = next();
        if (cue == null) {
          return "the capture has ended";
        }
        if (index == 0) {
          alarms.arm(!stepping && cue.frame() != stoppedAt);
          passed = cue.frame();
        }
        String reason = breakpoint(cue, passed);
        if (reason != null && (index > 0 || !(stepping || cue.frame() == stoppedAt))) {
          stoppedAt = cue.frame();
          return "stopped at " + reason;
        }
        if (index == 0) {
          alarms.arm(true);
          start = target.clock().now();
        }
        offset += gaps.gapBefore(cue);
        delayed += edits.delay(cue.frame());
        long due = start + tempo.due(offset, index) + delayed;
        while (target.clock().now() < due - LEAD && !isPausing() && alarms.hit() == null) {
          target.waitUntil(Math.min(due - LEAD, target.clock().now() + SLICE));
        }
        if (target.isGone()) {
          return "the device has ended";
        }
        if (isPausing() || alarms.hit() != null) {
          return alarms.hit() == null ? "paused" : "stopped at " + alarms.hit();
        }
        if (send(cue, due)) {
          if (index == 0) {
            start = transmitter.lastTime() - delayed;
          } else if (!(tempo instanceof Tempo.TopSpeed)) {
            transmitter.wasDue(due);
          }
          resend(edits.repeats(cue.frame()));
          onSent.accept(cue);
        }
        passed = cue.frame();
        position = passed + 1;
        stoppedAt = 0;
      }
      return null;
    } finally {
      alarms.arm(false);
    }
  }

  private @Nullable String breakpoint(Cue cue, long passed) {
    judge(cue);
    String reason = alarms.hit() != null ? alarms.hit() : breakpoints.between(passed, cue.frame());
    Datagram datagram = cue.datagram();
    return reason != null || datagram == null
        ? reason
        : breakpoints.holding(
            () -> new Fields(Message.of(datagram, rewriter.keys().decoder()).decoded()));
  }

  private void judge(Cue cue) {
    if (cue.frame() > judgedUpTo && cue.datagram() != null) {
      judgedUpTo = cue.frame();
      rules.accept(cue.datagram());
    }
  }

  private boolean send(Cue cue, long due) {
    byte[] bytes = transmitter.prepare(cue, Math.max(due, target.clock().now()), false);
    target.waitUntil(due);
    if (bytes == null || !transmitter.send(cue, bytes)) {
      return false;
    }
    last = cue;
    lastBytes = bytes;
    cycleDue = transmitter.lastTime() + cycle;
    return true;
  }

  /** Sends the very bytes of the last send again, and returns how often it did. */
  long resend(long times) {
    long done = 0;
    while (last != null && done < times && !isPausing() && transmitter.send(last, lastBytes)) {
      done++;
      target.waitUntil(0);
    }
    return done;
  }

  /** The interval at which the current message cycles between commands; 0 if it does not. */
  long cycle() {
    return cycle;
  }

  void cycle(long interval) {
    cycle = interval;
    cycleDue = target.clock().now();
  }

  /** The last message that was sent or, before any, the next. */
  @Nullable Cue current() throws CaptureException {
    return last == null ? next() : last();
  }

  /** Listens, and keeps the current message cycling, until {@code time} or a pause. */
  void idleUntil(long time) throws CaptureException {
    do {
      long now = target.clock().now();
      Cue cue = cycle > 0 && now >= cycleDue ? current() : null;
      byte[] bytes = cue == null ? null : transmitter.prepare(cue, now, true);
      if (cue != null && bytes != null && transmitter.send(cue, bytes)) {
        lastBytes = bytes;
      }
      if (cycle > 0 && now >= cycleDue) {
        // Missed cycles are left out, not sent in a burst.
        cycleDue += ((now - cycleDue) / cycle + 1) * cycle;
      }
      target.waitUntil(Math.min(Math.min(time, now + SLICE), cycle > 0 ? cycleDue : time));
    } while (target.clock().now() < time && !isPausing());
  }

  @Override
  public void close() {
    tape.close();
  }
}
