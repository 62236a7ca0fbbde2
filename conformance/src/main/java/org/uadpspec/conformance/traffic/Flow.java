package org.uadpspec.conformance.traffic;

import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;

/** The datagrams from one address and port to another. */
record Flow(Address source, Address destination) {
  static Flow of(Datagram datagram) {
    return new Flow(datagram.source(), datagram.destination());
  }

  boolean carries(Datagram datagram) {
    return source.equals(datagram.source()) && destination.equals(datagram.destination());
  }
}
