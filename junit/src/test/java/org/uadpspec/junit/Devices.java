package org.uadpspec.junit;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.uadpspec.conformance.device.Fault;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.ReferenceDevice;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.Clock;
import org.uadpspec.wire.link.Sender;
import org.uadpspec.wire.link.VirtualClock;

/** The reference device behind the public interface, and the captures of other stacks. */
final class Devices {
  static final String YAML =
      """
      name: echo
      standard: "1.05"
      transport: {publishes: "opc.udp://127.0.0.1:4841", subscribes: "opc.udp://127.0.0.1:4842"}
      publisher:
        publisherId: {type: UInt64, value: 2234}
        writerGroups:
          - writerGroupId: 100
            publishingInterval: 20ms
            layout: dynamic
            writers: [{dataSetWriterId: 1, keyFrameCount: 1, fields: [{name: position, type: UInt32}]}]
      subscriber:
        readers:
          - publisherId: {type: UInt64, value: 4660}
            dataSetWriterId: 7
            publishingInterval: 20ms
            layout: dynamic
            fields: [{name: setpoint, type: UInt32}]
            witness: {echo: {field: setpoint, writer: 1, as: position}}
      """;
  static final DeviceProfile ECHO = DeviceProfile.parse(YAML);

  private Devices() {}

  static Conformance echo(Fault... faults) {
    return Conformance.inJvm(ECHO, out -> new Reference(out, faults));
  }

  static Path capture(String name) {
    return Path.of("../pcaps", name + ".pcap");
  }

  static DeviceProfile profile(String name) {
    return DeviceProfile.read(Path.of("../pcaps", name + ".yaml"));
  }

  static class Reference implements InJvmDevice, Sender {
    private final VirtualClock clock = new VirtualClock();
    private final Consumer<byte[]> out;
    private final Faults faults;
    private ReferenceDevice device;

    Reference(Consumer<byte[]> out, Fault... faults) {
      this.out = out;
      this.faults = Faults.of(List.of(faults));
    }

    private ReferenceDevice at(long now) {
      clock.sleepUntil(now);
      if (device == null) {
        device = new ReferenceDevice(ECHO.profile, faults, this, 1, line -> {}, crash -> {});
      }
      return device;
    }

    @Override
    public void receive(byte[] datagram, long now) {
      at(now).receive(datagram(datagram));
    }

    @Override
    public long poll(long now) {
      while (at(now).nextWake() <= now) {
        device.wake(now);
      }
      return device.nextWake();
    }

    @Override
    public Clock clock() {
      return clock;
    }

    @Override
    public Datagram send(byte[] payload) {
      out.accept(payload);
      return datagram(payload);
    }

    private Datagram datagram(byte[] payload) {
      return Datagram.of(
          clock.now(), Address.Udp.loopback(4841), Address.Udp.loopback(4842), payload);
    }
  }
}
