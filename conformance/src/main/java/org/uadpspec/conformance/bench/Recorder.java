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
  private final @Nullable PcapngWriter writer;
  private long frames;

  private Recorder(@Nullable PcapngWriter writer) {
    this.writer = writer;
  }

  /** Only counts. */
  public static Recorder none() {
    return new Recorder(null);
  }

  /** Writes to {@code file}; with null it only counts. */
  public static Recorder to(@Nullable Path file) throws IOException {
    return new Recorder(file == null ? null : PcapngWriter.create(file));
  }

  /** Records a datagram, and returns it with its frame number. */
  public Datagram record(Datagram datagram, Frame.Direction direction, @Nullable String comment) {
    Datagram numbered = datagram.withFrame(++frames);
    try {
      if (writer != null) {
        writer.write(datagram.time(), FrameBuilder.frame(numbered), direction, comment);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return numbered;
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
