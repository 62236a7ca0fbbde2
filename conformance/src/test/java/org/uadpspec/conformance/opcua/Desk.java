package org.uadpspec.conformance.opcua;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.device.Fault;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.HostedDevice;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.run.LiveTest;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;

/** Devices with a server, on free ports of loopback. */
public final class Desk {
  /** A plain subscriber that shows nothing but through its server. */
  public static final String PLAIN =
      """
      subscriber:
        readers:
          - publisherId: {type: UInt64, value: 4660}
            writerGroupId: 1
            dataSetWriterId: 7
            publishingInterval: 20ms
            layout: dynamic
            fields: [{name: setpoint, type: UInt32}, {name: label, type: String}, {name: path, type: Double, arrayDimensions: [3]}]
            witness:
              opcua:
                - {field: setpoint, node: "ns=1;s=value", state: browse}
                - {field: label, node: "nsu=urn:example:plant;i=5"}
                - {field: path, node: "ns=4;i=6"}
      """;

  /** A writer that watches two peers, and waits for its Start method. */
  static final String MONITORED =
      """
      publisher:
        publisherId: {type: UInt16, value: 2234}
        writerGroups:
          - writerGroupId: 100
            publishingInterval: 100ms
            networkMessageContentMask: 0x67
            writers:
              - {dataSetWriterId: 1, keyFrameCount: 1, dataSetMessageContentMask: 0x20, monitored: true, fields: [{name: position, type: UInt32}]}
      subscriber:
        readers:
          - {publisherId: {type: UInt64, value: 4660}, writerGroupId: 1, dataSetWriterId: 7, publishingInterval: 100ms, layout: dynamic,
             fields: [{name: setpoint, type: UInt32}], monitoring: {toleratedLosses: 10}}
          - {publisherId: {type: UInt64, value: 4661}, writerGroupId: 1, dataSetWriterId: 7, publishingInterval: 100ms, layout: dynamic,
             fields: [{name: setpoint, type: UInt32}], monitoring: {toleratedLosses: 10}}
      """;

  private static final long PATIENCE_MILLIS = 30_000;

  private Desk() {}

  static int freeTcpPort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /** A profile's text; {@code more} is added to the keys of {@code control.opcua}. */
  static String yaml(String device, int port, String more) throws IOException {
    try (DatagramSocket one = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        DatagramSocket other = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      return """
          name: Served device
          transport: {%s subscribes: "opc.udp://127.0.0.1:%d"}
          %scontrol:
            startupTime: 60s
            selfStarting: false
            opcua: {endpoint: "opc.tcp://127.0.0.1:%d", %s}
          """
          .formatted(
              device.contains("publisher:")
                  ? "publishes: 'opc.udp://127.0.0.1:" + one.getLocalPort() + "',"
                  : "",
              other.getLocalPort(),
              device,
              port,
              more);
    }
  }

  public static Profile profile(String device) throws IOException {
    return ProfileReader.parse(yaml(device, freeTcpPort(), ""));
  }

  static Report test(Profile profile, String only, Fault... faults) throws IOException {
    return test(profile, profile, only, faults);
  }

  static Report test(Profile claimed, Profile actual, String only, Fault... faults)
      throws IOException {
    HostedDevice device = new HostedDevice(actual, Faults.of(List.of(faults)));
    try (Rig rig = Rig.open(claimed, device, (Path) null, () -> false)) {
      Selection selection = Selection.of(List.of(only.split(",")), List.of());
      return LiveTest.run(claimed, rig, new LiveTest.Options(selection, 1, 0L, doing -> {}));
    }
  }

  static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + MILLISECONDS.toNanos(PATIENCE_MILLIS);
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - deadline).as("waiting until %s", what).isNegative();
      LockSupport.parkNanos(MILLISECONDS.toNanos(2));
    }
  }
}
