package org.uadpspec.wire.framing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.uadpspec.wire.capture.Frame;

class ReassemblerTest {
  private static final String INCOMPLETE =
      "IP datagrams with a fragment missing from the capture were passed over";

  private final Dissector dissector = new Dissector();
  private final List<Datagram> found = new ArrayList<>();
  private long frames;
  private long time;

  private static byte[] payload(int fill) {
    byte[] payload = new byte[2000];
    Arrays.fill(payload, (byte) fill);
    return payload;
  }

  private static List<byte[]> fragments(int identification, int fill, int mtu) {
    Datagram datagram =
        Datagram.of(0, Address.Udp.loopback(1), Address.Udp.loopback(2), payload(fill));
    return FrameBuilder.frames(datagram.withFrame(identification), mtu);
  }

  private static byte[] head(int identification, int fill) {
    return fragments(identification, fill, 1500).get(0);
  }

  private static byte[] tail(int identification, int fill) {
    return fragments(identification, fill, 1500).get(1);
  }

  /** Without a checksum, nothing but age and distance tells two datagrams apart. */
  private static byte[] uncheckedHead(int identification, int fill) {
    byte[] head = head(identification, fill);
    Arrays.fill(head, 40, 42, (byte) 0);
    return head;
  }

  private void feed(byte[]... data) {
    for (byte[] bytes : data) {
      Datagram datagram = dissector.accept(Frame.of(++frames, time, Frame.ETHERNET, bytes));
      if (datagram != null) {
        found.add(datagram);
      }
    }
  }

  private void assertFound(int... fills) {
    assertThat(found.stream().map(Datagram::payload))
        .containsExactlyElementsOf(
            Arrays.stream(fills).mapToObj(ReassemblerTest::payload).toList());
  }

  @Test
  void joinsInterleavedDatagramsAtTheFrameThatCompletesThem() {
    feed(head(1, 1), tail(2, 2), head(2, 2), tail(1, 1));
    assertFound(2, 1);
    assertThat(found).extracting(Datagram::frame).containsExactly(3L, 4L);
    assertThat(found).extracting(Datagram::frameLength).containsOnly(1514);
    assertThat(dissector.notes()).isEmpty();
  }

  @Test
  void mirroredFragmentsLeaveNothingBehind() {
    feed(head(1, 1), head(1, 1), tail(1, 1), tail(1, 1), uncheckedHead(1, 2), tail(1, 2));
    assertFound(1, 2);
    assertThat(dissector.notes()).isEmpty();
  }

  @Test
  void joinsOverlapsThatAgree() {
    List<byte[]> small = fragments(1, 1, 1000);
    feed(small.get(1), head(1, 1), small.get(2));
    assertFound(1);
  }

  @Test
  void aReusedIdentificationNeverMixesTwoDatagrams() {
    feed(head(1, 1), head(1, 2), tail(1, 2));
    feed(tail(1, 3), head(1, 4), tail(1, 4));
    assertFound(2, 4);
    assertThat(dissector.notes()).containsExactly(INCOMPLETE + " (2 times, first in frame 1)");
  }

  @Test
  void forgetsAnOldFragment() {
    feed(tail(1, 1));
    time += Reassembler.MAX_AGE_NANOS + 1;
    feed(uncheckedHead(1, 2), tail(1, 2));
    assertFound(2);
  }

  @Test
  void forgetsADistantFragment() {
    feed(tail(1, 1));
    byte[] other = head(2, 9);
    for (int i = 0; i < Reassembler.MAX_DISTANCE; i++) {
      feed(other);
    }
    feed(uncheckedHead(1, 2), tail(1, 2));
    assertFound(2);
  }

  @Test
  void holdsOnlySoManyDatagrams() {
    for (int i = 0; i <= Reassembler.MAX_PENDING; i++) {
      feed(head(i, i));
    }
    assertThat(dissector.notes()).containsExactly(INCOMPLETE + " (257 times, first in frame 1)");
    feed(tail(1, 1), tail(0, 0));
    assertFound(1);
  }

  @Test
  void keepsTheStartOfADatagramWhoseFragmentsWereCut() {
    assertThat(dissector.accept(Packets.snapped(tail(1, 1), 100))).isNull();
    Datagram datagram = dissector.accept(Packets.snapped(head(1, 1), 100));
    assertThat(datagram.payload()).hasSize(58).containsOnly(1);
    assertThat(datagram.missingBytes()).isEqualTo(2000 - 58);
  }
}
