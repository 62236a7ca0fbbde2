package org.uadpspec.wire.framing;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.capture.CaptureReader;
import org.uadpspec.wire.capture.Frame;

/** The datagrams of a capture: a {@link CaptureReader} joined to a {@link Dissector}. */
public final class CapturedDatagrams implements AutoCloseable {
  private final CaptureReader reader;
  private final Dissector dissector = new Dissector();

  private CapturedDatagrams(CaptureReader reader) {
    this.reader = reader;
  }

  public static CapturedDatagrams open(Path file) throws CaptureException {
    return new CapturedDatagrams(CaptureReader.open(file));
  }

  /** Takes over {@code stream}. Messages call it {@code name}. */
  public static CapturedDatagrams open(InputStream stream, String name) throws CaptureException {
    return new CapturedDatagrams(CaptureReader.open(stream, name));
  }

  /** The next datagram, or null at the end. */
  public @Nullable Datagram next() {
    for (Frame frame = reader.next(); frame != null; frame = reader.next()) {
      Datagram datagram = dissector.accept(frame);
      if (datagram != null) {
        return datagram;
      }
    }
    return null;
  }

  /** The notes of the reader, then those of the dissector. */
  public List<String> notes() {
    return Stream.concat(reader.notes().stream(), dissector.notes().stream()).toList();
  }

  /** How many packets of any kind have been read. */
  public long frames() {
    return reader.packets();
  }

  /** How many packets the file says that the capturing machine lost. */
  public long droppedByCapture() {
    return reader.droppedByCapture();
  }

  @Override
  public void close() {
    reader.close();
  }
}
