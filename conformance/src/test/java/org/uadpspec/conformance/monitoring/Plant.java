package org.uadpspec.conformance.monitoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.uadpspec.conformance.control.MonitoringAccess;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.ReferenceDevice;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.rules.Watch;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.Delay;
import org.uadpspec.wire.link.NetworkUrl;
import org.uadpspec.wire.link.SimulatedNetwork;
import org.uadpspec.wire.link.Station;

/** Reference devices that talk to each other on a simulated network, and a tap that hears them. */
final class Plant {
  static final long MILLISECOND = Durations.MILLISECOND;

  final SimulatedNetwork network = new SimulatedNetwork(1);
  final List<String> printed = new ArrayList<>();
  private final List<Datagram> tapped = new ArrayList<>();
  private final Set<NetworkUrl> taps = new HashSet<>();

  Plant() {
    network.fromStations().delay(Delay.between(20_000, 60_000));
    network.stationLateness(Delay.between(0, 50_000));
  }

  static Profile profile(String name) {
    return ProfileReader.read(Path.of("../profiles", name + ".yaml"));
  }

  MonitoringAccess start(Profile profile) {
    return start(profile, Faults.of(List.of()));
  }

  MonitoringAccess start(Profile profile, Faults faults) {
    NetworkUrl destination = profile.transport().publishes();
    if (destination != null && taps.add(destination)) {
      network.attach(destination, null, sender -> new Tap());
    }
    return network
        .attach(
            profile.transport().subscribes(),
            destination,
            sender -> new ReferenceDevice(profile, faults, sender, 1, printed::add, crash -> {}))
        .station()
        .monitoring();
  }

  void run(long nanos) {
    network.clock().sleepUntil(network.clock().now() + nanos);
  }

  /** Loses what this publisher sends, until {@link #mend}. */
  void cut(long publisherId) {
    Decoder decoder = new Decoder(List.of());
    network
        .fromStations()
        .loseIf(
            datagram ->
                decoder.decode(datagram.payload()).header().publisherId().number() == publisherId);
  }

  void mend() {
    network.fromStations().loseIf(datagram -> false);
  }

  List<Datagram> traffic() {
    return tapped;
  }

  /** Judges traffic as `check` would. */
  static Findings check(List<Datagram> traffic, Profile profile) {
    Findings findings = new Findings(profile.edition());
    Watch watch = new Watch(profile, findings, message -> {});
    for (int i = 0; i < traffic.size(); i++) {
      watch.accept(traffic.get(i).withFrame(i + 1));
    }
    watch.judge().finish();
    return findings;
  }

  static List<Requirement> failures(Findings findings) {
    return Arrays.stream(Requirement.values())
        .filter(r -> findings.result(r, any -> "").verdict() == Verdict.FAIL)
        .toList();
  }

  private final class Tap implements Station {
    @Override
    public void receive(Datagram datagram) {
      tapped.add(datagram);
    }

    @Override
    public long nextWake() {
      return NEVER;
    }

    @Override
    public void wake(long now) {}
  }
}
