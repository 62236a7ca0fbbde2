package org.uadpspec.conformance.replay.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.traffic.UadpFinder;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.wire.capture.CaptureReader;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.Dissector;

/**
 * One pass through a recording, in the order of its frames. It may take several datagrams to know a
 * flow as UADP, so the reel reads ahead while the oldest one is undecided.
 */
public final class Reel implements AutoCloseable {
  private static final int MOST_WAITING = 65_536;
  private static final int MOST_WAITING_BYTES = 8 << 20;

  private static final class Waiting {
    final long frame;
    final long time;
    final int size;
    final @Nullable Frame whole;
    final @Nullable Datagram datagram;
    boolean fromTester;
    boolean uadp;

    Waiting(long frame, long time, @Nullable Frame whole, @Nullable Datagram datagram) {
      this.frame = frame;
      this.time = time;
      this.whole = whole;
      this.datagram = datagram;
      size =
          (whole == null ? 0 : whole.data().length)
              + (datagram == null ? 0 : datagram.payload().length);
    }
  }

  private final Recording recording;
  private final CaptureReader reader;
  private final FrameRange range;
  private final Dissector dissector = new Dissector();
  private final UadpFinder finder;
  private final Decoder decoder;
  private final Deque<Waiting> waiting = new ArrayDeque<>();
  private final Map<Long, Waiting> undecided = new HashMap<>();
  private long waitingBytes;
  private long lastRead;
  private boolean ended;
  private long outOfOrder;
  private long ofDevice;
  private long filtered;

  Reel(Recording recording, CaptureReader reader, long firstFrame) {
    this.recording = recording;
    this.reader = reader;
    FrameRange frames = recording.filter().frames();
    range = new FrameRange(Math.max(firstFrame, frames.first()), frames.last());
    finder = UadpFinder.ofDatagrams(recording.profile(), this::recognised);
    decoder = recording.profile().decoder();
  }

  /** The next cue, or null at the end. */
  public @Nullable Cue next() {
    while (true) {
      while (!ended && mustReadOn()) {
        read();
      }
      Waiting oldest = waiting.pollFirst();
      if (oldest == null) {
        return null;
      }
      waitingBytes -= oldest.size;
      undecided.remove(oldest.frame);
      Cue cue = cue(oldest);
      if (cue != null) {
        return cue;
      }
    }
  }

  private boolean mustReadOn() {
    Waiting oldest = waiting.peekFirst();
    if (oldest == null) {
      return lastRead < range.last();
    }
    return oldest.datagram != null
        && !oldest.uadp
        && waiting.size() < MOST_WAITING
        && waitingBytes < MOST_WAITING_BYTES
        && lastRead - range.last() < MOST_WAITING;
  }

  private void read() {
    Frame frame = reader.next();
    if (frame == null) {
      ended = true;
      return;
    }
    lastRead = frame.number();
    Frame.Direction side = reader.isOwnFile() ? frame.direction() : Frame.Direction.UNKNOWN;
    if (side == Frame.Direction.INBOUND) {
      ofDevice += range.contains(lastRead) ? 1 : 0;
      return;
    }
    Datagram datagram = dissector.accept(frame);
    boolean whole = recording.form() == Recording.Form.WHOLE_FRAMES;
    if (range.contains(lastRead) && (whole || datagram != null)) {
      Waiting added = new Waiting(lastRead, frame.time(), whole ? frame : null, datagram);
      // What the tester sent goes again, however little it looks like UADP.
      added.fromTester = side == Frame.Direction.OUTBOUND;
      added.uadp = added.fromTester;
      waiting.addLast(added);
      waitingBytes += added.size;
      undecided.put(lastRead, added);
    }
    if (datagram != null && side == Frame.Direction.UNKNOWN) {
      finder.accept(datagram);
    }
  }

  private void recognised(Datagram datagram) {
    if (!range.contains(datagram.frame())) {
      return;
    }
    Waiting found = undecided.remove(datagram.frame());
    if (found == null && recording.form() != Recording.Form.WHOLE_FRAMES) {
      found = new Waiting(datagram.frame(), datagram.time(), null, datagram);
      waiting.addLast(found);
      waitingBytes += found.size;
      outOfOrder++;
    }
    if (found != null) {
      found.uadp = true;
    }
  }

  private @Nullable Cue cue(Waiting entry) {
    Datagram datagram = entry.uadp ? entry.datagram : null;
    Cue cue = new Cue(entry.frame, entry.time, datagram, entry.whole);
    if (datagram == null) {
      return entry.whole == null ? null : cue;
    }
    Filter filter = recording.filter();
    boolean unpad = datagram.mayBePadded() && recording.form() == Recording.Form.UDP;
    if (!unpad && !filter.looksAtIds()) {
      return cue;
    }
    Message message = Message.of(datagram, decoder);
    if (!entry.fromTester && filter.isOfDevice(message)) {
      ofDevice++;
      return null;
    }
    if (!filter.passes(message)) {
      filtered++;
      return null;
    }
    return unpad ? cue.withPayload(Padding.removed(message)) : cue;
  }

  /** What a user should know of the pass so far, a line each. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(reader.notes());
    // A replay sends no captured checksum, so those are of no interest.
    dissector.notes().stream().filter(note -> !note.contains("checksum")).forEach(notes::add);
    if (ofDevice > 0) {
      notes.add("left out as the device's own: " + ofDevice);
    }
    if (filtered > 0) {
      notes.add("left out by the filters: " + filtered);
    }
    if (outOfOrder > 0) {
      notes.add(
          "known as UADP too late to keep their place, and sent later: "
              + outOfOrder
              + "; a profile that names their port helps");
    }
    return notes;
  }

  @Override
  public void close() {
    reader.close();
  }
}
