package org.uadpspec.wire.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.wire.link.LinkChecks.assertRefused;
import static org.uadpspec.wire.link.Ticker.CYCLE;
import static org.uadpspec.wire.link.VirtualClock.START;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.Vlan;

class SimulatedNetworkTest {
  private static final NetworkUrl UP = NetworkUrl.parse("opc.udp://127.0.0.1:4841");
  private static final NetworkUrl DOWN = NetworkUrl.parse("opc.udp://127.0.0.1:4842");

  private final SimulatedNetwork network = new SimulatedNetwork(1);
  private final Link tester = network.open(UP, DOWN);
  private final SimulatedNetwork.Attachment<Ticker> device = network.attach(DOWN, UP, Ticker::new);

  private static List<Datagram> listen(Link link, long nanos) {
    long deadline = link.clock().now() + nanos;
    List<Datagram> heard = new ArrayList<>();
    for (Datagram next = link.receive(deadline); next != null; next = link.receive(deadline)) {
      heard.add(next);
    }
    return heard;
  }

  private List<Integer> counters(long nanos) {
    return listen(tester, nanos).stream().map(datagram -> (int) datagram.payload()[0]).toList();
  }

  @Test
  void timeMovesExactlyAndOnlyWhileTheTesterWaits() {
    network.fromTester().delay(Delay.fixed(300));
    assertThat(tester.send(new byte[1]).time()).isEqualTo(START);
    assertThat(device.station().heard).isEmpty();
    assertThat(tester.receive(START + CYCLE - 1)).isNull();
    assertThat(device.station().heard).extracting(Datagram::time).containsExactly(START + 300);
    assertThat(tester.receive(Long.MAX_VALUE).time()).isEqualTo(START + CYCLE);

    tester.clock().sleepUntil(START + 2 * CYCLE + 5);
    assertThat(tester.receive(0).time()).isEqualTo(START + 2 * CYCLE);
    assertThat(tester.receive(0)).isNull();
    assertThat(tester.clock().now()).isEqualTo(START + 2 * CYCLE + 5);
  }

  @Test
  void losesOnOrderAndInOneDirectionOnly() {
    network.fromStations().loseNext(2).loseIf(datagram -> datagram.payload()[0] == 3);
    assertThat(counters(5 * CYCLE)).containsExactly(2, 4);
    network.fromStations().cut(true);
    tester.send(new byte[1]);
    assertThat(counters(5 * CYCLE)).isEmpty();
    assertThat(device.station().heard).hasSize(1);
    assertThat(network.fromStations().lost()).isEqualTo(8);
    network.fromStations().cut(false).lose(0.25);
    assertThat(counters(1000 * CYCLE)).hasSizeBetween(700, 800);
  }

  @Test
  void jitterKeepsTheOrder() {
    network.fromStations().delay(Delay.between(0, 10 * CYCLE));
    assertThat(counters(100 * CYCLE)).hasSizeBetween(90, 99).isSorted();
  }

  @Test
  void duplicatesAndReordersOnOrder() {
    network.fromStations().duplicate(1);
    assertThat(counters(2 * CYCLE)).containsExactly(0, 0, 1, 1);
    network.fromStations().duplicate(0).reorder(1, Delay.fixed(CYCLE + 1));
    assertThat(counters(CYCLE)).isEmpty();
    network.fromStations().reorder(0, Delay.NONE);
    assertThat(counters(2 * CYCLE)).containsExactly(3, 2, 4);
  }

  @Test
  void aLateStationSendsLateAndALateTesterOnlyReadsLate() {
    network.stationLateness(Delay.fixed(70));
    network.testerLateness(Delay.fixed(500));
    assertThat(tester.receive(Long.MAX_VALUE).time()).isEqualTo(START + CYCLE + 70);
    assertThat(tester.clock().now()).isEqualTo(START + CYCLE + 570);
  }

  @Test
  void theSeedDecidesTheRun() {
    assertThat(arrivals(7)).isEqualTo(arrivals(7)).isNotEqualTo(arrivals(8));
  }

  private static List<Long> arrivals(long seed) {
    SimulatedNetwork network = new SimulatedNetwork(seed);
    network.attach(DOWN, UP, Ticker::new);
    network.fromStations().lose(0.1).delay(Delay.between(0, 1000));
    network.stationLateness(Delay.between(0, 1000).orWith(0.1, Delay.fixed(CYCLE)));
    return listen(network.open(UP, DOWN), 100 * CYCLE).stream().map(Datagram::time).toList();
  }

  @Test
  void aDetachedStationIsGoneAndANewOneStartsAfresh() {
    Datagram before = tester.receive(Long.MAX_VALUE);
    device.detach();
    tester.send(new byte[1]);
    assertThat(tester.receive(Long.MAX_VALUE)).isNull();
    assertThat(device.station().heard).isEmpty();
    network.attach(DOWN, UP, Ticker::new);
    Datagram after = tester.receive(Long.MAX_VALUE);
    assertThat(after.payload()).containsExactly(0);
    assertThat(after.source()).isNotEqualTo(before.source());
  }

  @Test
  void stationsOnAGroupHearEachOtherButNotThemselves() {
    NetworkUrl group = NetworkUrl.parse("opc.eth://01-00-5e-00-00-01:8.3");
    Ticker first = network.attach(group, group, Ticker::new).station();
    network.attach(null, group, Ticker::new);
    network.clock().sleepUntil(START + CYCLE);
    assertThat(first.heard).hasSize(1);
    assertThat(first.heard.get(0))
        .extracting(Datagram::vlan, Datagram::frameLength, Datagram::mayBePadded)
        .containsExactly(new Vlan(8, 3), 60, true);
    assertThat(device.station().heard).isEmpty();
    assertRefused(() -> network.open(null, group).send(new byte[1501]), "too large");
  }

  @Test
  void localhostHearsItsPortOnEveryHost() {
    Link everywhere = network.open(NetworkUrl.parse("opc.udp://localhost:1"), null);
    for (String target : List.of("plc.invalid:1", "[::1]:1", "239.0.0.1:1", "localhost:2")) {
      network.open(null, NetworkUrl.parse("opc.udp://" + target)).send(new byte[1]);
    }
    assertThat(listen(everywhere, 1)).hasSize(2);
  }

  @Test
  void aTesterThatDoesNotReadDrops() {
    Link other = network.open(null, UP);
    IntStream.range(0, SimulatedNetwork.QUEUE_LIMIT + 3).forEach(i -> other.send(new byte[0]));
    network.clock().sleepUntil(START + 1);
    assertThat(tester.dropped()).isEqualTo(3);
  }
}
