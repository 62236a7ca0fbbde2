package org.uadpspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.capture.CaptureReader;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.capture.PcapngWriter;

class TimingCommandTest {
  @Test
  void theTwoRecordingsAt100MicrosecondsAreToldApart(@TempDir Path folder) throws IOException {
    Invocation slow = measure("open62541-100us", "--report-dir", folder);
    Invocation fast = measure("s2opc-100us", "--csv", folder.resolve("samples.csv"));

    assertThat(slow.exit()).isEqualTo(1);
    assertThat(Invocation.ids(Invocation.report(folder), "fail")).containsExactly("timing-period");
    assertThat(slow.out()).contains("1.1 ms over 499 cycles");
    assertThat(fast.exit()).isZero();
    assertThat(fast.out())
        .containsPattern("period +100 us")
        .containsPattern("class 2 +met")
        .containsPattern("class 3 +not met: jitter");
    assertThat(Files.readAllLines(folder.resolve("samples.csv"))).hasSize(2000);
    assertThat(Invocation.of("merge", folder.resolve("report.json")).out())
        .containsPattern("class 2 +met");
  }

  private static Invocation measure(String name, String option, Path value) {
    return Invocation.of(
        "timing", Invocation.pcap(name), "--device", Invocation.profile(name), option, value);
  }

  /** A recording as another capturing machine would have seen it: each frame at these times. */
  private static Invocation measureAs(String name, LongFunction<List<Long>> times, Path folder)
      throws IOException, CaptureException {
    Path capture = folder.resolve("changed.pcapng");
    try (CaptureReader reader = CaptureReader.open(Invocation.pcap(name));
        PcapngWriter writer = PcapngWriter.create(capture)) {
      for (Frame frame = reader.next(); frame != null; frame = reader.next()) {
        for (long time : times.apply(frame.time())) {
          writer.write(time, frame.data(), Frame.Direction.UNKNOWN, null);
        }
      }
    }
    return Invocation.of("timing", capture, "--device", Invocation.profile(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"s2opc-basic", "s2opc-100us", "open62541-ethernet"})
  void theCopiesOfAMirrorPortAreNoCycles(String name, @TempDir Path folder) throws Exception {
    Invocation run = measureAs(name, time -> List.of(time, time + 5_000), folder);

    assertThat(run.exit()).as(run.out()).isZero();
    assertThat(run.out()).contains("as behind a mirror port");
  }

  @ParameterizedTest
  @CsvSource({
    "s2opc-100us, 1000000, 3",
    "s2opc-basic, 15625000, 3",
    "s2opc-basic, 1000000000, 3",
    "s2opc-basic, 1000000, 0",
    "open62541-100us, 1000, 1"
  })
  void aCoarseClockFailsNobody(String name, long tick, int exit, @TempDir Path folder)
      throws Exception {
    Invocation run = measureAs(name, time -> List.of(time - time % tick), folder);

    assertThat(run.exit()).as(run.out()).isEqualTo(exit);
  }

  @Test
  void aCaptureIsMeasuredWithoutAProfile() {
    Invocation run = Invocation.of("timing", Invocation.pcap("open62541-100us"));

    assertThat(run.exit()).isZero();
    assertThat(run.out()).containsPattern("period +1.1\\d* ms");
  }

  @Test
  void wrongCallsAreRefusedAndNothingIsOverwritten(@TempDir Path folder) throws IOException {
    Path capture = Files.copy(Invocation.pcap("s2opc-100us"), folder.resolve("a.pcap"));

    assertThat(Invocation.of("timing").err()).contains("needs a CAPTURE");
    assertThat(Invocation.of("timing", capture, "--time", "1s").exit()).isEqualTo(2);
    assertThat(Invocation.of("timing", capture, "--csv", capture).err())
        .contains("would overwrite");
    Path samples = Files.writeString(folder.resolve("samples.csv"), "of an earlier run");
    assertThat(Invocation.of("timing", folder.resolve("none.pcap"), "--csv", samples).exit())
        .isEqualTo(2);
    assertThat(samples).hasContent("of an earlier run");
    assertThat(capture).hasSameBinaryContentAs(Invocation.pcap("s2opc-100us"));
  }
}
