package org.uadpspec.fuzz.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.uadpspec.wire.link.Clock;
import org.uadpspec.wire.link.Link;
import org.uadpspec.wire.link.Links;
import org.uadpspec.wire.link.NetworkUrl;
import org.uadpspec.wire.link.SimulatedNetwork;

class PacerTest {
  @Test
  void nothingIsLostInTheBufferOfALocalSocketThatIsReadSlowly() throws IOException {
    assumeTrue(
        Files.isReadable(Path.of("/proc/net/udp")) || System.getenv("CI") != null, "needs Linux");
    try (DatagramChannel device = DatagramChannel.open()) {
      device
          .bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
          .configureBlocking(false);
      NetworkUrl url = new NetworkUrl.Udp("127.0.0.1", device.socket().getLocalPort());
      AtomicInteger read = new AtomicInteger();
      Pacer pacer =
          new Pacer(
              Clock.system(),
              SocketGauge.of(url),
              Double.POSITIVE_INFINITY,
              nanos -> readSome(device, read));
      try (Link link = Links.open(null, url, null)) {
        for (int i = 0; i < 3000; i++) {
          assertThat(pacer.admit(60, Long.MAX_VALUE)).isTrue();
          link.send(new byte[60]);
        }
        pacer.drain(Long.MAX_VALUE);
      }
      assertThat(read).hasValue(3000);
    }
  }

  private static boolean readSome(DatagramChannel device, AtomicInteger read) {
    try {
      for (int i = 0; i < 20 && device.receive(ByteBuffer.allocate(64)) != null; i++) {
        read.incrementAndGet();
      }
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void withoutAGaugeTheRateFollowsTheMarkers() {
    Clock clock = new SimulatedNetwork(1).clock();
    Pacer pacer =
        new Pacer(
            clock,
            null,
            Double.POSITIVE_INFINITY,
            nanos -> {
              clock.sleepUntil(clock.now() + nanos);
              return true;
            });
    LongSupplier batch =
        () -> {
          long start = clock.now();
          IntStream.range(0, 500).forEach(i -> pacer.admit(60, 0));
          return clock.now() - start;
        };
    long first = batch.getAsLong();
    pacer.answered(true);
    long faster = batch.getAsLong();
    pacer.answered(false);

    assertThat(faster).isLessThan(first * 3 / 4);
    assertThat(pacer.takeLoss()).isTrue();
    assertThat(batch.getAsLong()).isGreaterThan(first);
  }
}
