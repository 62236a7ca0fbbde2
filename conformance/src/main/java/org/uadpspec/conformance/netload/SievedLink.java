package org.uadpspec.conformance.netload;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.Clock;
import org.uadpspec.wire.link.Link;
import org.uadpspec.wire.link.TimestampSource;

/** A link that does not hear the tester's own load, which so stays out of the evidence. */
record SievedLink(Link link, Predicate<Datagram> isLoad) implements Link {
  @Override
  public @Nullable Datagram receive(long deadline) {
    Datagram datagram = link.receive(deadline);
    while (datagram != null && isLoad.test(datagram)) {
      // A flood never leaves the link empty, and the caller has a cycle to keep.
      datagram = datagram.time() > deadline ? null : link.receive(deadline);
    }
    return datagram;
  }

  @Override
  public Clock clock() {
    return link.clock();
  }

  @Override
  public Datagram send(byte[] payload) {
    return link.send(payload);
  }

  @Override
  public long dropped() {
    return link.dropped();
  }

  @Override
  public long refused() {
    return link.refused();
  }

  @Override
  public TimestampSource timestampSource() {
    return link.timestampSource();
  }

  @Override
  public void close() {
    link.close();
  }
}
