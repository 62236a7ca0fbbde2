package org.uadpspec.wire.link;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.pcap4j.core.NotOpenException;
import org.pcap4j.core.PcapHandle;
import org.pcap4j.core.PcapNativeException;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.FrameBuilder;

/** Sends PubSub frames through libpcap, with the tag that the URL asks for. */
final class EthernetOutlet implements Outlet {
  /** More than an inlet's buffer holds. */
  private static final int MAX_ECHOES = 4096;

  private static final String NO_FRAME = "less 1";

  private final NetworkUrl.Ethernet target;
  private final EthernetPort port;
  private final PcapHandle handle;

  /**
   * What an inlet may yet capture of our own. The source address cannot tell, since another process
   * on this interface has the same one.
   */
  private final Deque<byte[]> echoes = new ArrayDeque<>();

  EthernetOutlet(NetworkUrl.Ethernet target, @Nullable String interfaceName) {
    this.target = target;
    port = EthernetPort.find(target, interfaceName);
    handle = port.open(NO_FRAME, false, 1 << 18);
  }

  @Override
  public Datagram send(byte[] payload) {
    return send(datagramOf(payload), payload);
  }

  @Override
  public Datagram sendWithLengthField(byte[] payload) {
    return send(datagramOf(payload).withLengthField(), payload);
  }

  private Datagram datagramOf(byte[] payload) {
    return Datagram.ofEthernet(0, port.mac(), target.mac(), target.vlan(), payload);
  }

  private Datagram send(Datagram datagram, byte[] payload) {
    long time = transmit(FrameBuilder.frame(datagram), payload.length);
    if (echoes.size() < MAX_ECHOES) {
      echoes.add(datagram.payload());
    }
    return datagram.withTime(time);
  }

  @Override
  public long sendFrame(byte[] frame) {
    return transmit(frame, frame.length);
  }

  private long transmit(byte[] frame, int payloadLength) {
    long start = Clock.system().now();
    long time = start;
    while (!offer(frame, payloadLength)) {
      if (time - start > FULL_QUEUE_PATIENCE_NANOS) {
        throw LinkException.stuck(target);
      }
      LockSupport.parkNanos(50_000);
      time = Clock.system().now();
    }
    return time;
  }

  /** Returns false if the interface's queue is full. libpcap tells the cause only in words. */
  private boolean offer(byte[] frame, int payloadLength) {
    try {
      handle.sendPacket(frame);
      return true;
    } catch (PcapNativeException | NotOpenException e) {
      String reason = String.valueOf(e.getMessage());
      if (reason.contains("No buffer space")) {
        return false;
      }
      throw reason.contains("too long")
          ? LinkException.tooLarge(payloadLength, target)
          : EthernetPort.failure(port.name(), e);
    }
  }

  @Override
  public boolean isEcho(Datagram received) {
    if (!received.source().equals(port.mac())
        || !received.destination().equals(target.mac())
        || echoes.stream().noneMatch(sent -> Arrays.equals(sent, received.payload()))) {
      return false;
    }
    // Echoes keep their order, so those before this one were dropped.
    byte[] oldest;
    do {
      oldest = echoes.remove();
    } while (!Arrays.equals(oldest, received.payload()));
    return true;
  }

  @Override
  public long refused() {
    return 0;
  }

  @Override
  public void close() {
    handle.close();
  }
}
