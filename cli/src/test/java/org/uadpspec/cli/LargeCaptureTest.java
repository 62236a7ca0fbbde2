package org.uadpspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uadpspec.wire.capture.Frame.Direction;
import org.uadpspec.wire.capture.PcapngWriter;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.FrameBuilder;

class LargeCaptureTest {
  private static final int MESSAGES = 1_000_000;

  @Test
  void aMillionMessagesAreCheckedInASmallHeap(@TempDir Path folder) throws Exception {
    Path output = folder.resolve("output.txt");
    Process check =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "check",
                "-")
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      try (PcapngWriter capture = new PcapngWriter(check.getOutputStream())) {
        for (int i = 0; i < MESSAGES; i++) {
          long time = i * 100_000L;
          Datagram datagram =
              Datagram.of(
                  time, Address.Udp.loopback(50_000), Address.Udp.loopback(4840), message(i));
          capture.write(time, FrameBuilder.frame(datagram), Direction.UNKNOWN, null);
        }
      }
      assertThat(check.waitFor()).as(Files.readString(output)).isZero();
    } finally {
      check.destroyForcibly();
    }
    assertThat(Files.readString(output))
        .contains(MESSAGES + " NetworkMessages", "0 failed, 0 warned");
  }

  /** One UInt32, with both sequence numbers. */
  private static byte[] message(int number) {
    return ByteBuffer.allocate(22)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(HexFormat.of().parseHex("f101ba08096400"))
        .putShort((short) number)
        .put(HexFormat.of().parseHex("01010009"))
        .putShort((short) number)
        .put(HexFormat.of().parseHex("010007"))
        .putInt(number)
        .array();
  }
}
