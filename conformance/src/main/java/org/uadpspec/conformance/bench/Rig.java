package org.uadpspec.conformance.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.control.ControlException;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.control.MonitoringAccess;
import org.uadpspec.conformance.opcua.client.DeviceClient;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileException;
import org.uadpspec.conformance.profile.Transport;
import org.uadpspec.wire.link.Link;
import org.uadpspec.wire.link.Links;
import org.uadpspec.wire.link.SimulatedNetwork;

/**
 * All that joins the tester to one device.
 *
 * @param stop whether the run has been asked to end early
 * @param server the client of the device's OPC UA server; null unless the profile names one
 */
public record Rig(
    Link link,
    DeviceControl control,
    Recorder recorder,
    BooleanSupplier stop,
    @Nullable DeviceClient server)
    implements AutoCloseable {

  /** A rig without OPC UA. */
  public Rig(Link link, DeviceControl control, Recorder recorder, BooleanSupplier stop) {
    this(link, control, recorder, stop, null);
  }

  /**
   * Opens the tester's side of the profile's transport. The device is not started yet.
   *
   * @param evidence where to record the traffic, if anywhere
   */
  public static Rig open(
      Profile profile, DeviceControl control, @Nullable Path evidence, BooleanSupplier stop)
      throws IOException {
    requireReachable(profile, control);
    Transport transport = profile.transport();
    Link link =
        Links.open(transport.publishes(), transport.subscribes(), transport.interfaceName());
    try {
      DeviceClient server =
          profile.control().opcua() == null
              ? null
              : DeviceClient.of(profile, link.clock(), System::getenv);
      return new Rig(link, control, Recorder.to(evidence), stop, server);
    } catch (IOException | ControlException e) {
      link.close();
      throw e;
    }
  }

  /** The same on a simulated network. */
  public static Rig simulated(
      SimulatedNetwork network, Profile profile, DeviceControl control, Recorder recorder) {
    requireReachable(profile, control);
    return new Rig(
        network.open(profile.transport().publishes(), profile.transport().subscribes()),
        control,
        recorder,
        () -> false);
  }

  private static void requireReachable(Profile profile, DeviceControl control) {
    profile.transport().requireAddress();
    for (DataSetReader reader : profile.readers()) {
      if (!reader.witnesses().echoes().isEmpty() && profile.transport().publishes() == null) {
        throw new ProfileException(
            "the echo witness of " + reader.name() + " needs transport.publishes");
      }
      if (reader.witnesses().opcua() != null && profile.control().opcua() == null) {
        throw new ProfileException(
            "the opcua witness of " + reader.name() + " needs control.opcua");
      }
      if (reader.witnesses().output() != null && !control.launches()) {
        throw new ProfileException(
            "the output witness of " + reader.name() + " needs control.launch");
      }
    }
  }

  /** The states and methods of the monitoring extension; null if the device offers none. */
  public @Nullable MonitoringAccess monitoring() {
    return server == null ? control.monitoring() : server.monitoring();
  }

  /** Stops a device that the tester has started. */
  @Override
  public void close() throws IOException {
    try (recorder;
        link) {
      if (server != null) {
        server.close();
      }
      control.close();
    }
  }
}
