package org.uadpspec.wire.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.wire.link.LinkChecks.next;
import static org.uadpspec.wire.link.LinkChecks.open;
import static org.uadpspec.wire.link.Ticker.CYCLE;
import static org.uadpspec.wire.link.VirtualClock.START;

import java.net.SocketException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.uadpspec.wire.testing.Prerequisites;

class StationRunnerTest {
  private static final NetworkUrl URL = NetworkUrl.parse("opc.udp://239.0.0.1");

  private final SimulatedNetwork network = new SimulatedNetwork(1);
  private final Link link = network.open(URL, URL);
  private final Ticker station = new Ticker(link);

  @Test
  void wakesOnTimeUntilTheDeadline() {
    Ticker peer =
        network.attach(URL, NetworkUrl.parse("opc.udp://elsewhere"), Ticker::new).station();
    new StationRunner(link, station).runUntil(START + 2 * CYCLE + 1);
    assertThat(peer.heard)
        .extracting(datagram -> datagram.time() - START)
        .containsExactly(CYCLE, 2 * CYCLE);
    assertThat(link.clock().now()).isEqualTo(START + 2 * CYCLE + 1);
  }

  @Test
  void aLateStationFirstHearsWhatCameMeanwhile() {
    network.attach(null, URL, Ticker::new);
    link.clock().sleepUntil(START + 5 * CYCLE + 1);
    new StationRunner(link, station).runUntil(START + 5 * CYCLE + 2);
    assertThat(station.heardAtWake).containsExactly(5, 5, 5, 5, 5);
  }

  @Test
  void runsOverUdpUntilAnotherThreadStopsIt() throws SocketException {
    String url = "opc.udp://127.0.0.1:" + Prerequisites.freePort();
    try (Link listener = open(url, null, null);
        Link sender = open(null, url, null)) {
      StationRunner runner = new StationRunner(sender, new Ticker(sender));
      CompletableFuture<Void> running = CompletableFuture.runAsync(runner::run);
      assertThat(next(listener).payload()).containsExactly(0);
      assertThat(next(listener).payload()).containsExactly(1);
      runner.stop();
      running.join();
    }
  }
}
