package org.uadpspec.wire.framing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.wire.framing.Packets.HOSTS4;
import static org.uadpspec.wire.framing.Packets.HOSTS6;
import static org.uadpspec.wire.framing.Packets.IPV4;
import static org.uadpspec.wire.framing.Packets.IPV6;
import static org.uadpspec.wire.framing.Packets.MACS;
import static org.uadpspec.wire.framing.Packets.UDP;
import static org.uadpspec.wire.framing.Packets.bytes;
import static org.uadpspec.wire.framing.Packets.frame;
import static org.uadpspec.wire.framing.Packets.snapped;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DissectorTest {
  private final Dissector dissector = new Dissector();

  @ParameterizedTest
  @CsvSource({
    "1, " + MACS + "0800" + IPV4 + "00000000000000000000000000000000, 60",
    "1, " + MACS + "9100 0001 88a8 0002 8100 0003 0800" + IPV4 + ", 56",
    "113, 0002 0001 0006 0200000000010000 0800" + IPV4 + ", 44",
    "276, 0800 0000 00000001 0304 00 06 0000000000000000" + IPV4 + ", 0",
    "0, 02000000" + IPV4 + ", 0",
    "108, 00000002" + IPV4 + ", 0",
    "101, " + IPV4 + ", 0",
    "12, " + IPV4 + ", 0",
    "14, " + IPV4 + ", 0",
    "228, 4600 0022 0007 0000 4011 0000" + HOSTS4 + "94040000" + UDP + ", 0",
    "228, 4500 0000 0007 0000 4011 0000" + HOSTS4 + UDP + ", 0",
  })
  void findsUdpInIpv4(int linkType, String hex, int frameLength) {
    Datagram datagram = dissector.accept(frame(linkType, hex));
    assertThat(datagram).hasToString("frame 1: 192.0.2.1:1234 > 239.0.0.1:4840, 2 bytes");
    assertThat(datagram.payload()).isEqualTo(bytes("cafe"));
    assertThat(datagram.frameLength()).isEqualTo(frameLength);
    assertThat(datagram.ipIdentification()).isEqualTo(7);
    assertThat(datagram.mayBePadded()).isFalse();
    assertThat(dissector.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1, " + MACS + "86dd" + IPV6,
    "0, 18000000" + IPV6,
    "0, 0000001c" + IPV6,
    "0, 1e000000" + IPV6,
    "101, " + IPV6,
    "229, 60000000 0026 00 40"
        + HOSTS6
        + "3c00000000000000 3300000000000000 110100000000000000000000"
        + UDP,
    "229, 60000000 0012 2c 40" + HOSTS6 + "11 00 0000 ffffffff" + UDP,
  })
  void findsUdpInIpv6(int linkType, String hex) {
    Datagram datagram = dissector.accept(frame(linkType, hex));
    assertThat(datagram).hasToString("frame 1: [2001:db8::1]:1234 > [ff02::1]:4840, 2 bytes");
    assertThat(datagram.payload()).isEqualTo(bytes("cafe"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0800 4500 003a 0001 0000 4001 0000" + HOSTS4 + "0303 0000 00000000" + IPV4,
        "86dd 60000000 003a 3a 40" + HOSTS6 + "0104 0000 00000000" + IPV6,
        "0800 4500 001e 0001 2000 4006 0000" + HOSTS4 + UDP,
        "8892 8000 cafe",
        "0806 0001 0800 0604 0001",
      })
  void passesOverOtherTrafficInSilence(String hex) {
    assertThat(dissector.accept(frame(1, MACS + hex))).isNull();
    assertThat(dissector.notes()).isEmpty();
  }

  @Test
  void readsRawEthernetWithItsInnermostTag() {
    Datagram datagram = dissector.accept(frame(1, MACS + "88a8 0064 8100 c008 b62c cafe"));
    assertThat(datagram).hasToString("frame 1: 02-00-00-00-00-01 > 01-00-5e-00-00-01, 2 bytes");
    assertThat(datagram.vlan()).isEqualTo(new Vlan(8, 6));
    assertThat(datagram.ipIdentification()).isEqualTo(-1);

    Datagram cooked =
        dissector.accept(
            frame(276, "b62c 0000 00000002 0001 02 06 0200000000010000" + "00".repeat(46)));
    assertThat(cooked.source()).isEqualTo(datagram.source());
    assertThat(cooked.destination()).isEqualTo(Address.Mac.UNKNOWN);
    assertThat(cooked.mayBePadded()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "30, false",
    "56, true",
    "59, false",
    "60, true",
    "61, false",
    "64, true",
    "68, true",
    "72, false"
  })
  void knowsTheLengthsThatPaddingGives(int length, boolean mayBePadded) {
    Datagram datagram = dissector.accept(frame(1, MACS + "b62c" + "00".repeat(length - 14)));
    assertThat(datagram.mayBePadded()).isEqualTo(mayBePadded);
  }

  @Test
  void stripsAnUndeclaredFcsOnlyIfItMatches() {
    assertThat(dissector.accept(frame(1, MACS + "b62c cafe 892c0634")).payload()).hasSize(2);
    assertThat(dissector.accept(frame(1, MACS + "b62c caff 892c0634")).payload()).hasSize(6);
  }

  @ParameterizedTest
  @CsvSource({"6c1e, ''", "b11e, unfinished", "1234, wrong"})
  void tellsAWrongChecksumFromAnUnfinishedOne(String checksum, String note) {
    Datagram datagram = dissector.accept(frame(101, IPV4.replace("0000 cafe", checksum + "cafe")));
    assertThat(datagram.payload()).isEqualTo(bytes("cafe"));
    assertThat(dissector.notes())
        .hasSize(note.isEmpty() ? 0 : 1)
        .allMatch(line -> line.contains(note));
  }

  @Test
  void tellsWhatTheSnapLengthTook() {
    byte[] whole = bytes(MACS + "0800" + IPV4.replace("0000 cafe", "1234 cafe"));
    Datagram cut = dissector.accept(snapped(whole, 43));
    assertThat(cut.payload()).isEqualTo(bytes("ca"));
    assertThat(cut.missingBytes()).isEqualTo(1);
    assertThat(dissector.notes()).noneMatch(note -> note.contains("checksum"));
    assertThat(dissector.accept(snapped(bytes(MACS + "b62c 010203"), 15)).missingBytes())
        .isEqualTo(2);
    assertThat(dissector.accept(snapped(whole, 40))).isNull();
    assertThat(dissector.notes())
        .containsExactly(
            "frames that the snap length cut within their headers were passed over (frame 1)",
            "datagrams are cut short by the snap length (2 times, first in frame 1)");
  }

  @Test
  void notesWhatItCannotRead() {
    assertThat(dissector.accept(frame(127, IPV4))).isNull();
    assertThat(dissector.accept(frame(101, IPV4.replace("000a", "000b")))).isNull();
    assertThat(dissector.notes())
        .containsExactly(
            "frames of a link type that is not read were passed over (link type 127; frame 1)",
            "packets whose IP or UDP length is impossible were passed over (frame 1)");
  }

  @Test
  void aFlowSharesItsAddresses() {
    Address first = dissector.accept(frame(101, IPV4)).source();
    assertThat(dissector.accept(frame(101, IPV4)).source()).isSameAs(first);
    dissector.accept(frame(101, IPV6));
    assertThat(dissector.accept(frame(101, IPV6.replace("20010db8", "fe800000"))).source())
        .hasToString("[fe80::1]:1234");
  }

  @Test
  void buildsTheFrameThatIsSpeltOutHere() {
    Datagram datagram = dissector.accept(frame(1, MACS + "8100 c008 0800" + IPV4));
    assertThat(FrameBuilder.frame(datagram))
        .isEqualTo(
            bytes(
                "01005e000001 0200c0000201 8100 c008 0800 4500 001e 0007 0000 4011 c9c5"
                    + HOSTS4
                    + "04d2 12e8 000a 6c1e cafe"
                    + "00".repeat(12)));
  }
}
