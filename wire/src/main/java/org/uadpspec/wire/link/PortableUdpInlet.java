package org.uadpspec.wire.link;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;

/** Receives UDP through java.nio, which tells neither arrival times nor drops. */
final class PortableUdpInlet implements Inlet {
  private static final long MILLISECOND = 1_000_000;

  private final UdpEndpoint endpoint;
  private final DatagramChannel channel;
  private final Selector selector;
  private final ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 16);

  PortableUdpInlet(UdpEndpoint endpoint) {
    this.endpoint = endpoint;
    try {
      channel =
          endpoint.url().isLocalhost()
              ? DatagramChannel.open()
              : DatagramChannel.open(endpoint.family());
      selector = Selector.open();
    } catch (IOException | UnsupportedOperationException e) {
      throw endpoint.cannotListen(e.getMessage());
    }
    try {
      channel.setOption(StandardSocketOptions.SO_REUSEADDR, true);
      enlargeBuffer();
      bind();
      if (endpoint.multicastInterface() != null) {
        channel.join(endpoint.address().host(), endpoint.multicastInterface());
      }
      channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
    } catch (IOException e) {
      close();
      throw endpoint.cannotListen(e.getMessage());
    }
  }

  private void enlargeBuffer() {
    for (int size = UdpEndpoint.RECEIVE_BUFFER; size > 1 << 16; size /= 2) {
      try {
        channel.setOption(StandardSocketOptions.SO_RCVBUF, size);
        return;
      } catch (IOException ignored) {
        // Some systems refuse a size above their limit rather than lower it.
      }
    }
  }

  private void bind() throws IOException {
    InetSocketAddress anyHost = new InetSocketAddress(endpoint.address().port());
    try {
      channel.bind(endpoint.url().isLocalhost() ? anyHost : endpoint.address().socketAddress());
    } catch (IOException e) {
      // Binding to the group keeps other traffic to the port out, but Windows cannot do it.
      if (!endpoint.address().isMulticast()) {
        throw e;
      }
      channel.bind(anyHost);
    }
  }

  @Override
  public @Nullable Datagram poll() {
    try {
      if (!(channel.receive(buffer.clear()) instanceof InetSocketAddress from)) {
        return null;
      }
      long time = Clock.system().now();
      byte[] payload = new byte[buffer.flip().remaining()];
      buffer.get(payload);
      Address source = new Address.Udp(from.getAddress(), from.getPort());
      return Datagram.of(time, source, endpoint.address(), payload);
    } catch (IOException e) {
      throw endpoint.cannotListen(e.getMessage());
    }
  }

  @Override
  public void await(long nanos) {
    if (nanos < MILLISECOND) {
      // A selector counts in milliseconds.
      LockSupport.parkNanos(Math.min(nanos, 50_000));
      return;
    }
    try {
      selector.select(ready -> {}, nanos / MILLISECOND);
    } catch (IOException e) {
      throw endpoint.cannotListen(e.getMessage());
    }
  }

  @Override
  public long dropped() {
    return 0;
  }

  @Override
  public TimestampSource timestampSource() {
    return TimestampSource.APPLICATION;
  }

  @Override
  public void close() {
    try (channel) {
      selector.close();
    } catch (IOException ignored) {
      // It was only read, so nothing is lost.
    }
  }
}
