package org.uadpspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.conformance.device.Trap;

class FuzzCommandTest {
  @TempDir Path folder;

  /** The reference device as a process on free loopback ports. */
  private Path profile(String... faults) throws IOException {
    String yaml = Files.readString(Path.of("../bench/fuzz-device.yaml"));
    try (DatagramSocket one = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        DatagramSocket two = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      yaml =
          yaml.replace(":24841", ":" + one.getLocalPort())
              .replace(":24842", ":" + two.getLocalPort());
    }
    Path file = folder.resolve("device.yaml");
    List<String> launch =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "device",
                "--device",
                file.toString()));
    launch.addAll(List.of(faults));
    return Files.writeString(
        file,
        yaml
            + "control: {startupTime: 60s, launch: "
            + Invocation.JSON.writeValueAsString(launch)
            + "}\n");
  }

  @Test
  void findsACrashOverUdpAndNamesItsFile() throws IOException {
    Path reports = folder.resolve("out");
    Invocation run =
        Invocation.of(
            "fuzz",
            "--device",
            profile("--fault", "trap-no-writers"),
            "--max-findings",
            1,
            "--time",
            "2min",
            "--report-dir",
            reports);

    assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "PayloadHeader.Count = 0 (not 1)",
            "crashed: trap-no-writers",
            "--rerun " + reports.resolve("findings"));
    assertThat(Invocation.ids(Invocation.report(reports), "fail")).containsExactly("sub-survives");
    assertThat(reports.resolve("findings")).isDirectoryContaining("glob:**/crash-*.pcapng");
  }

  @ParameterizedTest
  @CsvSource({
    "--shard, 9/8, there is no shard 9/8",
    "--rate, 0, at least 1",
    "--rerun, ../profiles, holds no finding",
    "--rerun, ../pcaps/open62541-basic.pcap, is no finding of fuzz",
    "--corpus, missing.pcap, missing.pcap"
  })
  void aWrongCallStartsNothing(String option, String value, String complaint) throws IOException {
    Path reports = folder.resolve("out");
    Invocation run =
        Invocation.of("fuzz", "--device", profile(), option, value, "--report-dir", reports);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(complaint);
    assertThat(reports).doesNotExist();
  }

  @Test
  void theDeviceListsItsTraps() {
    assertThat(Invocation.of("device", "--list-faults").out())
        .contains(Arrays.stream(Trap.values()).map(Trap::toString).toList());
  }
}
