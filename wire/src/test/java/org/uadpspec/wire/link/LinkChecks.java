package org.uadpspec.wire.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.uadpspec.wire.framing.Datagram;

/** What the tests of real links share. */
final class LinkChecks {
  /** Only a failing test waits this long. */
  private static final long PATIENCE_NANOS = 20_000_000_000L;

  private LinkChecks() {}

  static Link open(String listen, String sendTo, String interfaceName) {
    return Links.open(
        listen == null ? null : NetworkUrl.parse(listen),
        sendTo == null ? null : NetworkUrl.parse(sendTo),
        interfaceName);
  }

  static Link openPortable(String listen, String interfaceName) {
    NetworkUrl.Udp url = (NetworkUrl.Udp) NetworkUrl.parse(listen);
    return new RealLink(new PortableUdpInlet(UdpEndpoint.resolve(url, interfaceName)), null);
  }

  static Datagram next(Link link) {
    Datagram datagram = link.receive(link.clock().now() + PATIENCE_NANOS);
    assertThat(datagram).as("a datagram").isNotNull();
    return datagram;
  }

  static void assertRefused(ThrowingCallable call, String... phrases) {
    assertThatThrownBy(call)
        .isInstanceOf(LinkException.class)
        .hasMessageContainingAll(phrases)
        .hasMessageNotContaining("\n");
  }

  /** Sends more than the listener holds, and expects each datagram to be received or counted. */
  static void assertCountsDrops(Link sender, Link listener, int count, int size) {
    for (int i = 0; i < count; i++) {
      sender.send(new byte[size]);
    }
    long received = 0;
    long deadline = listener.clock().now() + PATIENCE_NANOS;
    while (received + listener.dropped() < count && listener.clock().now() < deadline) {
      received += listener.receive(0) == null ? 0 : 1;
    }
    assertThat(listener.dropped()).isPositive().isEqualTo(count - received);
  }

  static void assertCloseEndsReceive(Link link) throws Exception {
    CompletableFuture<Void> started = new CompletableFuture<>();
    CompletableFuture<Datagram> waiting =
        CompletableFuture.supplyAsync(
            () -> {
              started.complete(null);
              return link.receive(Long.MAX_VALUE);
            });
    started.get();
    link.close();
    assertThat(waiting.get(PATIENCE_NANOS, TimeUnit.NANOSECONDS)).isNull();
  }
}
