package org.uadpspec.conformance.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.spec.catalogue.Requirement.MON_ANY_SEQUENCE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.uadpspec.conformance.bench.CaseMethod;
import org.uadpspec.conformance.device.Fault;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.SimulatedDevice;
import org.uadpspec.conformance.device.Simulation;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.run.LiveTest;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.monitoring.table.Choices;
import org.uadpspec.spec.monitoring.table.Mutation;
import org.uadpspec.wire.link.SimulatedNetwork;

/** A device whose tables have one row spoiled is caught, if that can be seen from outside. */
class MutatedDeviceTest {
  private static final Profile COMMANDED = Simulation.profile("commanded");
  private static final Profile MONITORED = Simulation.profile("monitored");

  private static Faults mutated(Mutation mutation) {
    return Faults.of(List.of()).mutated(mutation);
  }

  private static boolean isAbout(Mutation mutation, CaseMethod method) {
    return mutation.row().basis().requirement().equals(Optional.of(method.requirement()));
  }

  private static boolean isCaught(Mutation mutation) {
    // The likeliest cases go first, only to save time.
    List<CaseMethod> cases =
        Trial.CASES.stream()
            .sorted(Comparator.comparing(method -> !isAbout(mutation, method)))
            .toList();
    return Trial.firstFailure(COMMANDED, mutated(mutation), cases)
        .filter(failure -> !failure.equals(Trial.NO_START))
        .isPresent();
  }

  @Test
  @Timeout(value = 15, unit = TimeUnit.MINUTES)
  void everyMutationIsCaughtUnlessItConformsOrIsListedWithItsReason() throws IOException {
    String page = Files.readString(Path.of("../docs/monitoring.md"));
    String table = page.substring(page.indexOf("## What `test` cannot see"));
    List<String> listed =
        Pattern.compile("`([wrv]\\d+-[a-z*-]+)`")
            .matcher(table)
            .results()
            .map(match -> match.group(1).replace("*", ".*"))
            .toList();

    List<Mutation> unseen =
        Mutation.all().parallelStream().filter(mutation -> !isCaught(mutation)).toList();

    System.out.println(
        "UNSEEN "
            + unseen.size()
            + unseen.stream().filter(m -> m.harmless().isEmpty()).map(Mutation::id).toList());
    assertThat(unseen)
        .containsAll(
            Mutation.all().stream().filter(mutation -> mutation.harmless().isPresent()).toList());
    assertThat(unseen.stream().filter(mutation -> mutation.harmless().isEmpty()).map(Mutation::id))
        .containsExactlyElementsOf(
            Mutation.all().stream()
                .filter(mutation -> mutation.harmless().isEmpty())
                .map(Mutation::id)
                .filter(id -> listed.stream().anyMatch(id::matches))
                .toList());
    assertThat(page)
        .contains((Mutation.all().size() - unseen.size()) + " of the " + Mutation.all().size());
  }

  static List<CaseMethod> cases() {
    return Trial.CASES;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void eachCaseFailsByItselfForSomeDevice(CaseMethod method) {
    Stream<Faults> named =
        Arrays.stream(Fault.values())
            .filter(fault -> fault.requirement() == method.requirement())
            .map(fault -> Faults.of(List.of(fault)));
    Stream<Faults> spoiled =
        Mutation.all().stream()
            .sorted(Comparator.comparing(mutation -> !isAbout(mutation, method)))
            .map(MutatedDeviceTest::mutated);

    boolean fails =
        Stream.concat(named, spoiled)
            .anyMatch(
                faults ->
                    Stream.of(COMMANDED, MONITORED)
                        .anyMatch(
                            profile ->
                                Trial.firstFailure(profile, faults, List.of(method))
                                    .equals(Optional.of(method.name()))));

    assertThat(fails).isTrue();
  }

  @Test
  void aDeviceWithAnyMixOfTheOpenPointsPasses() {
    List<Choices> all = new ArrayList<>(Choices.all());
    Collections.shuffle(all, new Random(1));
    List<Choices> mixes = all.subList(0, Integer.getInteger("mixes", 24));

    mixes.parallelStream()
        .forEach(
            mix -> {
              for (Profile profile : List.of(COMMANDED, MONITORED)) {
                SimulatedNetwork network = new SimulatedNetwork(1);
                Report report =
                    Simulation.run(
                        network,
                        profile,
                        new SimulatedDevice(
                            network, profile, Faults.of(List.of()).choosing(mix), 1),
                        LiveTest.Options.of(1));
                assertThat(report.verdict())
                    .as(() -> profile.name() + " " + mix + Simulation.trouble(report))
                    .isEqualTo(Verdict.PASS);
              }
            });
  }

  @Test
  void aFailingChainIsShrunkAndNamesItsSeed() {
    SimulatedNetwork network = new SimulatedNetwork(1);
    LiveTest.Options options =
        LiveTest.Options.of(7).selecting(Selection.of(List.of("mon-any-sequence"), List.of()));

    Report report =
        Simulation.run(
            network,
            MONITORED,
            new SimulatedDevice(
                network, MONITORED, mutated(Mutation.byId("r11-dropped").orElseThrow()), 1),
            options);

    Evidence evidence = report.result(MON_ANY_SEQUENCE).evidence().get(0);
    assertThat(evidence.advice())
        .matches(
            "From Waiting: peer 1 reports \\w+ with the valid bit \\w+; peer 1 [a-z ]+ 4 cycles\\. Seed 7; it breaks mon-.*");
    assertThat(report.exhibits())
        .extracting(Exhibit::title)
        .contains("Transition coverage", "States of both ends");
  }
}
