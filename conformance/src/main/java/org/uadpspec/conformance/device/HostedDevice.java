package org.uadpspec.conformance.device;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.opcua.server.DeviceServer;
import org.uadpspec.conformance.opcua.server.ServerOptions;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.Transport;
import org.uadpspec.wire.link.Link;
import org.uadpspec.wire.link.Links;
import org.uadpspec.wire.link.StationRunner;

/** The reference device on a real link, on a thread of this process. */
public final class HostedDevice implements DeviceControl {
  private final Profile profile;
  private final Faults faults;
  private final ServerOptions options;
  private final BlockingQueue<String> lines = new ArrayBlockingQueue<>(10_000);
  private volatile @Nullable Exit exit;
  private @Nullable StationRunner runner;
  private @Nullable Thread thread;
  private @Nullable DeviceServer server;

  public HostedDevice(Profile profile, Faults faults) {
    this(profile, faults, ServerOptions.DEFAULT);
  }

  public HostedDevice(Profile profile, Faults faults, ServerOptions options) {
    this.options = options;
    this.profile = profile;
    this.faults = faults;
  }

  /** Opens the device's side of the profile's transport. */
  public static Link open(Profile profile, Faults faults) {
    Transport transport = profile.transport();
    return Links.open(
        transport.subscribes(),
        faults.destination(transport.publishes()),
        transport.interfaceName());
  }

  /** The device's OPC UA server, not yet listening; null unless the profile names one. */
  public static @Nullable DeviceServer server(
      Profile profile, Faults faults, ServerOptions options) {
    return profile.control().opcua() == null
        ? null
        : new DeviceServer(profile, options, faults.ofServer());
  }

  @Override
  public boolean launches() {
    return true;
  }

  @Override
  public void start() {
    exit = null;
    server = server(profile, faults, options);
    Link link = open(profile, faults);
    ReferenceDevice device =
        new ReferenceDevice(
            profile,
            faults,
            link,
            link.clock().now(),
            lines::offer,
            crash -> exit = new Exit(Breakdown.CRASH_EXIT_CODE));
    StationRunner started = new StationRunner(link, device);
    runner = started;
    thread =
        new Thread(
            () -> {
              try (link) {
                started.run();
              }
            },
            "reference-device");
    thread.setDaemon(true);
    thread.start();
    if (server != null) {
      server.serve(device);
    }
  }

  @Override
  public void stop() {
    if (server != null) {
      server.close();
      server = null;
    }
    if (runner != null && thread != null) {
      runner.stop();
      try {
        thread.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    runner = null;
    lines.clear();
  }

  @Override
  public @Nullable Exit exit() {
    return exit;
  }

  @Override
  public @Nullable String pollLine() {
    return lines.poll();
  }
}
