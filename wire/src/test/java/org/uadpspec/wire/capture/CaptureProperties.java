package org.uadpspec.wire.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.wire.capture.CaptureBytes.BIG;
import static org.uadpspec.wire.capture.CaptureBytes.LITTLE;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class CaptureProperties {
  private static final byte[] PCAP =
      BIG.of(
          BIG.pcapHeader(0xa1b2c3d4, 0x2400_0001),
          BIG.pcapRecord(1, 2, "first"),
          BIG.pcapRecord(3, 4, "second"));
  private static final byte[] PCAPNG =
      LITTLE.of(
          LITTLE.section(),
          LITTLE.description(1, LITTLE.option(9, new byte[] {9}), LITTLE.option(14, 1L)),
          LITTLE.packet(
              0, 1, "first", LITTLE.option(1, "note"), LITTLE.option(2, 1), LITTLE.option(4, 1L)),
          LITTLE.block(3, 6, "simple"),
          LITTLE.block(5, 0, 0L, LITTLE.option(5, 2L)),
          LITTLE.block(0xbad, 1));

  @Property(seed = "1", tries = 5000)
  void aSpoiltFileGivesFramesOrOneLine(
      @ForAll boolean pcapng,
      @ForAll boolean zipped,
      @ForAll @Size(max = 4) Map<@IntRange(max = 999) Integer, Byte> changes,
      @ForAll @IntRange(max = 400) int cut)
      throws IOException {
    byte[] plain = pcapng ? PCAPNG : PCAP;
    byte[] file = zipped ? CaptureBytes.gzip(plain) : plain.clone();
    changes.forEach((at, value) -> file[at % file.length] = value);
    try {
      CaptureBytes.Read read =
          CaptureBytes.read(Arrays.copyOf(file, file.length - cut * cut / 400 % file.length));
      assertThat(read.frames()).hasSize((int) read.packets());
      assertThat(read.dropped()).isNotNegative();
    } catch (CaptureException e) {
      assertThat(e.getMessage()).startsWith("input ").hasLineCount(1);
    }
  }
}
