package org.uadpspec.conformance.replay.debugger;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.replay.source.Cue;
import org.uadpspec.conformance.replay.source.FrameRange;
import org.uadpspec.conformance.replay.source.Recording;
import org.uadpspec.conformance.replay.source.Reel;
import org.uadpspec.conformance.report.WholeFile;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.capture.PcapngWriter;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.FrameBuilder;

/** What the user has changed, by frame. The capture itself is never written to. */
final class Edits {
  private static final int MOST = 100_000;
  private static final int MOST_CHANGED_BYTES = 16 << 20;
  private static final int MOST_SAVED_REPEATS = 1_000_000;

  private final NavigableMap<Long, Cue> replaced = new TreeMap<>();
  private final NavigableMap<Long, Long> repeats = new TreeMap<>();
  private final NavigableMap<Long, Long> delays = new TreeMap<>();

  /** From the first frame of each range to its last. No two overlap. */
  private final NavigableMap<Long, Long> dropped = new TreeMap<>();

  private long changedBytes;

  Cue apply(Cue cue) {
    return replaced.getOrDefault(cue.frame(), cue);
  }

  private void requireRoom() {
    if (replaced.size() + repeats.size() + delays.size() + dropped.size() >= MOST) {
      throw new IllegalArgumentException("there are " + MOST + " edits; restore some first");
    }
  }

  void replace(Cue cue) {
    Cue old = replaced.get(cue.frame());
    long bytes = changedBytes + cue.bytes().length - (old == null ? 0 : old.bytes().length);
    if (bytes > MOST_CHANGED_BYTES) {
      throw new IllegalArgumentException("the changed messages take 16 MiB; restore some first");
    }
    put(replaced, cue.frame(), cue);
    changedBytes = bytes;
  }

  private <T> void put(Map<Long, T> edits, long frame, T edit) {
    if (!edits.containsKey(frame)) {
      requireRoom();
    }
    edits.put(frame, edit);
  }

  void drop(FrameRange frames) {
    requireRoom();
    undrop(frames);
    dropped.put(frames.first(), frames.last());
  }

  private void undrop(FrameRange frames) {
    Map.Entry<Long, Long> before = dropped.lowerEntry(frames.first());
    Map.Entry<Long, Long> last = dropped.floorEntry(frames.last());
    if (last != null && last.getValue() > frames.last()) {
      if (last.equals(before)) {
        requireRoom();
      }
      dropped.put(frames.last() + 1, last.getValue());
    }
    if (before != null && before.getValue() >= frames.first()) {
      dropped.put(before.getKey(), frames.first() - 1);
    }
    within(dropped, frames).clear();
  }

  private static <T> Map<Long, T> within(NavigableMap<Long, T> edits, FrameRange frames) {
    return edits.subMap(frames.first(), true, frames.last(), true);
  }

  boolean isDropped(long frame) {
    Map.Entry<Long, Long> range = dropped.floorEntry(frame);
    return range != null && frame <= range.getValue();
  }

  void repeat(long frame, long times) {
    put(repeats, frame, Math.min(Long.MAX_VALUE / 2, repeats(frame) + times));
  }

  long repeats(long frame) {
    return repeats.getOrDefault(frame, 0L);
  }

  void delay(long frame, long nanos) {
    put(delays, frame, nanos);
  }

  long delay(long frame) {
    return delays.getOrDefault(frame, 0L);
  }

  void restore(FrameRange frames) {
    undrop(frames);
    within(replaced, frames).values().forEach(cue -> changedBytes -= cue.bytes().length);
    within(replaced, frames).clear();
    within(repeats, frames).clear();
    within(delays, frames).clear();
  }

  /** What has been done to a frame, in brackets; empty if nothing. */
  String marks(long frame) {
    StringJoiner marks = new StringJoiner(", ", "[", "] ").setEmptyValue("");
    if (isDropped(frame)) {
      marks.add("dropped");
    }
    if (replaced.containsKey(frame)) {
      marks.add("set");
    }
    if (delay(frame) > 0) {
      marks.add("delayed " + Durations.format(delay(frame)));
    }
    if (repeats(frame) > 0) {
      marks.add((repeats(frame) + 1) + " times");
    }
    return marks.toString();
  }

  /** Writes the recording as edited, whole or not at all, and returns the number of frames. */
  long save(Recording recording, Path file) throws IOException, CaptureException {
    if (Files.isDirectory(file)
        || (Files.exists(file) && Files.isSameFile(file, recording.file()))) {
      throw new IllegalArgumentException(
          file + " is a folder or the open capture; choose another name");
    }
    if (repeats.values().stream().mapToDouble(Long::doubleValue).sum() > MOST_SAVED_REPEATS) {
      throw new IllegalArgumentException(
          "more than " + MOST_SAVED_REPEATS + " repeats cannot be saved; restore some first");
    }
    AtomicLong frames = new AtomicLong();
    try (Reel reel = recording.open(1)) {
      WholeFile.replace(file, partial -> frames.set(write(reel, partial)));
    }
    return frames.get();
  }

  private long write(Reel reel, Path file) throws IOException {
    long frames = 0;
    long delayed = 0;
    try (PcapngWriter writer = PcapngWriter.create(file)) {
      for (Cue cue = reel.next(); cue != null; cue = reel.next()) {
        if (!isDropped(cue.frame())) {
          delayed += delay(cue.frame());
          long time = (cue.hasTime() ? cue.time() : 0) + delayed;
          for (long i = 0; i <= repeats(cue.frame()); i++) {
            frames = writer.write(frame(apply(cue), frames + 1, time));
          }
        }
      }
    }
    return frames;
  }

  private Frame frame(Cue cue, long number, long time) {
    String comment = marks(cue.frame()) + "frame " + cue.frame() + " of the original";
    Frame whole = cue.whole();
    if (whole != null) {
      return new Frame(
          number,
          time,
          whole.linkType(),
          whole.data(),
          whole.originalLength(),
          Frame.Direction.OUTBOUND,
          comment);
    }
    // Without its IP identification, a repeat does not look like a mirror port's copy.
    Datagram datagram = requireNonNull(cue.withPayload(cue.bytes()).datagram()).withFrame(number);
    byte[] data = FrameBuilder.frame(datagram);
    return new Frame(
        number,
        time,
        Frame.ETHERNET,
        data,
        data.length + datagram.missingBytes(),
        Frame.Direction.OUTBOUND,
        comment);
  }
}
