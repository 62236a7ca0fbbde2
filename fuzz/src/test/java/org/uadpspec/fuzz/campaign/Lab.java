package org.uadpspec.fuzz.campaign;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.uadpspec.conformance.bench.Recorder;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.SimulatedDevice;
import org.uadpspec.conformance.device.Trap;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.fuzz.finding.Finding;
import org.uadpspec.fuzz.finding.FindingFolder;
import org.uadpspec.fuzz.finding.StoredFinding;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.fuzz.search.Search;
import org.uadpspec.fuzz.search.Shard;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.link.SimulatedNetwork;
import org.uadpspec.wire.link.Station;

/** A device and a fuzzer on a simulated network. */
final class Lab {
  final SimulatedNetwork network;
  final Profile profile;
  final List<Finding> findings = new ArrayList<>();
  final List<Path> files = new ArrayList<>();
  DeviceControl device;
  double rate = 500;
  BooleanSupplier stop = () -> false;

  Lab(Profile profile, Faults faults) {
    this.network = new SimulatedNetwork(1);
    this.profile = profile;
    this.device = new SimulatedDevice(network, profile, faults, 1);
  }

  static Lab with(Trap... traps) {
    return new Lab(secured(), Faults.of(List.of(traps)));
  }

  static String yaml(String path) {
    try {
      return Files.readString(Path.of("..", path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Profile secured() {
    return ProfileReader.parse(yaml("bench/fuzz-device.yaml"));
  }

  static Profile plain() {
    return ProfileReader.parse(yaml("profiles/reference.yaml"));
  }

  private Rig rig() {
    return new Rig(
        network.open(profile.transport().publishes(), profile.transport().subscribes()),
        device,
        Recorder.none(),
        stop);
  }

  /** Fuzzes for this many seconds of the network's time. */
  Report fuzz(Path folder, int seconds, int mostFindings) throws IOException {
    List<Target> targets = Target.of(profile);
    Campaign.Options options =
        new Campaign.Options(1, seconds * Durations.SECOND, rate, mostFindings, Selection.ALL);
    Campaign.Listener listener =
        new Campaign.Listener() {
          @Override
          public void found(Path file, Finding finding, Report soFar) {
            files.add(file);
            findings.add(finding);
          }
        };
    try (Rig rig = rig()) {
      FindingFolder kept = new FindingFolder(folder, profile, 1, file -> "again " + file);
      return new Campaign(
              rig, targets, new Search(targets, List.of(), 1, Shard.WHOLE), kept, options, listener)
          .run()
          .report();
    }
  }

  Report rerun(Path folder) throws IOException, CaptureException {
    try (Rig rig = rig()) {
      return Regression.run(
              profile,
              rig,
              StoredFinding.readAll(folder),
              Campaign.Options.of(1, 0),
              new Campaign.Listener() {})
          .report();
    }
  }

  static double figure(Report report, String name) {
    return ((Exhibit.Table) report.exhibits().get(0))
        .rows().stream().filter(row -> row.name().equals(name)).findFirst().orElseThrow().value();
  }

  /**
   * Puts something between the network and a sound device; {@code quirk} is made for each start.
   */
  Lab quirky(BiFunction<Station, Quirk.Host, Quirk> quirk) {
    device = new Quirk.Host(network, profile, quirk);
    return this;
  }
}
