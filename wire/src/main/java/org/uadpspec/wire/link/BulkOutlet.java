package org.uadpspec.wire.link;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.framing.Datagram;

/** Sends packets that were built ahead, many to a call. One thread uses it at a time. */
public interface BulkOutlet extends AutoCloseable {
  /** The most packets that one {@link #send} takes. */
  int BATCH = 256;

  /**
   * Replaces the packets, which form a ring.
   *
   * @param fastest whether to pass by the interface's queue, and so by any capture on it
   */
  void prepare(List<byte[]> ring, boolean fastest);

  /** Sends from this place of the ring on, and returns how many packets the system took. */
  int send(int from, int count);

  /** Why the system last refused a packet; empty if it never did. */
  String refusal();

  /** Whether a datagram that this machine received came from this outlet's own port. */
  default boolean isSourceOf(Datagram received) {
    return false;
  }

  @Override
  void close();

  /**
   * Opens an outlet for UDP payloads.
   *
   * @throws LinkException if that cannot be done
   */
  static BulkOutlet udp(NetworkUrl.Udp target, @Nullable String interfaceName) {
    UdpEndpoint endpoint = UdpEndpoint.resolve(target, interfaceName);
    return Libc.isUsable() ? LinuxBulkOutlet.udp(endpoint) : PortableBulkOutlet.udp(endpoint);
  }

  /**
   * Opens an outlet for whole Ethernet frames.
   *
   * @throws LinkException if the rights for it are lacking
   */
  static BulkOutlet ethernet(Nic nic) {
    return Libc.isUsable() ? LinuxBulkOutlet.ethernet(nic) : PortableBulkOutlet.ethernet(nic);
  }

  /** An outlet that hands its packets on one by one, such as to a simulated link. */
  static BulkOutlet of(Consumer<byte[]> sink) {
    return new PortableBulkOutlet(sink, received -> false, () -> {});
  }
}
