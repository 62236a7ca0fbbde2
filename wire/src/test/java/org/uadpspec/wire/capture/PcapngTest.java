package org.uadpspec.wire.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.wire.capture.CaptureBytes.BIG;
import static org.uadpspec.wire.capture.CaptureBytes.LITTLE;
import static org.uadpspec.wire.capture.CaptureBytes.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.wire.capture.CaptureBytes.Read;
import org.uadpspec.wire.capture.Frame.Direction;

class PcapngTest {
  private static final byte[] START = LITTLE.of(LITTLE.section(), LITTLE.description(1));

  @Test
  void eachSectionHasItsOwnOrderAndInterfaces() throws CaptureException {
    Read read =
        read(
            START,
            LITTLE.description(101),
            LITTLE.packet(1, 7, "raw"),
            LITTLE.packet(0, 8, "ether"),
            BIG.section(),
            BIG.description(276),
            BIG.packet(0, 9, "cooked"));
    assertThat(read.texts()).containsExactly("raw", "ether", "cooked");
    assertThat(read.frames()).extracting(Frame::linkType).containsExactly(101, 1, 276);
    assertThat(read.frames()).extracting(Frame::time).containsExactly(7000L, 8000L, 9000L);
    assertThat(read.notes()).isEmpty();
  }

  @Test
  void tellsItsOwnSectionsFromThoseOfOtherPrograms() throws Exception {
    ByteArrayOutputStream own = new ByteArrayOutputStream();
    try (PcapngWriter writer = new PcapngWriter(own)) {
      writer.write(1, new byte[60], Direction.OUTBOUND, null);
    }
    byte[] dumpcap =
        BIG.block(0x0a0d0d0a, 0x1a2b3c4d, (short) 1, (short) 0, -1L, BIG.option(4, "Dumpcap"));
    byte[] rest = BIG.of(BIG.description(1), BIG.packet(0, 9, "x"));
    byte[] file = BIG.of(dumpcap, rest, own.toByteArray(), BIG.section(), rest);
    try (CaptureReader reader = CaptureReader.open(new ByteArrayInputStream(file), "input")) {
      for (boolean expected : List.of(false, true, false)) {
        assertThat(reader.next()).isNotNull();
        assertThat(reader.isOwnFile()).isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "9, 0, 1234567891, 1234567891",
    "3, 10, 1500, 11500000000",
    "12, 0, 1500999, 1500",
    "12, 0, -1, 18446744073709551",
    "0x8a, -1, 1536, 500000000",
    "0, 0, 9000000000000, -9223372036854775808",
  })
  void scalesAndShiftsTimes(int resolution, long offset, long ticks, long expected)
      throws CaptureException {
    byte[] description =
        BIG.description(1, BIG.option(9, new byte[] {(byte) resolution}), BIG.option(14, offset));
    assertThat(read(BIG.section(), description, BIG.packet(0, ticks, "x")).frames())
        .extracting(Frame::time)
        .containsExactly(expected);
  }

  @Test
  void numbersFramesAsWiresharkDoes() throws CaptureException {
    Read read =
        read(
            START,
            LITTLE.block(3, 6, "simple"),
            LITTLE.block(0xbad, 32_473, "custom"),
            LITTLE.block(4, 0),
            LITTLE.block(0x7777, new byte[100_000]),
            LITTLE.block(2, (short) 0, (short) 0xffff, 0, 5, 8, 8, "obsolete"));
    assertThat(read.texts()).containsExactly("simple", "obsolete");
    assertThat(read.frames()).extracting(Frame::number).containsExactly(1L, 3L);
    assertThat(read.frames()).extracting(Frame::time).containsExactly(Frame.NO_TIME, 5000L);
    assertThat(read.packets()).isEqualTo(2);
    assertThat(read.dropped()).isZero();
  }

  @Test
  void readsCommentsDirectionAndFcsLength() throws CaptureException {
    Read read =
        read(
            START,
            LITTLE.description(1, LITTLE.option(13, new byte[] {32})),
            LITTLE.packet(
                0,
                0,
                "aFCS!",
                LITTLE.option(1, "one"),
                LITTLE.option(2, 2 | (4 << 5)),
                LITTLE.option(1, "two")),
            LITTLE.packet(1, 0, "bFCS!"));
    assertThat(read.texts()).containsExactly("a", "b");
    assertThat(read.frames()).extracting(Frame::comment).containsExactly("one\ntwo", null);
    assertThat(read.frames())
        .extracting(Frame::direction)
        .containsExactly(Direction.OUTBOUND, Direction.UNKNOWN);
  }

  @Test
  void countsEachDropOnce() throws CaptureException {
    Read read =
        read(
            START,
            LITTLE.packet(0, 0, "x", LITTLE.option(4, 2L)),
            LITTLE.block(5, 0, 0L, LITTLE.option(5, 2L)),
            LITTLE.block(5, 0, 0L, LITTLE.option(5, 3L), LITTLE.option(7, 1L)),
            START,
            LITTLE.packet(0, 0, "y", LITTLE.option(4, 10L)),
            LITTLE.block(5, 0, 0L, LITTLE.option(5, -1L)));
    assertThat(read.dropped()).isEqualTo(14);
    assertThat(read.notes()).containsExactly("the capturing machine dropped 14 packets");
  }

  @Test
  void damageEndsTheReadingWithItsCause() throws CaptureException {
    Map<String, byte[]> damages =
        Map.of(
            "interface 1, which is not described", LITTLE.packet(1, 0, "x"),
            "claims only 8 bytes", LITTLE.of(6, 8, 8),
            "the limit is 16777216", LITTLE.of(6, Integer.MAX_VALUE, 0),
            "two lengths", LITTLE.of(0x7777, 12, 16),
            "more than its block holds", LITTLE.block(6, 0, 0L, 500, 500),
            "more than 65536 interfaces",
                LITTLE.of(Collections.nCopies(65_536, LITTLE.description(1)).toArray()));
    for (Map.Entry<String, byte[]> damage : damages.entrySet()) {
      Read read =
          read(
              START,
              LITTLE.packet(0, 0, "before"),
              damage.getValue(),
              LITTLE.packet(0, 0, "after"));
      assertThat(read.texts()).containsExactly("before");
      assertThat(read.notes())
          .singleElement()
          .asString()
          .contains("damaged at frame 2", damage.getKey());
    }
  }

  @Test
  void whatIsWrittenIsReadBack() throws Exception {
    List<Frame> frames =
        List.of(
            new Frame(
                1,
                1_700_000_000_123_456_789L,
                1,
                new byte[] {1, 2, 3},
                3,
                Direction.OUTBOUND,
                "größe"),
            new Frame(2, 5, 101, new byte[] {4}, 90, Direction.INBOUND, null),
            Frame.of(3, 6, 1, new byte[0]));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (PcapngWriter writer = new PcapngWriter(file)) {
      for (Frame frame : frames) {
        assertThat(writer.write(frame)).isEqualTo(frame.number());
      }
      writer.flush();
      assertThat(read(file.toByteArray()).frames()).usingRecursiveComparison().isEqualTo(frames);
      writer.write(7, new byte[1], Direction.UNKNOWN, "ä".repeat(40_000));
    }
    assertThat(read(file.toByteArray()).frames().get(3).comment()).isEqualTo("ä".repeat(32_767));
  }
}
