package org.uadpspec.wire.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.uadpspec.wire.capture.CaptureBytes.BIG;
import static org.uadpspec.wire.capture.CaptureBytes.LITTLE;
import static org.uadpspec.wire.capture.CaptureBytes.gzip;
import static org.uadpspec.wire.capture.CaptureBytes.read;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.wire.capture.CaptureBytes.Read;

class CaptureReaderTest {
  private static final byte[] HEADER = LITTLE.pcapHeader(0xa1b2c3d4, 1);
  private static final byte[] FIRST = LITTLE.pcapRecord(1, 0, "first");
  private static final byte[] SECOND = LITTLE.pcapRecord(2, 0, "second");

  @Test
  void readsPcapInBothOrdersAndResolutions() throws CaptureException {
    for (CaptureBytes bytes : List.of(LITTLE, BIG)) {
      byte[] record = bytes.of(0x8000_0000, 5, 3, 90, "abc");
      Frame micro = read(bytes.pcapHeader(0xa1b2c3d4, 113), record).frames().get(0);
      Frame nano = read(bytes.pcapHeader(0xa1b23c4d, 113), record).frames().get(0);
      assertThat(micro.time()).isEqualTo(2_147_483_648_000_005_000L);
      assertThat(nano.time()).isEqualTo(2_147_483_648_000_000_005L);
      assertThat(nano)
          .extracting(Frame::number, Frame::linkType, Frame::originalLength)
          .containsExactly(1L, 113, 90);
      assertThat(read(bytes.pcapHeader(0xa1b2cd34, 1), bytes.of(1, 0, 2, 2, 0L, "ab")).texts())
          .containsExactly("ab");
    }
  }

  @Test
  void stripsADeclaredFcsButNotFromACutFrame() throws CaptureException {
    Read read =
        read(
            LITTLE.pcapHeader(0xa1b2c3d4, 0x2400_0001),
            LITTLE.pcapRecord(1, 0, "dataFCS!"),
            LITTLE.of(1, 0, 3, 64, "cut"));
    assertThat(read.texts()).containsExactly("data", "cut");
    assertThat(read.frames()).extracting(Frame::originalLength).containsExactly(4, 60);
    assertThat(read.frames()).extracting(Frame::linkType).containsOnly(1);
  }

  @Test
  void readsAPacketLongerThanItsWindow() throws CaptureException {
    String large = "x".repeat(200_000);
    assertThat(read(HEADER, FIRST, LITTLE.pcapRecord(1, 0, large), SECOND).texts())
        .containsExactly("first", large, "second");
  }

  @Test
  void whatComesBeforeACutCounts() throws CaptureException {
    for (int kept = 1; kept < SECOND.length; kept++) {
      Read read = read(HEADER, FIRST, Arrays.copyOf(SECOND, kept));
      assertThat(read.texts()).containsExactly("first");
      assertThat(read.notes()).containsExactly("the file is cut off in frame 2");
      assertThat(read.cutOff()).isTrue();
    }
    assertThat(read(HEADER, FIRST).cutOff()).isFalse();
    assertThat(read(HEADER).notes()).isEmpty();
  }

  @Test
  void damageEndsTheReadingWithANote() throws CaptureException {
    Read huge = read(HEADER, FIRST, LITTLE.of(1, 0, -1, -1), SECOND);
    assertThat(huge.texts()).containsExactly("first");
    assertThat(huge.notes())
        .singleElement()
        .asString()
        .contains("damaged at frame 2", "4294967295 bytes");
    Read zeros = read(HEADER, FIRST, new byte[4096]);
    assertThat(zeros.packets()).isEqualTo(1);
    assertThat(zeros.cutOff()).isTrue();
  }

  @Test
  void readsGzipOfSeveralMembersOrCutOrDamaged() throws Exception {
    byte[] start = gzip(LITTLE.of(HEADER, FIRST));
    byte[] rest = gzip(SECOND);
    assertThat(read(start, rest).texts()).containsExactly("first", "second");

    Read cut = read(start, Arrays.copyOf(rest, 16));
    assertThat(cut.texts()).containsExactly("first");
    assertThat(cut.notes()).containsExactly("the file is cut off in frame 2");

    start[start.length - 6] ^= 1;
    assertThat(read(start).notes()).singleElement().asString().contains("damaged");
  }

  @ParameterizedTest
  @CsvSource({
    "'', input is empty",
    "6e616d653a20780a, input is not a capture: it looks like text",
    "504b030414000000, zip archive",
    "28b52ffd00, zstd",
    "fffed400c300, UTF-16",
    "0001020304, starts with 00 01 02 03",
    "d4, starts with d4",
    "d4c3b2a10200, cut off within its file header",
    "1f8b08, cut off within its file header",
    "0a0d0d0a1c00000000000000, no byte-order mark",
  })
  void namesWhyAFileIsNoCapture(String hex, String message) {
    assertThatThrownBy(() -> read(HexFormat.of().parseHex(hex)))
        .isInstanceOf(CaptureException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("\n");
  }

  @Test
  void namesAMissingFileAndADirectory(@TempDir Path directory) {
    assertThatThrownBy(() -> CaptureReader.open(directory))
        .hasMessage(directory + " is a directory, not a capture");
    Path missing = directory.resolve("gone.pcap");
    assertThatThrownBy(() -> CaptureReader.open(missing)).hasMessage(missing + " does not exist");
  }
}
