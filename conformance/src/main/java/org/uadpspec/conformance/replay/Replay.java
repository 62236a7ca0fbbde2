package org.uadpspec.conformance.replay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.replay.rewrite.Rewriter;
import org.uadpspec.conformance.replay.source.Cue;
import org.uadpspec.conformance.replay.source.Recording;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.link.Clock;
import org.uadpspec.wire.link.Link;
import org.uadpspec.wire.link.NetworkUrl;

/** Plays a recording from start to end. */
public final class Replay {
  private Replay() {}

  /**
   * Sends the messages of a file once, byte for byte and with their gaps; from an evidence file or
   * a fuzz finding, the tester's. What arrives on the link meanwhile is left there.
   *
   * @param to the address that the link sends to
   */
  public static Outcome play(Path file, Link link, NetworkUrl to) throws CaptureException {
    return play(Recording.of(file, to), Schedule.ONCE, null, ReplayTarget.of(link));
  }

  /** Plays until the schedule ends or the thread is interrupted. */
  public static Outcome play(
      Recording recording, Schedule schedule, @Nullable Rewriter rewriter, ReplayTarget target)
      throws CaptureException {
    Transmitter transmitter = new Transmitter(target, rewriter);
    Clock clock = target.clock();
    Tempo tempo = schedule.tempo();
    boolean timed = !(tempo instanceof Tempo.TopSpeed);
    List<String> notes = new ArrayList<>();
    boolean untimed = false;
    boolean empty = true;
    long loop = 1;
    try (Playlist playlist = new Playlist(recording, schedule)) {
      long start = 0;
      long index = 0;
      for (Playlist.Entry entry = next(playlist); entry != null; entry = next(playlist)) {
        Cue cue = entry.cue();
        empty = false;
        long offset = tempo.due(entry.offset(), index);
        start = index == 0 ? clock.now() : start;
        long due = timed ? start + offset : clock.now();
        // By the clock too: a sender that is behind, or has no gaps, may never get there on
        // schedule.
        if (schedule.timeLimit() != Schedule.UNLIMITED
            && Math.max(due, clock.now()) - start >= schedule.timeLimit()) {
          break;
        }
        if (entry.loop() != loop && rewriter != null) {
          rewriter.splice();
        }
        loop = entry.loop();
        untimed |= !cue.hasTime();
        byte[] bytes = transmitter.prepare(cue, due, false);
        target.waitUntil(due);
        if (target.isGone()) {
          notes.add("the device ended before frame " + cue.frame() + " was sent");
          break;
        }
        if (bytes != null
            && !Thread.currentThread().isInterrupted()
            && transmitter.send(cue, bytes)) {
          if (index == 0) {
            // The first message loads the code for all others, which must not make them late.
            start = transmitter.lastTime();
          }
          if (timed) {
            transmitter.wasDue(start + offset);
          }
        }
        index++;
      }
      notes.addAll(playlist.notes());
    }
    if (untimed && tempo instanceof Tempo.Scaled) {
      notes.add(
          "the capture has frames without a time, which left with no gap; --rate spaces them");
    }
    if (Thread.currentThread().isInterrupted()) {
      notes.add("interrupted before the end");
    }
    return transmitter.finish(empty, loop, notes);
  }

  private static Playlist.@Nullable Entry next(Playlist playlist) throws CaptureException {
    try {
      return Thread.currentThread().isInterrupted() ? null : playlist.next();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
  }
}
