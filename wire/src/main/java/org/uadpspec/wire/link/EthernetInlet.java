package org.uadpspec.wire.link;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.pcap4j.core.NotOpenException;
import org.pcap4j.core.PcapHandle;
import org.pcap4j.core.PcapNativeException;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.Dissector;

/** Receives the PubSub frames for one destination address, tagged or not, through libpcap. */
final class EthernetInlet implements Inlet {
  /** Holds some 3,500 frames. */
  private static final int BUFFER_SIZE = 32 << 20;

  /**
   * pcap4j offers no wait that ends on time, so the handle is polled. That delays the reading of a
   * frame, but not its timestamp.
   */
  private static final long POLL_NANOS = 150_000;

  private final NetworkUrl.Ethernet url;
  private final EthernetPort port;
  private final PcapHandle handle;
  private final Dissector dissector = new Dissector();

  EthernetInlet(NetworkUrl.Ethernet url, @Nullable String interfaceName) {
    this.url = url;
    port = EthernetPort.find(url, interfaceName);
    String type = "ether proto " + Datagram.ETHER_TYPE;
    // A length in place of the EtherType is a fault that the tester must get to see.
    String filter =
        "ether dst %s and (ether[12:2] <= 1500 or %s or (vlan and (%s or (vlan and %s))))"
            .formatted(url.mac().toString().replace('-', ':'), type, type, type);
    handle = port.open(filter, !url.mac().equals(port.mac()), BUFFER_SIZE);
    try {
      handle.setBlockingMode(PcapHandle.BlockingMode.NONBLOCKING);
    } catch (PcapNativeException | NotOpenException e) {
      handle.close();
      throw EthernetPort.failure(port.name(), e);
    }
  }

  @Override
  public @Nullable Datagram poll() {
    try {
      for (byte[] data = handle.getNextRawPacket();
          data != null;
          data = handle.getNextRawPacket()) {
        long time =
            SystemClock.INSTANCE.fromTimeOfDay(
                SystemClock.nanos(handle.getTimestamp().toInstant()));
        int length = handle.getOriginalLength();
        Datagram datagram =
            dissector.accept(
                new Frame(0, time, Frame.ETHERNET, data, length, Frame.Direction.INBOUND, null));
        if (datagram != null && datagram.destination().equals(url.mac())) {
          return datagram;
        }
      }
      return null;
    } catch (NotOpenException e) {
      throw EthernetPort.failure(port.name(), e);
    }
  }

  @Override
  public void await(long nanos) {
    LockSupport.parkNanos(Math.min(nanos, POLL_NANOS));
  }

  /** The interface's own count is left out: it includes frames that nobody wanted. */
  @Override
  public long dropped() {
    try {
      return handle.getStats().getNumPacketsDropped();
    } catch (PcapNativeException | NotOpenException e) {
      throw EthernetPort.failure(port.name(), e);
    }
  }

  @Override
  public TimestampSource timestampSource() {
    return TimestampSource.KERNEL;
  }

  @Override
  public void close() {
    handle.close();
  }
}
