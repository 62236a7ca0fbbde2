package org.uadpspec.conformance.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.conformance.profile.Durations.MILLISECOND;
import static org.uadpspec.spec.catalogue.Requirement.DSM_INVALID_IGNORED;
import static org.uadpspec.spec.catalogue.Requirement.SEC_EXPIRED_SUB;
import static org.uadpspec.spec.catalogue.Requirement.SUB_SURVIVES;
import static org.uadpspec.spec.catalogue.Requirement.TIME_INTERVAL;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uadpspec.conformance.bench.Recorder;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.control.ControlException;
import org.uadpspec.conformance.device.Fault;
import org.uadpspec.conformance.device.Simulation;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.wire.link.Delay;
import org.uadpspec.wire.link.SimulatedNetwork;

/** How a run deals with restarts, crashes and its own lateness, on the simulated link. */
class LiveTestTest {
  private final SimulatedNetwork network = new SimulatedNetwork(1);
  private final Profile axis = ProfileReader.parse(KnownGoodExchangeTest.AXIS);

  private static LiveTest.Options only(String id, Consumer<String> progress) {
    return new LiveTest.Options(Selection.of(List.of(id), List.of()), 1, null, progress);
  }

  /** A device with a restart command. */
  private class Rebooted extends Held {
    boolean down;
    int restarts;

    Rebooted(Fault... faults) {
      super(network, axis, faults);
    }

    @Override
    public boolean canRestart() {
      return true;
    }

    @Override
    public void stop() {
      device.stop();
      down = true;
    }

    @Override
    public void start() {
      if (down) {
        device.start();
        restarts++;
        down = false;
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"flexible", "pair", "fixed", "ethernet"})
  void aDeviceThatCannotBeRestartedGetsEveryOtherCaseRunAfterRun(String name) {
    Profile profile = ProfileReader.parse(Simulation.yaml(name).replaceAll("(?m)^ +output:.*", ""));
    Report launched =
        Simulation.run(new SimulatedNetwork(1), profile, List.of(), LiveTest.Options.of(1));
    Held device = new Held(network, profile);

    for (int seed = 1; seed <= 2; seed++) {
      Report report = Simulation.run(network, profile, device, LiveTest.Options.of(seed));

      assertThat(report.verdict()).as(Simulation.trouble(report)).isEqualTo(Verdict.PASS);
      assertThat(report.with(Verdict.PASS))
          .containsAll(launched.with(Verdict.PASS).stream().filter(Coverage::hasCase).toList());
    }
  }

  @Test
  void aCaseThatNeedsARestartNamesTheKeyForIt() {
    String security =
        "security: {mode: Sign, keyLifetime: 10s, keys: [{tokenId: 1, keyData: '%s'}]}"
            .formatted("ab".repeat(52));
    Profile profile = ProfileReader.parse(KnownGoodExchangeTest.AXIS + "      " + security);

    Report report =
        Simulation.run(network, profile, new Held(network, profile), only("sec-*", doing -> {}));

    assertThat(report.verdict()).as(Simulation.trouble(report)).isEqualTo(Verdict.PASS);
    assertThat(report.result(SEC_EXPIRED_SUB).reason())
        .contains("control.launch or control.restart");
  }

  @Test
  void aRestartCommandLetsACrashBeProven() {
    Rebooted device = new Rebooted(Fault.CRASHES_ON_EMPTY_PAYLOAD);

    Report report = Simulation.run(network, axis, device, LiveTest.Options.of(1));

    assertThat(report.with(Verdict.FAIL))
        .as(Simulation.trouble(report))
        .containsExactly(SUB_SURVIVES);
    assertThat(device.restarts).isGreaterThanOrEqualTo(3);
  }

