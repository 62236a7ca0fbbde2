package org.uadpspec.conformance.traffic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;

/** UADP is found on any port, and nothing else is taken for it. No datagram here is sent. */
class UadpFinderTest {
  private static final Profile DEVICE =
      ProfileReader.parse(
          "{name: d, publisher: {publisherId: {type: UInt16, value: 2234}, writerGroups: [{}]}}");

  /**
   * {@code NN} stands for a counter, {@code ??} for any byte and {@code *} for any further bytes.
   */
  @ParameterizedTest
  @CsvSource({
    "Variants, 31000, 1, f101ba08 09 6400 NN00 01 0100 01 0100 07 2a000000",
    "no header but the writer, 31000, 1, 41 01 0100 01 0100 07 ????????",
    "Periodic-Fixed, 31000, 1, b101ba08 0f 6400 01000000 0100 NN00 1b NN00 0000 ????",
    "encrypted, 31000, 1, f111ba08 01 6400 01 0100 03 01000000 08 ???????? NN000000 *",
    "a probe, 31000, 1, 919104ba08 00 00000000 00 01 02 01000000 0100",
    "a reserved bit, 31000, 1, f101ba08 11 6400 01 0100 01 0100 07 2a000000",
    "RawData, 4840, 1, f101ba08 01 6400 01 0100 03 ????????",
    "a heartbeat, 4840, 1, 51 07 01 0100 01",
    "a broken body, 4840, 1, f101ba08 09 6400 NN00 01 0100 01 0200 07 2a",
    "RawData, 31000, 2, f101ba08 01 6400 01 0100 0b NN00 ????????",
    "a broken body, 31000, 3, f101ba08 09 6400 NN00 01 0100 01 0200 07 2a",
    "version 2, 31000, 3, f201ba08 09 6400 NN00 01 0100 01 0100 07 2a000000",
    "a broken header, 4840, 3, f105ba08 09 6400 NN00",
    "a system port, 102, 3, f101ba08 09 6400 NN00 01 0100 01 0100 07 2a000000",
    "no counter and a broken body, 31000, 8, f101ba08 01 6400 01 0100 01 0200 07 ??"
  })
  void findsEveryMessageOfAFlow(String what, int port, int fewest, String template) {
    for (int count : List.of(fewest, 100)) {
      assertThat(find(Profile.NONE, flow(port, count, template, new Random(1))))
          .as(what)
          .hasSize(count);
    }
  }

  @Test
  void handsOnTheBrokenMessagesBeforeTheFirstSoundOne() {
    Random random = new Random(1);
    List<Datagram> flow = new ArrayList<>(flow(31_000, 2, "f1", random));
    flow.addAll(flow(31_000, 1, "41 01 0100 01 0100 07 2a000000", random));
    flow.addAll(flow(31_000, 1, "*", random));

    assertThat(find(Profile.NONE, flow)).extracting(Message::datagram).isEqualTo(flow);
  }

  @Test
  void theProfilesPublisherIdSettlesEvenABrokenHeader() {
    List<Datagram> one = flow(31_000, 1, "f101ba08 09 64", new Random(1));

    assertThat(find(DEVICE, one)).hasSize(1);
    assertThat(find(Profile.NONE, one)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "DNS, 53, ???? 0100 0001 0000 0000 0000 03777777 076578616d706c65 00 0001 0001",
    "DNS answers, 53, ??NN 8180 0001 0001 0000 0000 03777777 00 0001 0001 c00c 0001 0001 0000003c 0004 ????????",
    "mDNS, 5353, 0000 8400 0000 0001 0000 0000 *",
    "DHCP, 67, 01 01 06 00 ???????? 00NN 8000 00000000 00000000 00000000 00000000 *",
    "NTP, 123, 21 02 06 ec 00000100 00000100 *",
    "PTP, 319, 01 02 002c 00 00 0200 0000000000000000 00000000 0011223344556677 0001 00NN 01 7f *",
    "PTP v1, 320, 0001 0001 5f44464c54 *",
    "RTP, 5004, 80 60 12NN ???????? 11223344 *",
    "RTP from a mixer, 5004, 91 60 12NN 0000NN00 11223344 55667788 bede0001 *",
    "RTP with padding, 5004, b1 08 12NN 0000NN00 11223344 55667788 *",
    "RTCP, 5005, 81 c9 0007 11223344 55667788 00000000 000012NN *",
    "QUIC, 4433, ?? 0901020304050607 *",
    "QUIC handshakes, 4433, c1 00000001 08 ???????????????? 00 00 44d0 *",
    "CoAP, 5683, 41 01 01NN ?? b4 74656d70",
    "CoAP notifications, 5683, 51 45 01NN 7b 61 NN ff 32312e35",
    "CoAP answers, 5683, 61 45 12NN ?? c0 ff 32312e35",
    "BACnet, 47808, 81 0a 0011 01 04 00 05 NN 0c 0c 00000001 19 55",
    "BACnet broadcasts, 47808, 81 0b 000c 01 20 ffff 00 ff 10 08",
    "syslog, 514, 3c3133343e31 20 323032362d *",
    "random bytes, 31000, *",
    "random bytes, 4840, *"
  })
  void passesOverOtherProtocols(String what, int port, String template) {
    Random random = new Random(2);
    // Away from its usual port as well, and in flows of every length.
    for (int to : List.of(port, 31_000)) {
      for (int count : List.of(1, 2, 3, 10, 3000)) {
        for (int flows = 0; flows < Math.min(300, 3000 / count); flows++) {
          List<Datagram> flow = flow(to, count, template, random);
          assertThat(find(flows % 2 == 0 ? Profile.NONE : DEVICE, flow))
              .as("%d of %s to %d", count, what, to)
              .isEmpty();
        }
      }
    }
  }

  @Test
  void passesOverText() {
    for (char first = ' '; first <= '~'; first++) {
      for (String line : List.of("%c798%d cpu=12", "%cxis1:%d|g", "%c,%05d,21.5,ok", "%cLIVE %d")) {
        List<Datagram> flow = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
          flow.add(
              datagram(
                  8125,
                  String.format(Locale.ROOT, line, first, 10 + i)
                      .repeat(1 + i / 20 * 20)
                      .getBytes(UTF_8)));
        }
        assertThat(find(Profile.NONE, flow)).as("%s after %s", line, first).isEmpty();
      }
    }
  }

  private static List<Message> find(Profile profile, List<Datagram> datagrams) {
    List<Message> found = new ArrayList<>();
    datagrams.forEach(new UadpFinder(profile, found::add)::accept);
    return found;
  }

  private static List<Datagram> flow(int port, int count, String template, Random random) {
    String digits = template.replace(" ", "").replace("*", "");
    List<Datagram> flow = new ArrayList<>();
    for (int n = 1; n <= count; n++) {
      byte[] bytes =
          new byte[digits.length() / 2 + (template.endsWith("*") ? 40 + random.nextInt(200) : 0)];
      random.nextBytes(bytes);
      for (int at = 0; at < digits.length(); at += 2) {
        if (digits.charAt(at) != '?') {
          bytes[at / 2] =
              (byte) (digits.charAt(at) == 'N' ? n : HexFormat.fromHexDigits(digits, at, at + 2));
        }
      }
      flow.add(datagram(port, bytes));
    }
    return flow;
  }

  private static Datagram datagram(int port, byte[] payload) {
    return Datagram.of(0, Address.Udp.loopback(50_000), Address.Udp.loopback(port), payload);
  }
}
