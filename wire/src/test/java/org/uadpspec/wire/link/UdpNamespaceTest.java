package org.uadpspec.wire.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.wire.link.LinkChecks.assertRefused;
import static org.uadpspec.wire.link.LinkChecks.next;
import static org.uadpspec.wire.link.LinkChecks.open;
import static org.uadpspec.wire.link.LinkChecks.openPortable;
import static org.uadpspec.wire.testing.InOwnNetwork.FAR;
import static org.uadpspec.wire.testing.InOwnNetwork.NEAR;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.testing.InOwnNetwork;
import org.uadpspec.wire.testing.Prerequisites;

@InOwnNetwork
class UdpNamespaceTest {
  @Test
  void multicastReachesEveryoneButItsSender() throws InterruptedException {
    for (String host : List.of("239.1.2.3", "[ff02::1234]", "[ff05::1234]")) {
      assertHeardByOthersOnly("opc.udp://" + host, NEAR, FAR);
    }
    assertHeardByOthersOnly("opc.udp://239.1.2.3", "lo", "lo");
    assertHeardByOthersOnly("opc.udp://192.0.2.255", null, null);
    assertThat(Prerequisites.succeeds(List.of("ip", "route", "add", "224.0.0.0/4", "dev", "lo")))
        .isTrue();
    assertHeardByOthersOnly("opc.udp://239.1.2.4", null, null);
  }

  private static void assertHeardByOthersOnly(String group, String here, String there) {
    try (Link link = open(group, group, here);
        Link neighbour = open(group, null, here);
        Link remote = open(group, group, there);
        Link portable = openPortable(group, there)) {
      Datagram sent = link.send(new byte[] {1});
      for (Link other : List.of(neighbour, remote, portable)) {
        Datagram received = next(other);
        assertThat(received.payload()).as(group).containsExactly(1);
        assertThat(received.destination()).isEqualTo(sent.destination());
      }
      link.send(new byte[0]);
      remote.send(new byte[] {2});
      assertThat(next(link).payload()).as(group).containsExactly(2);
    }
  }

  @Test
  void listensOnlyWhereItIsTold() {
    try (Link group = open("opc.udp://239.1.2.3", "opc.udp://239.1.2.4", NEAR);
        Link otherGroup = open("opc.udp://239.1.2.4", "opc.udp://239.1.2.3", NEAR);
        Link third = open(null, "opc.udp://239.1.2.4", NEAR)) {
      third.send(new byte[] {1});
      assertThat(next(otherGroup).payload()).containsExactly(1);
      otherGroup.send(new byte[] {2});
      assertThat(next(group).payload()).containsExactly(2);
    }
    try (Link everywhere = open("opc.udp://localhost:5000", null, null);
        Link portable = openPortable("opc.udp://localhost:5001", null)) {
      for (String host : List.of("127.0.0.1", "[::1]", "192.0.2.1", "[2001:db8::2]", "[fe80::1]")) {
        try (Link first = open(null, "opc.udp://" + host + ":5000", NEAR);
            Link second = open(null, "opc.udp://" + host + ":5001", NEAR)) {
          assertThat(first.send(new byte[1]).source()).isEqualTo(next(everywhere).source());
          assertThat(second.send(new byte[1]).source()).isEqualTo(next(portable).source());
        }
      }
    }
  }

  @Test
  void namesWhatIsWrongWithTheSetUp() {
    assertRefused(() -> open("opc.udp://239.1.2.3", null, null), "no multicast route", "interface");
    assertRefused(() -> open(null, "opc.udp://239.1.2.3", null), "no multicast route");
    assertRefused(() -> open("opc.udp://239.1.2.3", null, "naer"), "'naer'", "far, lo, near");
    assertRefused(() -> open("opc.udp://192.0.2.9", null, null), "not one of this machine's");
    assertRefused(() -> openPortable("opc.udp://192.0.2.9", null), "not one of this machine's");
    assertRefused(() -> open(null, "opc.udp://198.51.100.1", null), "unreachable");
    assertRefused(() -> open(null, "opc.udp://device.invalid", null), "is unknown");
  }
}