  @Test
  void aRunThatIsStoppedDuringARestartKeepsItsResults() throws IOException {
    Rebooted device =
        new Rebooted(Fault.CRASHES_ON_EMPTY_PAYLOAD) {
          @Override
          public void start() {
            if (down) {
              throw new ControlException("the command ended with signal 2");
            }
          }
        };
    try (Rig rig =
        new Rig(
            network.open(axis.transport().publishes(), axis.transport().subscribes()),
            device,
            Recorder.none(),
            () -> device.down)) {
      Report report = LiveTest.run(axis, rig, LiveTest.Options.of(1));

      assertThat(report.interrupted()).isTrue();
      assertThat(report.with(Verdict.PASS)).contains(DSM_INVALID_IGNORED);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"case 1 ", "listening"})
  void aCrashThatNoStimulusCausedIsNotHiddenByTheRestart(String when) {
    Rebooted process =
        new Rebooted() {
          @Override
          public boolean launches() {
            return true;
          }

          @Override
          public Exit exit() {
            return down ? new Exit(139) : null;
          }

          @Override
          public List<String> lastOutput() {
            return List.of("up", "out of buffers");
          }
        };
    Consumer<String> crash =
        doing -> {
          if (doing.startsWith(when)) {
            process.stop();
            network.clock().sleepUntil(network.clock().now() + 200 * MILLISECOND);
          }
        };
    Selection cases = Selection.of(List.of("dsm-invalid-ignored", "sub-survives"), List.of());

    Report report =
        Simulation.run(
            network, axis, process, new LiveTest.Options(cases, 1, 60_000 * MILLISECOND, crash));

    assertThat(report.verdict()).as(Simulation.trouble(report)).isEqualTo(Verdict.WARN);
    Evidence evidence = report.result(SUB_SURVIVES).evidence().get(0);
    assertThat(evidence.observed()).isEqualTo("the process ended with signal 11");
    assertThat(evidence.advice()).contains("out of buffers");
  }

  @ParameterizedTest
  @CsvSource({
    "127.0.0.1, 30, INCONCLUSIVE",
    "'[::1]', 30, INCONCLUSIVE",
    "127.0.0.1, 1, FAIL",
    "192.0.2.1, 30, FAIL"
  })
  void aBusyMachineExcusesTheCycleOfADeviceOnItAlone(
      String host, long testerLate, Verdict verdict) {
    Profile profile = ProfileReader.parse(KnownGoodExchangeTest.AXIS.replace("127.0.0.1", host));
    network.stationLateness(Delay.between(0, 30 * MILLISECOND));
    network.testerLateness(Delay.between(0, testerLate * MILLISECOND));

    Report report =
        Simulation.run(network, profile, new Held(network, profile), only("time-*", doing -> {}));

    assertThat(report.result(TIME_INTERVAL).verdict())
        .as(Simulation.trouble(report))
        .isEqualTo(verdict);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aLinkThatIsDownUntilTheClosingExchangeGivesNoVerdict(int stillCarried) {
    int[] sent = {0};
    Consumer<String> outage =
        doing ->
            network
                .fromTester()
                .loseIf(datagram -> doing.startsWith("case") && sent[0]++ >= stillCarried);
    Selection cases = Selection.of(List.of("nm-*", "sub-survives"), List.of());

    Report report =
        Simulation.run(
            network, axis, new Held(network, axis), new LiveTest.Options(cases, 1, null, outage));

    assertThat(report.obstacle()).isNull();
    assertThat(report.exitCode()).as(Simulation.trouble(report)).isEqualTo(3);
  }

  /** The verdict on a faulty device, from a tester that is late for so many waits of the case. */
  private Result judgedLate(int waits) {
    int[] left = {waits};
    Delay late = random -> left[0]-- > 0 ? 80 * MILLISECOND : 0;
    Report report =
        Simulation.run(
            network,
            axis,
            List.of(Fault.TAKES_INVALID),
            only(
                "dsm-invalid-ignored",
                doing -> network.testerLateness(doing.startsWith("case") ? late : Delay.NONE)));
    return report.result(DSM_INVALID_IGNORED);
  }

  @Test
  void aCaseInWhichTheTesterWasLateIsRepeated() {
    assertThat(judgedLate(5).verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aTesterThatStaysLateGivesNoVerdict() {
    Result result = judgedLate(Integer.MAX_VALUE);

    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.evidence().get(0).message())
        .contains("the tester ran", "late; tried 8 times");
  }
}
