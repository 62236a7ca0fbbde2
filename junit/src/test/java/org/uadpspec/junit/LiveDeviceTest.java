package org.uadpspec.junit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramSocket;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveDeviceTest {
  /** A publisher whose ExtendedFlags1 is there although it is zero. */
  private static final String FAULTY = "91002a0101000701000000";

  @TempDir Path folder;

  @Test
  void aLaunchedProcessIsJudgedAndStopped() throws IOException {
    int port = freePort();
    String launch =
        "control: {launch: ['%s', -cp, target/test-classes, %s, '%d', '%s']}"
            .formatted(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                Repeater.class.getName(),
                port,
                FAULTY);

    Outcomes outcomes = judge(port, launch);

    assertThat(outcomes.succeeded()).containsExactly("run", "nm-version");
    outcomes.fails("nm-ext1-not-zero").hasMessageContaining("evidence.pcapng frame 1");
    assertThat(folder.resolve("evidence.pcapng")).isNotEmptyFile();
    assertThat(ProcessHandle.current().children().filter(ProcessHandle::isAlive)).isEmpty();
  }

  @Test
  void aDeviceThatRunsAlreadyIsJudgedAtItsAddress() throws Exception {
    int port = freePort();
    Thread device = new Thread(() -> Repeater.main(Integer.toString(port), FAULTY));
    device.start();
    try {
      assertThat(judge(port, "").failed()).containsExactly("nm-ext1-not-zero");
    } finally {
      device.interrupt();
      device.join();
    }
  }

  @Test
  void anAddressWhereNothingRunsIsRed() throws IOException {
    assertThat(judge(freePort(), "control: {startupTime: 100ms}").failed()).containsExactly("run");
  }

  private Outcomes judge(int port, String control) {
    String yaml = "name: repeater\ntransport: {publishes: 'opc.udp://127.0.0.1:" + port + "'}\n";
    return new Outcomes(
        Conformance.ofDevice(DeviceProfile.parse(yaml + control))
            .only("nm-version", "nm-ext1-not-zero")
            .listenFor(Duration.ofMillis(100))
            .reportTo(folder));
  }

  private static int freePort() throws IOException {
    try (DatagramSocket socket = new DatagramSocket()) {
      return socket.getLocalPort();
    }
  }
}
