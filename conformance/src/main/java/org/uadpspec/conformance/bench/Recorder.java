package org.uadpspec.conformance.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.capture.PcapngWriter;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.FrameBuilder;

/** Numbers the frames of a live run, and writes them to a capture if one is wanted. */
public final class Recorder implements AutoCloseable {
  private static final long MOST_BYTES = 4L << 30;

  /** At least what pcapng adds to a frame. */
  private static final int OVERHEAD = 56;

  private final @Nullable PcapngWriter writer;
  private long room;
  private long frames;
  private long unwritten;

  Recorder(@Nullable PcapngWriter writer, long room) {
    this.writer = writer;
    this.room = room;
  }

  /** Only counts. */
  public static Recorder none() {
    return new Recorder(null, 0);
  }

  /** Writes to {@code file}; with null it only counts. */
  public static Recorder to(@Nullable Path file) throws IOException {
    return new Recorder(file == null ? null : PcapngWriter.create(file), MOST_BYTES);
  }

  /** Records a datagram while there is room, and returns it with its frame number. */
  public Datagram record(Datagram datagram, Frame.Direction direction, @Nullable String comment) {
    Datagram numbered = datagram.withFrame(++frames);
    if (writer != null && room <= 0) {
      unwritten++;
    } else if (writer != null) {
      byte[] frame = FrameBuilder.frame(numbered);
      room -= frame.length + OVERHEAD + (comment == null ? 0 : comment.length());
      try {
        writer.write(datagram.time(), frame, direction, room > 0 ? comment : last(comment));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return numbered;
  }

  private static String last(@Nullable String comment) {
    return (comment == null ? "" : comment + "; ") + "the file is full, and the run went on";
  }

  /** How many of the last frames the file had no room for. */
  public long unwritten() {
    return unwritten;
  }

  public long frames() {
    return frames;
  }

  /** Makes what has been recorded a whole capture, should the run be killed. */
  public void flush() {
    try {
      if (writer != null) {
        writer.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    if (writer != null) {
      writer.close();
    }
  }
}
