package org.uadpspec.wire.link;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetSocketAddress;
import java.net.PortUnreachableException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.concurrent.locks.LockSupport;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;

/** Sends UDP from a port of its own. The socket is connected, so that it learns of refusals. */
final class UdpOutlet implements Outlet {
  private static final int MAX_ATTEMPTS = 8;

  private final UdpEndpoint target;
  private final DatagramChannel channel;
  private final Address.Udp source;
  private long refused;

  UdpOutlet(UdpEndpoint target) {
    this.target = target;
    try {
      channel = DatagramChannel.open(target.family());
    } catch (IOException | UnsupportedOperationException e) {
      throw cannotSend(e);
    }
    try {
      // A blocking channel would close itself when its thread is interrupted.
      channel.configureBlocking(false);
      channel.setOption(StandardSocketOptions.SO_BROADCAST, true);
      if (target.multicastInterface() != null) {
        channel.setOption(StandardSocketOptions.IP_MULTICAST_IF, target.multicastInterface());
        channel.setOption(StandardSocketOptions.IP_MULTICAST_LOOP, true);
      }
      channel.connect(target.address().socketAddress());
      InetSocketAddress local = (InetSocketAddress) channel.getLocalAddress();
      source = new Address.Udp(local.getAddress(), local.getPort());
    } catch (IOException e) {
      close();
      throw cannotSend(e);
    }
  }

  /** What the 16-bit length field leaves for a payload. */
  static int maxPayload(Address.Udp target) {
    return target.host() instanceof Inet4Address ? 65_507 : 65_527;
  }

  @Override
  public Datagram send(byte[] payload) {
    if (payload.length > maxPayload(target.address())) {
      throw LinkException.tooLarge(payload.length, target.url());
    }
    // An ICMP error about an earlier datagram fails this send in its place, and is then forgotten.
    for (int attempt = 1; ; attempt++) {
      try {
        long time = payload.length == 0 ? sendEmpty() : write(ByteBuffer.wrap(payload));
        return Datagram.of(time, source, target.address(), payload);
      } catch (IOException e) {
        if (e instanceof PortUnreachableException) {
          refused++;
        }
        if (attempt == MAX_ATTEMPTS) {
          throw cannotSend(e);
        }
      }
    }
  }

  /** Returns the time just before sending, so that no answer can seem to come first. */
  private long write(ByteBuffer payload) throws IOException {
    long start = Clock.system().now();
    long time = start;
    while (channel.write(payload) == 0) {
      if (time - start > FULL_QUEUE_PATIENCE_NANOS) {
        throw LinkException.stuck(target.url());
      }
      LockSupport.parkNanos(50_000);
      time = Clock.system().now();
    }
    return time;
  }

  /** A connected channel silently skips an empty write. */
  private long sendEmpty() throws IOException {
    channel.disconnect();
    try {
      long time = Clock.system().now();
      channel.send(ByteBuffer.allocate(0), target.address().socketAddress());
      return time;
    } finally {
      channel.connect(target.address().socketAddress());
    }
  }

  @Override
  public boolean isEcho(Datagram received) {
    return received.source() instanceof Address.Udp from
        && from.port() == source.port()
        && (from.host().equals(source.host()) || source.host().isAnyLocalAddress());
  }

  @Override
  public long refused() {
    try {
      // The refusal of the latest datagram waits in the socket until some call collects it.
      channel.read(ByteBuffer.allocate(1));
    } catch (PortUnreachableException e) {
      refused++;
    } catch (IOException ignored) {
      // Closed, or another ICMP error: neither is a refusal.
    }
    return refused;
  }

  private LinkException cannotSend(Exception e) {
    return new LinkException(
        "cannot send to %s: %s; check the address, and that an interface that is up leads there"
            .formatted(target.url(), e.getMessage()),
        e);
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException ignored) {
      // Every datagram has been handed over already.
    }
  }
}
