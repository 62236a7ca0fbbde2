package org.uadpspec.conformance.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.spec.catalogue.Requirement.MON_VIRTUAL_READER;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.uadpspec.conformance.device.Fault;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.SimulatedDevice;
import org.uadpspec.conformance.device.Simulation;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.run.Coverage;
import org.uadpspec.conformance.run.LiveTest;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.monitoring.table.Mutation;
import org.uadpspec.wire.link.SimulatedNetwork;

/** The catalogue is judged, and by checks that are known to be able to fail. */
class CoverageTest {
  private static final Set<Requirement> SEEN = seenToFail();

  private static Stream<Requirement> catalogue() {
    return Arrays.stream(Requirement.values());
  }

  /** Those that a spoiled table fails here, and those on the lists of two other tests. */
  private static Set<Requirement> seenToFail() {
    Set<Requirement> seen = EnumSet.noneOf(Requirement.class);
    // RequirementsTest
    RequirementsTest.examples().forEach(example -> seen.add(example.requirement));
    // FaultMatrixTest
    Arrays.stream(Fault.values()).map(Fault::requirement).forEach(seen::add);
    seen.addAll(
        catalogue()
            .filter(r -> r.id().startsWith("mon-") && Coverage.hasCase(r) && !seen.contains(r))
            .filter(r -> r != MON_VIRTUAL_READER)
            .filter(CoverageTest::failsForASpoiledRow)
            .toList());
    return seen;
  }

  private static boolean failsForASpoiledRow(Requirement requirement) {
    Profile profile = Simulation.profile("commanded");
    LiveTest.Options options =
        LiveTest.Options.of(1).selecting(Selection.of(List.of(requirement.id()), List.of()));
    // The likeliest rows go first, only to save time.
    return Mutation.all().stream()
        .sorted(
            Comparator.comparing(
                m -> !m.row().basis().requirement().equals(Optional.of(requirement))))
        .anyMatch(
            mutation -> {
              SimulatedNetwork network = new SimulatedNetwork(1);
              SimulatedDevice device =
                  new SimulatedDevice(network, profile, Faults.of(List.of()).mutated(mutation), 1);
              return Simulation.run(network, profile, device, options).result(requirement).verdict()
                  == (requirement.canFail(profile.edition()) ? Verdict.FAIL : Verdict.WARN);
            });
  }

  @Test
  void everyRequirementHasEitherACheckOrAReasonWhyNot() {
    assertThat(
            catalogue().filter(r -> Coverage.isChecked(r) == (Coverage.whyUnobservable(r) != null)))
        .isEmpty();
  }

  @Test
  void atLeast180ChecksAreSeenToFail() {
    assertThat(SEEN).hasSizeGreaterThanOrEqualTo(180).allMatch(Coverage::isChecked);
  }

  /** OracleTest sees that one broken, but no spoiled row fails it in a whole run. */
  @Test
  void allRulesAndCasesButOneAreAmongThem() {
    assertThat(catalogue().filter(r -> Coverage.hasRule(r) || Coverage.hasCase(r)))
        .filteredOn(r -> !SEEN.contains(r))
        .isSubsetOf(MON_VIRTUAL_READER);
  }
}
