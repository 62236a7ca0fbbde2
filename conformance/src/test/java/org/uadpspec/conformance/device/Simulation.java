package org.uadpspec.conformance.device;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.uadpspec.conformance.bench.Recorder;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.run.LiveTest;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.wire.link.Delay;
import org.uadpspec.wire.link.SimulatedNetwork;

/** A whole `test` run against the reference device on a simulated network. */
public final class Simulation {
  /** The devices of the tests; between them they claim what every case needs. */
  public static final List<String> DEVICES =
      List.of(
          "flexible",
          "fixed",
          "pair",
          "wildcard",
          "secured",
          "expiring",
          "ethernet",
          "monitored",
          "commanded");

  private Simulation() {}

  public static String yaml(String device) {
    try (InputStream in = Simulation.class.getResourceAsStream("/devices/" + device + ".yaml")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Profile profile(String device) {
    return ProfileReader.parse(yaml(device));
  }

  /** A network on which the device, the tester and the wire are all a little late. */
  public static SimulatedNetwork jittery(long seed) {
    SimulatedNetwork network = new SimulatedNetwork(seed);
    Delay scheduling =
        Delay.between(0, 1_000_000).orWith(0.002, Delay.between(5_000_000, 40_000_000));
    network.stationLateness(scheduling);
    network.testerLateness(scheduling);
    network.fromTester().delay(Delay.between(20_000, 500_000));
    network.fromStations().delay(Delay.between(20_000, 500_000));
    return network;
  }

  public static Report run(
      SimulatedNetwork network, Profile profile, List<Fault> faults, LiveTest.Options options) {
    return run(
        network,
        profile,
        new SimulatedDevice(network, profile, Faults.of(faults), options.seed()),
        options);
  }

  public static Report run(
      SimulatedNetwork network, Profile profile, DeviceControl device, LiveTest.Options options) {
    try (Rig rig = Rig.simulated(network, profile, device, Recorder.none())) {
      return LiveTest.run(profile, rig, options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** All that is worse than a pass, for the message of a failed assertion. */
  public static String trouble(Report report) {
    return report.whyNoVerdict()
        + report.results().stream()
            .filter(result -> !result.evidence().isEmpty())
            .map(
                result ->
                    "\n"
                        + result.verdict()
                        + " "
                        + result.requirement().id()
                        + ": "
                        + result.evidence().get(0).subject()
                        + ": "
                        + result.evidence().get(0).message())
            .collect(joining());
  }
}
