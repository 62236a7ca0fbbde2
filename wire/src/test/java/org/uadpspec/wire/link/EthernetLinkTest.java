package org.uadpspec.wire.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.wire.link.LinkChecks.assertCloseEndsReceive;
import static org.uadpspec.wire.link.LinkChecks.assertCountsDrops;
import static org.uadpspec.wire.link.LinkChecks.assertRefused;
import static org.uadpspec.wire.link.LinkChecks.next;
import static org.uadpspec.wire.link.LinkChecks.open;
import static org.uadpspec.wire.testing.InOwnNetwork.FAR;
import static org.uadpspec.wire.testing.InOwnNetwork.NEAR;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.Vlan;
import org.uadpspec.wire.testing.InOwnNetwork;
import org.uadpspec.wire.testing.Prerequisites;

@InOwnNetwork(needsLibpcap = true)
class EthernetLinkTest {
  private static final String GROUP = "opc.eth://01-00-5e-00-00-01";

  @Test
  void carriesPaddedAndTaggedFramesToTheirAddress() {
    try (Link listener = open(GROUP, null, FAR);
        Link stranger = open(null, "opc.eth://01-00-5e-00-00-02", NEAR);
        Link plain = open(null, GROUP, NEAR);
        Link tagged = open(null, GROUP + ":8.3", NEAR);
        Link priorityOnly = open(null, GROUP + ":0.6", NEAR)) {
      stranger.send(new byte[] {9});
      Datagram sent = plain.send(new byte[] {1, 2});
      Datagram received = next(listener);
      assertThat(received.payload()).isEqualTo(Arrays.copyOf(new byte[] {1, 2}, 46));
      assertThat(received.mayBePadded()).isTrue();
      assertThat(received.source()).hasToString("02-00-00-00-00-01");
      assertThat(received.time()).isBetween(sent.time(), listener.clock().now());
      assertThat(received).usingRecursiveComparison().ignoringFields("time").isEqualTo(sent);

      tagged.send(new byte[1500]);
      received = next(listener);
      assertThat(received.vlan()).isEqualTo(new Vlan(8, 3));
      assertThat(received.frameLength()).isEqualTo(1518);

      priorityOnly.send(new byte[1]);
      assertThat(next(listener).vlan()).isEqualTo(new Vlan(0, 6));
    }
  }

  @Test
  void hearsOthersOnItsInterfaceButNotItself() throws Exception {
    for (String name : List.of(NEAR, "lo")) {
      try (Link link = open(GROUP, GROUP + ":5", name);
          Link neighbour = open(GROUP, GROUP, name)) {
        link.send(new byte[] {1});
        assertThat(next(neighbour).payload()).startsWith(1);
        neighbour.send(new byte[] {2});
        assertThat(next(link).payload()).startsWith(2);
        assertCloseEndsReceive(link);
      }
    }
  }

  @Test
  void waitsForRoomOnASlowInterface() throws InterruptedException {
    String slow = "tc qdisc add dev " + NEAR + " root tbf rate 10mbit burst 2k limit 4k";
    assertThat(Prerequisites.succeeds(List.of(slow.split(" ")))).isTrue();
    try (Link listener = open(GROUP, null, FAR);
        Link sender = open(null, GROUP, NEAR)) {
      for (int i = 0; i < 100; i++) {
        sender.send(new byte[1000]);
      }
      for (int i = 0; i < 100; i++) {
        assertThat(next(listener).payload()).hasSize(1000);
      }
    }
  }

  @Test
  void countsDropsAndNamesWhatIsWrong() throws InterruptedException {
    try (Link listener = open(GROUP, null, FAR);
        Link sender = open(null, GROUP, NEAR)) {
      assertCountsDrops(sender, listener, 20_000, 46);
      assertRefused(() -> sender.send(new byte[1600]), "1600 bytes is too large");
    }
    assertRefused(() -> open(GROUP, null, null), "needs a network interface");
    assertRefused(() -> open(GROUP, null, "naer"), "no interface 'naer'", "far, lo, near");
    assertRefused(() -> open(GROUP, null, "any"), "'any'");
    assertThat(Prerequisites.succeeds(List.of("ip", "link", "set", NEAR, "down"))).isTrue();
    assertRefused(() -> open(GROUP, null, NEAR), "it is down");
  }
}
