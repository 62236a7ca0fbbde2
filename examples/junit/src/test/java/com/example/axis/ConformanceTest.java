package com.example.axis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.junit.VendorCheck.Level.SHALL;

import java.io.IOException;
import java.net.DatagramSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.uadpspec.junit.Conformance;
import org.uadpspec.junit.DeviceProfile;
import org.uadpspec.junit.VendorCheck;

class ConformanceTest {
  static final DeviceProfile AXIS = DeviceProfile.read(Path.of("axis.yaml"));

  static final VendorCheck SMALL =
      VendorCheck.rule(
          "acme.small",
          SHALL,
          "A message fits a minimum-size Ethernet frame.",
          message -> assertThat(message.bytes()).hasSizeLessThanOrEqualTo(46));

  static final VendorCheck TRAILER =
      VendorCheck.activeCase(
          "acme.trailer",
          SHALL,
          "A reader takes a key frame to which our gateway has added four bytes.",
          tester -> tester.delivers("with a trailer", good -> Arrays.copyOf(good, good.length + 4)));

  @TestFactory
  Stream<DynamicTest> conforms() {
    return Conformance.inJvm(AXIS, SimulatedAxis::new).tests();
  }

  @TestFactory
  Stream<DynamicTest> meetsOurOwnRequirements() {
    return Conformance.inJvm(AXIS, SimulatedAxis::new).with(SMALL, TRAILER).only("acme.*").tests();
  }

  @TestFactory
  Stream<DynamicTest> conformsAsAProcess() throws IOException {
    DeviceProfile launched = launchedOnFreePorts();
    return Conformance.ofDevice(launched)
        .only("nm-well-formed", "filter-*")
        .listenFor(Duration.ofSeconds(1))
        .reportTo(Path.of("target/uadpspec"))
        .tests();
  }

  /** With fixed ports, control.launch would simply stand in the file. */
  private static DeviceProfile launchedOnFreePorts() throws IOException {
    try (DatagramSocket first = new DatagramSocket();
        DatagramSocket second = new DatagramSocket()) {
      int publishes = first.getLocalPort();
      int subscribes = second.getLocalPort();
      return DeviceProfile.parse(
          Files.readString(Path.of("axis.yaml"))
                  .replaceAll(":4841\\b", ":" + publishes)
                  .replaceAll(":4842\\b", ":" + subscribes)
              + "control: {launch: ['%s', -cp, target/classes, %s, '%d', '%d']}"
                  .formatted(
                      Path.of(System.getProperty("java.home"), "bin", "java"),
                      Main.class.getName(),
                      publishes,
                      subscribes));
    }
  }
}
