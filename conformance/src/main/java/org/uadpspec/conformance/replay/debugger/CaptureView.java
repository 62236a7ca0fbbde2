package org.uadpspec.conformance.replay.debugger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.replay.fields.Fields;
import org.uadpspec.conformance.replay.source.Cue;
import org.uadpspec.conformance.replay.source.Kind;
import org.uadpspec.conformance.replay.source.Recording;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.capture.Frame;

/** Looks around in the capture without moving the place from which it is sent. */
final class CaptureView implements AutoCloseable {
  /** How many messages are searched for a field or a cycle. */
  private static final int SEARCHED = 100_000;

  private static final int SHAPES_SEARCHED = 2_000;
  private static final long FALLBACK_CYCLE = 100 * Durations.MILLISECOND;

  /** A String id may fill a datagram, so only the hash of the kind is kept. */
  private record Shape(int kind, int length) {}

  private final Playback playback;
  private final Edits edits;
  private final Decoder decoder;
  private final Tape far;
  private final long firstTime;
  private final boolean empty;

  CaptureView(Recording recording, Playback playback, Edits edits, Decoder decoder)
      throws CaptureException {
    this.playback = playback;
    this.edits = edits;
    this.decoder = decoder;
    far = new Tape(recording);
    Cue first = playback.tape().from(1);
    firstTime = first == null ? Frame.NO_TIME : first.time();
    empty = first == null;
  }

  boolean isEmpty() {
    return empty;
  }

  /** The first cue at or after a frame, as edited. */
  @Nullable Cue from(long frame) throws CaptureException {
    Tape near = playback.tape();
    Cue cue = (near.isNear(frame, playback.position()) ? near : far).from(frame);
    return cue == null ? null : edits.apply(cue);
  }

  /** The cue of just this frame. */
  Cue at(long frame) throws CaptureException {
    Cue cue = from(frame);
    if (cue == null || cue.frame() != frame) {
      throw new IllegalArgumentException(
          "frame "
              + frame
              + " has nothing to send"
              + (cue == null ? ", nor has any after it" : "; the next that has is " + cue.frame()));
    }
    return cue;
  }

  String line(Cue cue) {
    return Lines.cue(cue, firstTime, edits.marks(cue.frame()), decoder);
  }

  /** The line of the cue that is sent next. */
  String nextLine() throws CaptureException {
    Cue next = playback.next();
    return next == null ? "at the end of the capture" : "next " + line(next);
  }

  /** The fields of a cue; a foreign frame has none. */
  Fields fields(Cue cue) {
    return new Fields(message(cue).decoded());
  }

  Message message(Cue cue) {
    if (cue.datagram() == null) {
      throw new IllegalArgumentException("frame " + cue.frame() + " holds no UADP message");
    }
    return Message.of(cue.datagram(), decoder);
  }

  /** Refuses a name that no message has, as far as a bounded search can tell. */
  void requireField(String name) throws CaptureException {
    Set<Shape> seen = new HashSet<>();
    Fields first = null;
    Cue cue = from(1);
    for (int i = 0; cue != null; i++, cue = from(cue.frame() + 1)) {
      if (cue.datagram() != null
          && seen.add(new Shape(Objects.hashCode(Kind.of(cue, decoder)), cue.bytes().length))) {
        Fields fields = fields(cue);
        first = first == null ? fields : first;
        if (fields.has(name)) {
          return;
        }
      }
      if (i == SEARCHED || seen.size() == SHAPES_SEARCHED) {
        // It may yet come; only a near miss is taken for a typing error.
        if (first == null || !first.hasNearly(name)) {
          return;
        }
        break;
      }
    }
    throw new IllegalArgumentException(
        first == null ? "no message has fields" : first.unknown(name));
  }

  /** The gap at which the publisher of this cue sends its like. */
  long cycleOf(Cue cue) throws CaptureException {
    Kind kind = Kind.of(cue, decoder);
    List<Long> gaps = new ArrayList<>();
    long previous = Frame.NO_TIME;
    Cue other = from(Math.max(1, cue.frame() - 256));
    for (int i = 0; other != null && i < SEARCHED && gaps.size() < 15; i++) {
      if (other.hasTime() && Objects.equals(kind, Kind.of(other, decoder))) {
        if (previous != Frame.NO_TIME && other.time() > previous) {
          gaps.add(other.time() - previous);
        }
        previous = other.time();
      }
      other = from(other.frame() + 1);
    }
    Collections.sort(gaps);
    return gaps.isEmpty() ? FALLBACK_CYCLE : gaps.get(gaps.size() / 2);
  }

  @Override
  public void close() {
    far.close();
  }
}
