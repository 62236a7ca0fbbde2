package org.uadpspec.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.device.Breakdown;
import org.uadpspec.conformance.device.Defect;
import org.uadpspec.conformance.device.Fault;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.HostedDevice;
import org.uadpspec.conformance.device.ReferenceDevice;
import org.uadpspec.conformance.opcua.server.DeviceServer;
import org.uadpspec.conformance.opcua.server.ServerOptions;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.report.Printable;
import org.uadpspec.wire.link.Link;
import org.uadpspec.wire.link.Station;
import org.uadpspec.wire.link.StationRunner;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the reference device. */
@Command(
    name = "device",
    description = "Be the device that a profile describes, sound or with faults.",
    footer = {"%nExample:", "  uadpspec device --device axis.yaml --fault takes-old-numbers"})
final class DeviceCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--device",
      paramLabel = "PROFILE",
      description = "The profile of the device to be.")
  private @Nullable Path file;

  @Option(
      names = "--fault",
      paramLabel = "NAME",
      split = ",",
      converter = FaultName.class,
      description = "A fault to have; may be repeated.")
  private List<Defect> faults = new ArrayList<>();

  @Option(
      names = "--list-faults",
      description = "List the faults, each with the requirement and the command that catch it.")
  private boolean listFaults;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = "Stop after this long (default: run until stopped).")
  private @Nullable Long time;

  @Option(
      names = "--choice",
      paramLabel = "OPTION",
      split = ",",
      description = "How to take an open point of the monitoring extension, such as image-kept.")
  private List<String> choices = new ArrayList<>();

  @Option(
      names = "--mutation",
      paramLabel = "ID",
      description = "A row of the extension's tables to spoil, such as r11-dropped.")
  private @Nullable String mutation;

  @Option(
      names = "--opcua-bind",
      paramLabel = "ADDRESS",
      description = "Where the OPC UA server of control.opcua listens (default: loopback).")
  private @Nullable String bind;

  @Option(
      names = "--opcua-certificate",
      paramLabel = "FILE",
      description = "That server's certificate, if the profile asks for security or a login.")
  private @Nullable Path certificate;

  @Option(names = "--opcua-key", paramLabel = "FILE", description = "The key of that certificate.")
  private @Nullable Path key;

  private boolean crashed;

  /** Reads a fault's name. */
  static final class FaultName implements CommandLine.ITypeConverter<Defect> {
    @Override
    public Defect convert(String name) {
      return Converters.parsed(name, Defect::named);
    }
  }

  DeviceCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (listFaults) {
      for (Defect fault : Defect.all()) {
        console
            .out()
            .printf(
                "%-30s %-26s %-8s %s%n",
                fault, fault.requirement().id(), fault.command(), fault.description());
      }
      return 0;
    }
    if (file == null) {
      throw new WrongCall("device needs --device PROFILE, or --list-faults");
    }
    Profile profile = ProfileReader.read(file);
    profile.transport().requireAddress();
    Faults chosen = withModel(Faults.of(faults));
    if (profile.control().opcua() == null
        && (bind != null
            || certificate != null
            || key != null
            || faults.stream()
                .anyMatch(defect -> defect instanceof Fault fault && fault.isOfServer()))) {
      throw new WrongCall("the device has an OPC UA server only if its profile has control.opcua");
    }
    ServerOptions options = new ServerOptions(bind, certificate, key, System::getenv);
    try (DeviceServer server = HostedDevice.server(profile, chosen, options);
        Link link = HostedDevice.open(profile, chosen)) {
      AtomicReference<StationRunner> runner = new AtomicReference<>();
      Consumer<Breakdown> onCrash =
          crash -> {
            print(String.valueOf(crash.getMessage()));
            crashed = true;
            requireNonNull(runner.get()).stop();
          };
      ReferenceDevice device =
          new ReferenceDevice(profile, chosen, link, link.clock().now(), this::print, onCrash);
      if (server != null) {
        server.serve(device);
        print("OPC UA server on " + server.address());
      }
      StationRunner running = new StationRunner(link, device);
      runner.set(running);
      print(
          profile.name() + " is running" + (faults.isEmpty() ? "" : " with the faults " + faults));
      running.runUntil(time == null ? Station.NEVER : link.clock().now() + time);
    }
    return crashed ? Breakdown.CRASH_EXIT_CODE : 0;
  }

  private Faults withModel(Faults chosen) {
    try {
      return chosen.modelled(mutation, choices);
    } catch (IllegalArgumentException e) {
      throw new WrongCall(e.getMessage());
    }
  }

  private void print(String line) {
    console.out().println(Printable.of(line));
    console.out().flush();
  }
}
