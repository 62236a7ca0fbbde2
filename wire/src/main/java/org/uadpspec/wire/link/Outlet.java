package org.uadpspec.wire.link;

import org.uadpspec.wire.framing.Datagram;

/** The sending half of a real link. Calls never overlap, and none follows {@link #close}. */
interface Outlet {
  /** How long a send waits for room in the interface's queue. */
  long FULL_QUEUE_PATIENCE_NANOS = 5_000_000_000L;

  Datagram send(byte[] payload);

  default Datagram sendWithLengthField(byte[] payload) {
    return send(payload);
  }

  default long sendFrame(byte[] frame) {
    throw LinkException.noFrames();
  }

  /** Whether a received datagram is one that went out here. Asked once for each. */
  boolean isEcho(Datagram received);

  long refused();

  void close();
}
