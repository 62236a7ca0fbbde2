package org.uadpspec.conformance.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uadpspec.conformance.bench.CaseMethod;
import org.uadpspec.conformance.cases.Cases;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.run.LiveTest;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.wire.link.Delay;
import org.uadpspec.wire.link.Impairments;
import org.uadpspec.wire.link.SimulatedNetwork;

/** The sound reference device never fails, whatever the seed. */
class SoundDeviceTest {
  private static final int RUNS = Integer.getInteger("runs", 1000);

  @Test
  void passesEverySeededRunUnderJitter() {
    List<Profile> profiles = Simulation.DEVICES.stream().map(Simulation::profile).toList();

    IntStream.range(0, RUNS)
        .parallel()
        .forEach(
            seed -> {
              Profile profile = profiles.get(seed % profiles.size());
              Report report =
                  Simulation.run(
                      Simulation.jittery(seed), profile, List.of(), LiveTest.Options.of(seed));
              assertThat(report.verdict())
                  .as(() -> profile.name() + ", seed " + seed + ": " + Simulation.trouble(report))
                  .isEqualTo(Verdict.PASS);
            });
  }

  @Test
  void everyCasePassesOnSomeDevice() {
    Set<Requirement> passed = EnumSet.noneOf(Requirement.class);
    for (String device : Simulation.DEVICES) {
      SimulatedNetwork network = new SimulatedNetwork(1);
      long start = network.clock().now();
      Report report =
          Simulation.run(network, Simulation.profile(device), List.of(), LiveTest.Options.of(1));
      assertThat(report.verdict()).as(device + Simulation.trouble(report)).isEqualTo(Verdict.PASS);
      passed.addAll(report.with(Verdict.PASS));
      if (!device.equals("fixed")) {
        long limit = device.equals("monitored") || device.equals("commanded") ? 180 : 60;
        assertThat(network.clock().now() - start)
            .as("simulated time of " + device)
            .isLessThan(limit * Durations.SECOND);
      }
    }

    // A simulated network carries no OPC UA; ServedDeviceTest passes the cases that need it.
    assertThat(passed)
        .containsAll(
            Cases.ALL.stream()
                .map(CaseMethod::requirement)
                .filter(r -> !r.id().matches("mon-model-.*|state-parent-pauses"))
                .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"flexible", "pair", "secured", "wildcard"})
  void doesNotFailOnALinkThatLosesDuplicatesAndReorders(String device) {
    for (int seed = 0; seed < 10; seed++) {
      SimulatedNetwork network = Simulation.jittery(seed);
      for (Impairments way : List.of(network.fromTester(), network.fromStations())) {
        way.lose(0.003).duplicate(0.01).reorder(0.003, Delay.between(0, 5_000_000));
      }
      Report report =
          Simulation.run(network, Simulation.profile(device), List.of(), LiveTest.Options.of(seed));

      assertThat(report.with(Verdict.FAIL))
          .as("seed " + seed + Simulation.trouble(report))
          .isEmpty();
    }
  }
}
