package org.uadpspec.wire.capture;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads pcap or pcapng, plain or gzipped, in constant memory. Once a capture is open nothing is
 * thrown: a cut or damage ends it with a note, and the frames before that count.
 */
public final class CaptureReader implements AutoCloseable {
  private final InputStream stream;
  private final Format format;
  private boolean ended;
  private @Nullable String earlyEnd;
  private long packets;

  private CaptureReader(InputStream stream, Format format) {
    this.stream = stream;
    this.format = format;
  }

  public static CaptureReader open(Path file) throws CaptureException {
    if (Files.isDirectory(file)) {
      throw new CaptureException(file + " is a directory, not a capture");
    }
    try {
      return open(Files.newInputStream(file), file.toString());
    } catch (NoSuchFileException e) {
      throw new CaptureException(file + " does not exist", e);
    } catch (AccessDeniedException e) {
      throw new CaptureException(file + " cannot be read: permission denied", e);
    } catch (IOException e) {
      throw new CaptureException(file + " cannot be read: " + e.getMessage(), e);
    }
  }

  /** Takes over {@code stream}, and closes it on failure too. Messages call it {@code name}. */
  public static CaptureReader open(InputStream stream, String name) throws CaptureException {
    InputStream plain = stream;
    CaptureReader reader = null;
    try {
      plain = unzipped(stream);
      reader = new CaptureReader(plain, format(new Input(plain), name));
      return reader;
    } catch (EOFException e) {
      throw new CaptureException(name + " is cut off within its file header", e);
    } catch (IOException e) {
      throw new CaptureException(name + " cannot be read: " + e.getMessage(), e);
    } finally {
      if (reader == null) {
        close(plain);
      }
    }
  }

  private static InputStream unzipped(InputStream stream) throws IOException {
    PushbackInputStream peekable =
        new PushbackInputStream(stream, 2) {
          /** GZIPInputStream would take a pipe that is idle between two members for ended. */
          @Override
          public int available() {
            return 1;
          }
        };
    byte[] magic = peekable.readNBytes(2);
    peekable.unread(magic);
    boolean gzip = magic.length == 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b;
    return gzip ? new GZIPInputStream(peekable, 1 << 16) : peekable;
  }

  private static Format format(Input input, String name) throws IOException, CaptureException {
    if (!input.has(1)) {
      throw new CaptureException(name + " is empty");
    }
    if (input.has(4) && Pcap.startsWith(input.i32(0))) {
      return new Pcap(input);
    }
    if (input.has(4) && input.i32(0) == PcapngCodes.SECTION_HEADER) {
      return new Pcapng(input);
    }
    byte[] start =
        input.bytes(0, input.has(ForeignFiles.SAMPLE) ? ForeignFiles.SAMPLE : input.atHand());
    throw new CaptureException(name + " is not a capture: " + ForeignFiles.describe(start));
  }

  /** The next packet, or null at the end. */
  public @Nullable Frame next() {
    if (ended) {
      return null;
    }
    try {
      Frame frame = format.next();
      if (frame != null) {
        packets++;
        return frame;
      }
    } catch (EOFException e) {
      earlyEnd = "the file is cut off in frame " + (format.lastNumber() + 1);
    } catch (IOException e) {
      earlyEnd =
          "the file is damaged at frame %s (%s); the rest was not read"
              .formatted(format.lastNumber() + 1, e.getMessage());
    }
    ended = true;
    return null;
  }

  /** What a reader of the results should know about the file so far, a line each. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (earlyEnd != null) {
      notes.add(earlyEnd);
    }
    long dropped = droppedByCapture();
    if (dropped > 0) {
      notes.add(
          "the capturing machine dropped " + dropped + (dropped == 1 ? " packet" : " packets"));
    }
    return notes;
  }

  /**
   * Whether the last frame stands in a section that {@link PcapngWriter} wrote. Only there does
   * outbound mean "from the tester" and inbound "from the device".
   */
  public boolean isOwnFile() {
    return format.application().startsWith(PcapngWriter.APPLICATION);
  }

  /** Whether a cut or damage ended the reading. */
  public boolean cutOff() {
    return earlyEnd != null;
  }

  /** How many packets have been read. Blocks that only take a frame number do not count. */
  public long packets() {
    return packets;
  }

  /** How many packets the file says that the capturing machine lost. Only pcapng can say so. */
  public long droppedByCapture() {
    return format.dropped();
  }

  @Override
  public void close() {
    ended = true;
    close(stream);
  }

  private static void close(InputStream stream) {
    try {
      stream.close();
    } catch (IOException ignored) {
      // It was only read, so nothing is lost.
    }
  }
}
