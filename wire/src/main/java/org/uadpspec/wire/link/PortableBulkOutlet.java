package org.uadpspec.wire.link;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.uadpspec.wire.framing.Datagram;

/** Sends one packet to a call: frames through libpcap, and UDP through the JDK. */
final class PortableBulkOutlet implements BulkOutlet {
  private final Consumer<byte[]> sink;
  private final Predicate<Datagram> own;
  private final Runnable closer;
  private List<byte[]> ring = List.of();
  private String refusal = "";

  PortableBulkOutlet(Consumer<byte[]> sink, Predicate<Datagram> own, Runnable closer) {
    this.sink = sink;
    this.own = own;
    this.closer = closer;
  }

  static BulkOutlet udp(UdpEndpoint target) {
    UdpOutlet outlet = new UdpOutlet(target);
    return new PortableBulkOutlet(outlet::send, outlet::isEcho, outlet::close);
  }

  static BulkOutlet ethernet(Nic nic) {
    EthernetOutlet outlet =
        new EthernetOutlet(new NetworkUrl.Ethernet(nic.mac(), null), nic.name());
    return new PortableBulkOutlet(outlet::sendFrame, received -> false, outlet::close);
  }

  @Override
  public void prepare(List<byte[]> packets, boolean fastest) {
    ring = packets;
    refusal = "";
  }

  @Override
  public int send(int from, int count) {
    for (int i = 0; i < count; i++) {
      try {
        sink.accept(ring.get((from + i) % ring.size()));
      } catch (LinkException e) {
        refusal = String.valueOf(e.getMessage());
        return i;
      }
    }
    return count;
  }

  @Override
  public String refusal() {
    return refusal;
  }

  @Override
  public boolean isSourceOf(Datagram received) {
    return own.test(received);
  }

  @Override
  public void close() {
    closer.run();
  }
}
