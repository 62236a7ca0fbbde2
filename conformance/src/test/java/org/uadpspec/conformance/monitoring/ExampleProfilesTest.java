package org.uadpspec.conformance.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.conformance.monitoring.Plant.MILLISECOND;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uadpspec.conformance.control.MonitoringAccess;
import org.uadpspec.conformance.device.Simulation;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.run.LiveTest;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.WriterState;
import org.uadpspec.wire.link.SimulatedNetwork;

/** The example set-ups in profiles/ work among themselves, and each device passes `test`. */
class ExampleProfilesTest {
  private final Plant plant = new Plant();

  @Test
  void oneToManyStartsUpAndFeedsItsPlainListener() {
    Profile a = Plant.profile("one-to-many/a");
    MonitoringAccess first = plant.start(a);
    MonitoringAccess b = plant.start(Plant.profile("one-to-many/b"));
    plant.start(Plant.profile("one-to-many/d"));
    plant.run(1000 * MILLISECOND);
    assertThat(first.latest().writers()).as("without C").containsExactly(WriterState.CREATING);

    MonitoringAccess c = plant.start(Plant.profile("one-to-many/c"));
    plant.run(1000 * MILLISECOND);

    for (MonitoringAccess device : List.of(first, b, c)) {
      assertThat(device.latest().writers()).containsOnly(WriterState.PRODUCING);
      assertThat(device.latest().readers()).containsOnly(ReaderState.CONSUMING);
    }
    assertThat(plant.printed).anyMatch(line -> line.startsWith("A speed="));
    assertThat(Plant.failures(Plant.check(plant.traffic(), a))).isEmpty();
    assertThat(Plant.failures(Plant.check(plant.traffic(), Profile.NONE))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void bothAxesNoticeACutInEitherDirection(long silenced) {
    List<MonitoringAccess> axes =
        List.of(
            plant.start(Plant.profile("axis-leader")), plant.start(Plant.profile("axis-follower")));
    plant.run(50 * MILLISECOND);
    axes.forEach(axis -> assertThat(axis.latest().writers()).containsOnly(WriterState.PRODUCING));

    plant.cut(silenced);
    // Twice toleratedLosses + 1 cycles, and the part of one in which the cut came.
    plant.run(5 * MILLISECOND);

    axes.forEach(axis -> assertThat(axis.latest().writers()).containsOnly(WriterState.ERROR));
    assertThat(Plant.failures(Plant.check(plant.traffic(), Plant.profile("axis-leader"))))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "axis-leader",
        "axis-follower",
        "one-to-many/a",
        "one-to-many/b",
        "one-to-many/c",
        "one-to-many/d",
        "reference"
      })
  void eachDevicePassesTheTest(String name) {
    Report report =
        Simulation.run(
            new SimulatedNetwork(1), Plant.profile(name), List.of(), LiveTest.Options.of(1));

    assertThat(report.verdict()).as(Simulation.trouble(report)).isEqualTo(Verdict.PASS);
  }
}
