package org.uadpspec.conformance.replay.debugger;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.replay.source.Cue;
import org.uadpspec.conformance.replay.source.FrameRange;
import org.uadpspec.conformance.replay.source.Recording;
import org.uadpspec.conformance.replay.source.Reel;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.capture.PcapngWriter;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.FrameBuilder;

/** What the user has changed, by frame. The capture itself is never written to. */
final class Edits {
  private final Map<Long, Cue> replaced = new HashMap<>();
  private final Map<Long, Long> repeats = new HashMap<>();
  private final Map<Long, Long> delays = new HashMap<>();
  private final List<FrameRange> dropped = new ArrayList<>();

  Cue apply(Cue cue) {
    return replaced.getOrDefault(cue.frame(), cue);
  }

  void replace(Cue cue) {
    replaced.put(cue.frame(), cue);
  }

  void drop(FrameRange frames) {
    dropped.add(frames);
  }

  boolean isDropped(long frame) {
    return dropped.stream().anyMatch(range -> range.contains(frame));
  }

  void repeat(long frame, long times) {
    repeats.merge(frame, times, Long::sum);
  }

  long repeats(long frame) {
    return repeats.getOrDefault(frame, 0L);
  }

  void delay(long frame, long nanos) {
    delays.put(frame, nanos);
  }

  long delay(long frame) {
    return delays.getOrDefault(frame, 0L);
  }

  void restore(FrameRange frames) {
    replaced.keySet().removeIf(frames::contains);
    repeats.keySet().removeIf(frames::contains);
    delays.keySet().removeIf(frames::contains);
    List<FrameRange> old = List.copyOf(dropped);
    dropped.clear();
    for (FrameRange range : old) {
      if (range.first() < frames.first()) {
        dropped.add(new FrameRange(range.first(), Math.min(range.last(), frames.first() - 1)));
      }
      if (range.last() > frames.last()) {
        dropped.add(new FrameRange(Math.max(range.first(), frames.last() + 1), range.last()));
      }
    }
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
    Path partial = file.resolveSibling(file.getFileName() + ".partial");
    long frames = 0;
    try {
      try (Reel reel = recording.open(1);
          PcapngWriter writer = PcapngWriter.create(partial)) {
        long delayed = 0;
        for (Cue cue = reel.next(); cue != null; cue = reel.next()) {
          delayed += isDropped(cue.frame()) ? 0 : delay(cue.frame());
          for (long i = 0; i <= repeats(cue.frame()) && !isDropped(cue.frame()); i++) {
            frames =
                writer.write(
                    frame(apply(cue), frames + 1, (cue.hasTime() ? cue.time() : 0) + delayed));
          }
        }
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(partial);
      throw new IOException(
          "cannot write "
              + file
              + (e instanceof NoSuchFileException
                  ? ": its folder does not exist"
                  : ": " + e.getMessage()),
          e);
    }
    return frames;
  }

  private Frame frame(Cue cue, long number, long time) {
    String comment = (marks(cue.frame()) + "frame " + cue.frame()) + " of the original";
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
