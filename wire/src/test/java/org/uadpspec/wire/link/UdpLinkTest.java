package org.uadpspec.wire.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.wire.link.LinkChecks.assertCloseEndsReceive;
import static org.uadpspec.wire.link.LinkChecks.assertCountsDrops;
import static org.uadpspec.wire.link.LinkChecks.assertRefused;
import static org.uadpspec.wire.link.LinkChecks.next;
import static org.uadpspec.wire.link.LinkChecks.open;
import static org.uadpspec.wire.link.LinkChecks.openPortable;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.SocketException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.testing.Prerequisites;

class UdpLinkTest {
  private final int port = Prerequisites.freePort();
  private final String url = "opc.udp://127.0.0.1:" + port;

  UdpLinkTest() throws SocketException {}

  private Link listen(boolean portable) {
    return portable ? openPortable(url, null) : open(url, null, null);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void carriesEveryLengthFromOneSource(boolean portable) {
    try (Link listener = listen(portable);
        Link sender = open(null, url, null)) {
      for (int length : new int[] {1, 0, 0, 1472, 9000, 0, 2}) {
        byte[] payload = new byte[length];
        Arrays.fill(payload, (byte) length);
        Datagram sent = sender.send(payload);
        Datagram received = next(listener);
        assertThat(received.payload()).isEqualTo(payload);
        assertThat(received.source()).isEqualTo(sent.source());
        assertThat(received.destination()).isEqualTo(Address.Udp.loopback(port));
        assertThat(received.time()).isBetween(sent.time(), listener.clock().now());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void waitsNoLessThanUntilTheDeadline(boolean portable) {
    try (Link listener = listen(portable)) {
      long deadline = listener.clock().now() + 3_000_000;
      assertThat(listener.receive(deadline)).isNull();
      assertThat(listener.clock().now()).isGreaterThanOrEqualTo(deadline);
      assertThat(listener.receive(Long.MIN_VALUE)).isNull();
    }
  }

  @Test
  void stampsArrivalRatherThanReading() {
    Prerequisites.require(Libc.isUsable(), "64-bit Linux");
    try (Link listener = listen(false);
        Link sender = open(null, url, null)) {
      assertThat(listener.timestampSource()).isEqualTo(TimestampSource.KERNEL);
      // The kernel turns stamping on a little after it is asked to.
      boolean early = false;
      for (int attempt = 0; attempt < 1000 && !early; attempt++) {
        sender.send(new byte[1]);
        long afterSending = listener.clock().now();
        listener.clock().sleepUntil(afterSending + 2_000_000);
        Datagram waiting = listener.receive(afterSending);
        early = waiting != null && waiting.time() < afterSending + 1_000_000;
      }
      assertThat(early).isTrue();
    }
  }

  @Test
  void countsWhatAFullBufferLost() {
    Prerequisites.require(Libc.isUsable(), "64-bit Linux");
    try (Link listener = listen(false);
        Link sender = open(null, url, null)) {
      assertCountsDrops(sender, listener, 1000, 65_507);
    }
  }

  @Test
  void theRefusalOfASingleDatagramIsCounted() {
    try (Link sender = open(null, url, null)) {
      sender.send(new byte[1]);
      long deadline = sender.clock().now() + 10_000_000_000L;
      while (sender.refused() == 0 && sender.clock().now() < deadline) {
        Thread.onSpinWait();
      }
      assertThat(sender.refused()).isEqualTo(1);
    }
  }

  @Test
  void aClosedPortIsCountedAndBreaksNothing() {
    try (Link sender = open(null, url, null)) {
      for (int i = 0; i < 20; i++) {
        sender.send(new byte[i % 3]);
      }
      assertThat(sender.refused()).isPositive();
      try (Link listener = listen(false)) {
        sender.send(new byte[] {7});
        assertThat(next(listener).payload()).containsExactly(7);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void letsAPublisherBindTheSamePort(boolean portable) throws IOException {
    try (Link listener = listen(portable);
        Link sender = open(null, url, null)) {
      try (DatagramSocket publisher = new DatagramSocket(null)) {
        publisher.setReuseAddress(true);
        publisher.bind(Address.Udp.loopback(port).socketAddress());
      }
      sender.send(new byte[] {1});
      assertThat(next(listener).payload()).containsExactly(1);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void namesAPortInUse(boolean portable) throws IOException {
    try (DatagramSocket holder = new DatagramSocket(Address.Udp.loopback(port).socketAddress())) {
      assertRefused(() -> listen(portable), ":" + holder.getLocalPort(), "port is in use");
    }
  }

  @Test
  void refusesWhatItCannotSend() {
    try (Link sender = open(null, url, null);
        Link listener = listen(false)) {
      assertRefused(() -> sender.send(new byte[65_508]), "65508 bytes is too large");
      assertRefused(() -> listener.send(new byte[1]), "no address to send to");
    }
    Link closed = open(null, url, null);
    closed.close();
    assertRefused(() -> closed.send(new byte[1]), "closed");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void closingEndsAWait(boolean portable) throws Exception {
    assertCloseEndsReceive(listen(portable));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anInterruptEndsAWaitAndLeavesTheLinkWhole(boolean portable) {
    try (Link listener = listen(portable);
        Link sender = open(null, url, null)) {
      Thread.currentThread().interrupt();
      assertThat(listener.receive(Long.MAX_VALUE)).isNull();
      sender.send(new byte[] {1});
      assertThat(Thread.interrupted()).isTrue();
      assertThat(next(listener).payload()).containsExactly(1);
    }
  }
}
