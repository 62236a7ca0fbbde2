package org.uadpspec.wire.link;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.FrameBuilder;
import org.uadpspec.wire.testing.InOwnNetwork;
import org.uadpspec.wire.testing.Prerequisites;

class BulkOutletTest {
  private static final NetworkUrl.Ethernet FAR =
      new NetworkUrl.Ethernet(Address.Mac.parse("02-00-00-00-00-02"), null);

  /** Sends five packets from the last of a ring of three, whose first bytes are 0, 1 and 2. */
  private static void assertGoesRoundTheRing(
      BulkOutlet outlet, IntFunction<byte[]> packet, Link in, boolean fastest) {
    try (outlet) {
      outlet.prepare(IntStream.range(0, 3).mapToObj(packet).toList(), fastest);
      assertThat(outlet.send(2, 5)).isEqualTo(5);
      for (int expected : List.of(2, 0, 1, 2, 0)) {
        Datagram received = requireNonNull(in.receive(in.clock().now() + 10_000_000_000L));
        assertThat(received.payload()[0]).isEqualTo((byte) expected);
        assertThat(outlet.isSourceOf(received)).isEqualTo(received.source() instanceof Address.Udp);
      }
    }
  }

  @Test
  void udpGoesOutInBatchesAndOneByOne() throws IOException {
    NetworkUrl.Udp url = new NetworkUrl.Udp("127.0.0.1", Prerequisites.freePort());
    try (Link in = Links.open(url, null, null)) {
      IntFunction<byte[]> payload = i -> new byte[] {(byte) i};
      assertGoesRoundTheRing(BulkOutlet.udp(url, null), payload, in, false);
      assertGoesRoundTheRing(
          PortableBulkOutlet.udp(UdpEndpoint.resolve(url, null)), payload, in, false);
    }
  }

  @Test
  @InOwnNetwork(needsLibpcap = true)
  void framesCrossAPairOfInterfacesThatHasNoWireSpeed() {
    Nic near = Nic.named(InOwnNetwork.NEAR);
    assertThat(near)
        .isEqualTo(new Nic("near", Address.Mac.parse("02-00-00-00-00-01"), true, false));
    assertThat(Nic.named("lo").isEthernet()).isFalse();
    assertThatThrownBy(() -> Nic.named("none")).hasMessageContaining("no interface 'none'");
    IntFunction<byte[]> frame =
        i ->
            FrameBuilder.frame(
                Datagram.ofEthernet(0, near.mac(), FAR.mac(), null, new byte[] {(byte) i}));
    try (Link in = Links.open(FAR, null, InOwnNetwork.FAR)) {
      assertGoesRoundTheRing(BulkOutlet.ethernet(near), frame, in, false);
      assertGoesRoundTheRing(BulkOutlet.ethernet(near), frame, in, true);
      assertGoesRoundTheRing(PortableBulkOutlet.ethernet(near), frame, in, false);
    }
  }
}
