package org.uadpspec.wire.link;

import org.uadpspec.wire.framing.Datagram;

/** The sending half of a link, which is all that a {@link Station} needs. */
public interface Sender {
  Clock clock();

  /**
   * Sends one datagram and returns what went out, with its time, addresses and any padding. The
   * caller must not change {@code payload} afterwards.
   *
   * @throws LinkException if it cannot be sent
   */
  Datagram send(byte[] payload);

  /** Sends as a faulty device does, with a length in place of the EtherType. UDP is unchanged. */
  default Datagram sendWithLengthField(byte[] payload) {
    return send(payload);
  }
}
