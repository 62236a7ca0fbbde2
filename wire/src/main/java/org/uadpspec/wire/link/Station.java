package org.uadpspec.wire.link;

import org.uadpspec.wire.framing.Datagram;

/**
 * A passive, single-threaded device. It is built around a {@link Sender}, never blocks or sleeps,
 * and so runs unchanged on a real link and on a simulated network.
 */
public interface Station {
  /** The {@link #nextWake} of a station that only answers. */
  long NEVER = Long.MAX_VALUE;

  void receive(Datagram datagram);

  /** When {@link #wake} is next due. Asked again after every call of the other two methods. */
  long nextWake();

  /** Does what is due. {@code now} is at or after {@link #nextWake}, which must then move on. */
  void wake(long now);
}
