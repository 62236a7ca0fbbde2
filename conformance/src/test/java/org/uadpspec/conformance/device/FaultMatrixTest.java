package org.uadpspec.conformance.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.spec.catalogue.Requirement.STATE_PARENT_PAUSES;
import static org.uadpspec.spec.catalogue.Requirement.SUB_ETH_PADDING;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.uadpspec.conformance.bench.CaseMethod;
import org.uadpspec.conformance.cases.Cases;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.run.LiveTest;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Verdict;

/** Each fault of the reference device is caught by the requirement that it breaks. */
class FaultMatrixTest {
  /** The device that shows a fault, where that is not the flexible one. */
  private static final Map<String, Set<Fault>> HOSTS =
      Map.of(
          "fixed",
              EnumSet.of(
                  Fault.NO_SIZE_PADDING,
                  Fault.RAW_UNPADDED,
                  Fault.WANDERING_CYCLE,
                  Fault.FIXED_NEEDS_UINT64,
                  Fault.RAW_PADDING_NOT_SKIPPED),
          "pair",
              EnumSet.of(
                  Fault.RAW_DELTAS,
                  Fault.VALID_ON_OVERFLOW,
                  Fault.VALID_ON_LONG_STRING,
                  Fault.SIBLING_STARVED),
          "wildcard", EnumSet.of(Fault.NO_WILDCARDS, Fault.NEEDS_EXTENDED_FLAGS),
          "secured",
              EnumSet.of(
                  Fault.NONCE_STUCK,
                  Fault.COUNTER_FROM_ZERO,
                  Fault.SHORT_SIGNING_KEY,
                  Fault.PARTLY_ENCRYPTED,
                  Fault.SECURITY_BEFORE_TIMESTAMP,
                  Fault.SIGNATURE_UNCHECKED,
                  Fault.TAKES_UNSIGNED,
                  Fault.TAKES_UNPROTECTED,
                  Fault.TAKES_OLD_NONCES,
                  Fault.NONCE_WITHOUT_WINDOW,
                  Fault.TOKEN_IGNORED,
                  Fault.NONCE_KEPT_OVER_KEYS),
          "monitored", EnumSet.range(Fault.NO_STATUS_BLOCK, Fault.DATA_AFTER_ERROR),
          "commanded", EnumSet.of(Fault.NEEDS_PROCESS_DATA, Fault.MONITORED_FIRST_ONLY),
          "expiring", EnumSet.of(Fault.KEYS_NEVER_EXPIRE),
          "ethernet",
              EnumSet.of(
                  Fault.LENGTH_FOR_ETHERTYPE, Fault.VLAN_BITS_MISPLACED, Fault.PADDING_AS_DATA));

  private static final Map<Fault, Report> REPORTS = new EnumMap<>(Fault.class);

  private static Profile host(Fault fault) {
    return Simulation.profile(
        HOSTS.entrySet().stream()
            .filter(host -> host.getValue().contains(fault))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse("flexible"));
  }

  private static Report report(Fault fault) {
    return REPORTS.computeIfAbsent(
        fault,
        f -> Simulation.run(Simulation.jittery(1), host(f), List.of(f), LiveTest.Options.of(1)));
  }

  /** ServedDeviceTest has the others, and the cases that catch them. */
  static Stream<Fault> simulatedFaults() {
    return Arrays.stream(Fault.values()).filter(fault -> !fault.isOfServer());
  }

  @ParameterizedTest
  @MethodSource("simulatedFaults")
  void isCaughtByItsRequirement(Fault fault) {
    Report report = report(fault);

    Verdict expected = fault.requirement().canFail(report.edition()) ? Verdict.FAIL : Verdict.WARN;
    assertThat(report.result(fault.requirement()).verdict())
        .as(fault + Simulation.trouble(report))
        .isEqualTo(expected);
  }

  @Test
  void everyCaseFailsForSomeFault() {
    Set<String> subjects =
        simulatedFaults()
            .flatMap(fault -> report(fault).result(fault.requirement()).evidence().stream())
            .map(Evidence::subject)
            .collect(Collectors.toSet());

    // A padded frame is the known-good message itself, so its diagnosis is what catches that fault.
    assertThat(
            Cases.ALL.stream()
                .filter(method -> method.requirement() != SUB_ETH_PADDING)
                .filter(method -> method.requirement() != STATE_PARENT_PAUSES)
                // The spoiled tables of MutatedDeviceTest do the same for the extension's cases.
                .filter(method -> !method.requirement().id().startsWith("mon-"))
                .map(CaseMethod::name))
        .allMatch(name -> subjects.stream().anyMatch(subject -> subject.endsWith(name)));
  }
}
