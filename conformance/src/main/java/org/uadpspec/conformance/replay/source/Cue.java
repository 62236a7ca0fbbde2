package org.uadpspec.conformance.replay.source;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.framing.Datagram;

/**
 * One thing to send.
 *
 * @param frame its number in the capture; of the last fragment, if there were several
 * @param time when it was captured, or {@link Frame#NO_TIME}
 * @param datagram the UADP message; null for a foreign frame
 * @param whole the captured frame, if that is sent in place of the message
 */
public record Cue(long frame, long time, @Nullable Datagram datagram, @Nullable Frame whole) {
  /** What goes out: the message, or the whole frame. */
  public byte[] bytes() {
    return whole != null ? whole.data() : requireNonNull(datagram).payload();
  }

  /** Whether the capture's snap length cut it short. */
  public boolean isTruncated() {
    return whole != null
        ? whole.originalLength() > whole.data().length
        : requireNonNull(datagram).missingBytes() > 0;
  }

  public boolean hasTime() {
    return time != Frame.NO_TIME;
  }

  /** Another message in the same place. */
  public Cue withPayload(byte[] payload) {
    Datagram old = requireNonNull(datagram);
    boolean padded = old.mayBePadded() && payload.length >= old.payload().length;
    Datagram changed =
        new Datagram(
            frame,
            time,
            old.source(),
            old.destination(),
            payload,
            old.missingBytes(),
            old.vlan(),
            0,
            padded,
            -1,
            false);
    return new Cue(frame, time, changed, null);
  }
}
