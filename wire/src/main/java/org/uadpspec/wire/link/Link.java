package org.uadpspec.wire.link;

import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.framing.Datagram;

/**
 * Sends to one address and listens on another. One thread uses a link; any thread may close it,
 * which ends a waiting {@link #receive}.
 */
public interface Link extends Sender, AutoCloseable {
  /**
   * The next datagram, or null once {@code deadline} has passed, the link is closed or the thread
   * is interrupted. One that is already waiting is returned even after the deadline.
   */
  @Nullable Datagram receive(long deadline);

  /**
   * Sends a whole Ethernet frame as it is, whatever its addresses and type, and returns the time.
   *
   * @throws LinkException if it cannot be sent, or the link is no real Ethernet
   */
  default long sendFrame(byte[] frame) {
    throw LinkException.noFrames();
  }

  /** How many datagrams reached this side and were lost before {@link #receive} could see them. */
  long dropped();

  /** How many sends the target is known to have refused because nothing listens on its port. */
  default long refused() {
    return 0;
  }

  /** Who stamps the received datagrams. */
  default TimestampSource timestampSource() {
    return TimestampSource.APPLICATION;
  }

  @Override
  void close();
}
