package org.uadpspec.wire.link;

import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.framing.Datagram;

/** The listening half of a real link. Calls never overlap, and none follows {@link #close}. */
interface Inlet {
  /** A datagram that has arrived, or null. Never waits. */
  @Nullable Datagram poll();

  /** Waits for an arrival, for at most this long. May return early. */
  void await(long nanos);

  long dropped();

  TimestampSource timestampSource();

  void close();
}
