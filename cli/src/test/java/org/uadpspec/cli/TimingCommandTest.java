package org.uadpspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
