package org.uadpspec.conformance.replay.debugger;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.replay.source.Cue;
import org.uadpspec.conformance.replay.source.Recording;
import org.uadpspec.conformance.replay.source.Reel;
import org.uadpspec.wire.capture.CaptureException;

/** Finds the cues of a recording by frame number, and holds only a window of them. */
final class Tape implements AutoCloseable {
  private static final int WINDOW = 2048;
  private static final int WINDOW_BYTES = 4 << 20;

  private final Recording recording;
  private final NavigableMap<Long, Cue> window = new TreeMap<>();
  private @Nullable Reel reel;

  /** From this frame on, the window lacks no cue up to its last. */
  private long start;

  private long bytes;

  Tape(Recording recording) {
    this.recording = recording;
  }

  /** The first cue at or after this frame, or null if there is none. */
  @Nullable Cue from(long frame) throws CaptureException {
    if (reel == null || frame < start) {
      close();
      window.clear();
      bytes = 0;
      start = Math.max(1, frame - WINDOW / 2);
      reel = recording.open(start);
    }
    while (window.isEmpty() || window.lastKey() < frame) {
      Cue cue = reel.next();
      if (cue == null) {
        return null;
      }
      window.put(cue.frame(), cue);
      bytes += cue.bytes().length;
      while (window.size() > WINDOW || (bytes > WINDOW_BYTES && window.size() > 2)) {
        Cue oldest = window.pollFirstEntry().getValue();
        bytes -= oldest.bytes().length;
        start = oldest.frame() + 1;
      }
    }
    return window.ceilingEntry(frame).getValue();
  }

  /** Whether looking at this frame and the next few would keep the present place in the window. */
  boolean isNear(long frame, long place) {
    return reel != null && frame >= start && frame <= place + WINDOW / 4;
  }

  List<String> notes() {
    return reel == null ? List.of() : reel.notes();
  }

  @Override
  public void close() {
    if (reel != null) {
      reel.close();
    }
    reel = null;
  }
}
