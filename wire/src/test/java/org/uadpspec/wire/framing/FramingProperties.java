package org.uadpspec.wire.framing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.wire.framing.Packets.HOSTS4;
import static org.uadpspec.wire.framing.Packets.HOSTS6;
import static org.uadpspec.wire.framing.Packets.IPV4;
import static org.uadpspec.wire.framing.Packets.MACS;
import static org.uadpspec.wire.framing.Packets.UDP;
import static org.uadpspec.wire.framing.Packets.frame;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.uadpspec.wire.capture.Frame;

class FramingProperties {
  private static final List<Frame> SAMPLES =
      List.of(
          frame(1, MACS + "8100 0001 8100 0002 0800" + IPV4),
          frame(1, MACS + "b62c cafe cafe cafe"),
          frame(113, "0001 0001 0006 0200000000010000 b62c cafe"),
          frame(276, "0800 0000 00000001 0001 00 06 0000000000000000" + IPV4),
          frame(0, "02000000" + IPV4),
          frame(101, "4500 001c 0007 2000 4011 0000" + HOSTS4 + "04d2 12e8 000a 0000"),
          frame(101, "4500 0016 0007 0001 4011 0000" + HOSTS4 + "cafe"),
          frame(
              101,
              "60000000 0018 2b 40"
                  + HOSTS6
                  + "2c00000000000000 3c00000100000001 1100000000000000"),
          frame(101, "60000000 0012 2c 40" + HOSTS6 + "3c00000800000001" + UDP));

  @Property(seed = "1", tries = 300)
  void builtFramesGiveTheDatagramBackInAnyOrder(
      @ForAll @Size(max = 4000) byte[] payload,
      @ForAll boolean ipv6,
      @ForAll @IntRange(min = 68, max = 1500) int mtu,
      @ForAll Random random)
      throws UnknownHostException {
    Address source = new Address.Udp(InetAddress.getByName(ipv6 ? "2001:db8::1" : "192.0.2.1"), 1);
    Address group = new Address.Udp(InetAddress.getByName(ipv6 ? "ff02::1" : "239.0.0.1"), 4840);
    List<byte[]> frames =
        new ArrayList<>(FrameBuilder.frames(Datagram.of(5, source, group, payload), mtu));
    Collections.shuffle(frames, random);
    Dissector dissector = new Dissector();
    List<Datagram> found =
        frames.stream()
            .map(data -> dissector.accept(Frame.of(1, 5, 1, data)))
            .filter(Objects::nonNull)
            .toList();
    assertThat(frames).allMatch(data -> data.length <= mtu + 14);
    assertThat(found).hasSize(1);
    assertThat(found.get(0))
        .extracting(Datagram::source, Datagram::destination, Datagram::payload)
        .containsExactly(source, group, payload);
    assertThat(dissector.notes()).isEmpty();
  }

  @Property(seed = "2", tries = 200)
  void noRunOfSpoiltFramesMakesItThrow(@ForAll Random random) {
    Dissector dissector = new Dissector();
    for (int number = 1; number <= 2000; number++) {
      Frame sample = SAMPLES.get(random.nextInt(SAMPLES.size()));
      byte[] data = sample.data().clone();
      for (int changes = random.nextInt(4); changes > 0; changes--) {
        data[random.nextInt(data.length)] = (byte) random.nextInt(random.nextBoolean() ? 256 : 3);
      }
      int original = random.nextBoolean() ? data.length : random.nextInt(70_000);
      data = Arrays.copyOf(data, random.nextBoolean() ? data.length : random.nextInt(data.length));
      Datagram datagram =
          dissector.accept(
              new Frame(
                  number, number, sample.linkType(), data, original, sample.direction(), null));
      assertThat(datagram == null || datagram.missingBytes() >= 0).isTrue();
    }
    assertThat(dissector.notes()).hasSizeLessThanOrEqualTo(Artefacts.Kind.values().length);
  }
}
