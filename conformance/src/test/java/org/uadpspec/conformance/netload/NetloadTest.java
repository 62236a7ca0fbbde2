package org.uadpspec.conformance.netload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.conformance.profile.Durations.MILLISECOND;
import static org.uadpspec.conformance.profile.Durations.SECOND;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_CYCLE;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_FORWARDING;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_MONITORING;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_NO_RESTART;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_READS;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_RECOVERY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uadpspec.conformance.bench.Recorder;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.device.Defect;
import org.uadpspec.conformance.device.Fault;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.LoadFault;
import org.uadpspec.conformance.device.SimulatedDevice;
import org.uadpspec.conformance.device.Simulation;
import org.uadpspec.conformance.profile.Control;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.link.Delay;
import org.uadpspec.wire.link.NetworkUrl;
import org.uadpspec.wire.link.SimulatedNetwork;

class NetloadTest {
  private static final long SPEED = 100_000_000;

  private SimulatedNetwork network = new SimulatedNetwork(1);
  private Profile profile = ProfileReader.read(Path.of("../profiles/reference.yaml"));
  private Forwarding forwarding;
  private LongSupplier lastRead;
  private boolean launches = true;
  private boolean search;
  private int waitingThreads;

  private Report run(String className, List<String> scenarios, Defect... faults)
      throws IOException {
    LoadClass loadClass = LoadClasses.named(className, null);
    Plan plan =
        new Plan(
            loadClass,
            loadClass.matching(scenarios),
            3 * SECOND,
            loadClass.overload() ? SPEED / 5 : SPEED);
    DeviceControl device = new SimulatedDevice(network, profile, Faults.of(List.of(faults)), 1);
    if (!launches) {
      device.start();
      device = DeviceControl.of(Control.NONE, request -> false);
    }
    try (Rig rig = Rig.simulated(network, profile, device, Recorder.none());
        Generator generator =
            Generator.simulated(network, profile, forwarding, new Crowd(() -> waitingThreads))) {
      return Netload.run(
          profile,
          rig,
          generator,
          new Netload.Options(plan, Selection.ALL, search, doing -> {}),
          lastRead);
    }
  }

  private Report run(String className, Defect... faults) throws IOException {
    return run(className, List.of(), faults);
  }

  private static void assertFails(
      Report report, Requirement requirement, String scenario, String words) {
    assertThat(report.with(Verdict.FAIL))
        .as(Simulation.trouble(report))
        .containsExactly(requirement);
    Evidence evidence = report.result(requirement).evidence().get(0);
    assertThat(evidence.subject()).isEqualTo("scenario " + scenario);
    assertThat(evidence.message()).contains(words);
  }

  /** Tells when load last reached the device's address. */
  private LongSupplier lastLoad() {
    long[] last = {0};
    Decoder decoder = profile.decoder();
    network
        .fromTester()
        .loseIf(
            datagram -> {
              if (datagram.destination() instanceof Address.Udp
                  && !profile
                      .readers()
                      .get(0)
                      .publisherId()
                      .equals(decoder.decode(datagram.payload()).header().publisherId())) {
                last[0] = datagram.time();
              }
              return false;
            });
    return () -> last[0];
  }

  private boolean isRecent(LongSupplier time) {
    return network.clock().now() - time.getAsLong() < 5 * MILLISECOND;
  }

  @ParameterizedTest
  @ValueSource(strings = {"I", "II", "III", "overload"})
  void theSoundDeviceHoldsAndIsToldThatTheClassWasCoveredInPart(String className)
      throws IOException {
    Report report = run(className);

    assertThat(report.verdict()).as(Simulation.trouble(report)).isEqualTo(Verdict.PASS);
    assertThat(report.with(Verdict.PASS))
        .containsExactlyInAnyOrder(
            className.equals("overload") ? LOAD_RECOVERY : LOAD_CYCLE, LOAD_NO_RESTART);
    assertThat(report.notes()).anyMatch(note -> note.contains("only in part: 8 of its 50"));
    assertThat(report.counts().frames()).as("the load is not recorded").isLessThan(1000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"flexible", "fixed", "pair", "wildcard", "secured", "ethernet"})
  void noLoadDisturbsASoundDeviceOfAnyLayout(String device) throws IOException {
    profile = Simulation.profile(device);

    Report report = run("II");

    assertThat(report.verdict()).as(Simulation.trouble(report)).isEqualTo(Verdict.PASS);
  }

  @Test
  void dwellingOnForeignMessagesHoldsClassIButNotII() throws IOException {
    assertThat(run("I", LoadFault.DWELLS_ON_FOREIGN).exitCode()).isZero();
    assertFails(
        run("II", LoadFault.DWELLS_ON_FOREIGN),
        LOAD_CYCLE,
        "uadp-other-publishers",
        "never stops for more than 60 ms");
  }

  @Test
  void aLeakFailsTheScenarioWithChunks() throws IOException {
    assertFails(
        run("III", LoadFault.LEAKS_CHUNKS), LOAD_NO_RESTART, "uadp-unfinished-chunks", "signal 11");
  }

  @Test
  void aRestartShowsInTheSequenceNumbers() throws IOException {
    launches = false;
    assertFails(
        run("overload", LoadFault.RESTARTS_UNDER_OVERLOAD),
        LOAD_NO_RESTART,
        "uadp-other-publishers",
        "began anew");
  }

  @ParameterizedTest
  @CsvSource({"true, broke down twice", "false, could not be repeated"})
  void aDeviceThatNeverRecoversFails(boolean launched, String words) throws IOException {
    launches = launched;
    assertFails(
        run("overload", LoadFault.NEVER_RECOVERS), LOAD_RECOVERY, "uadp-other-publishers", words);
  }

  @Test
  void aReaderThatTakesOldMessagesIsNotBlamedForThemAgain() throws IOException {
    Report report = run("II", List.of("uadp-repeats"), Fault.TAKES_OLD_NUMBERS);

    assertThat(report.verdict()).isEqualTo(Verdict.PASS);
    assertThat(report.notes()).anyMatch(note -> note.contains("takes old messages"));
  }

  @Test
  void anEchoThatStopsFailsThoughTheOutputGoesOn() throws IOException {
    assertFails(
        run("II", List.of("uadp-other-writers"), Fault.ANY_WRITER, Fault.TAKES_OLD_NUMBERS),
        LOAD_CYCLE,
        "uadp-other-writers",
        "the echo");
  }

  @Test
  void stallsOfABusyMachineNeverFailASoundDevice() throws IOException {
    for (int seed = 0; seed < 12; seed++) {
      network = new SimulatedNetwork(seed);
      // From one stall in a run to several a second; in every third run the tester is spared.
      Delay busy =
          Delay.between(0, 100_000)
              .orWith(0.0004 * (1 + seed), Delay.between(20 * MILLISECOND, 150 * MILLISECOND));
      network.stationLateness(busy);
      network.testerLateness(seed % 3 == 0 ? Delay.NONE : busy);

      Report report = run("I");

      assertThat(report.with(Verdict.FAIL))
          .as("seed %d: %s", seed, Simulation.trouble(report))
          .isEmpty();
    }
  }

  @Test
  void aLoadThatWasNotReachedCannotPass() throws IOException {
    network.stationLateness(Delay.fixed(3 * MILLISECOND));

    Report report = run("III", List.of("uadp-other-publishers"));

    assertThat(report.exitCode()).isEqualTo(3);
    assertThat(report.result(LOAD_CYCLE).evidence().get(0).observed())
        .matches("only \\d+.\\d % of the load went out.*");
  }

  @Test
  void withoutABaselineNoLoadIsSent() throws IOException {
    LongSupplier lastLoad = lastLoad();

    Report report = run("II", Fault.INTERVAL_RAISED);

    assertThat(report.exitCode()).isEqualTo(3);
    assertThat(report.obstacle()).contains("does not hold without any");
    assertThat(lastLoad.getAsLong()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"II, true", "II, false", "overload, true", "overload, false"})
  void forwardingMustGoOn(String className, boolean sound) throws IOException {
    NetworkUrl behind = NetworkUrl.parse("opc.eth://02-00-00-00-00-09");
    forwarding = new Forwarding(network.open(null, behind), network.open(behind, null));
    long[] lastLoad = {0};
    network
        .fromTester()
        .loseIf(
            datagram -> {
              lastLoad[0] = datagram.payload().length > 500 ? datagram.time() : lastLoad[0];
              return !sound
                  && datagram.destination() instanceof Address.Mac
                  && datagram.time() - lastLoad[0] < 50 * MILLISECOND;
            });

    Report report = run(className, List.of("not-uadp"));

    assertThat(report.result(LOAD_FORWARDING).verdict())
        .as(Simulation.trouble(report))
        .isEqualTo(sound ? Verdict.PASS : Verdict.FAIL);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readsMustGoOn(boolean sound) throws IOException {
    LongSupplier lastLoad = lastLoad();
    long[] answered = {0};
    lastRead =
        () -> answered[0] = sound || !isRecent(lastLoad) ? network.clock().now() : answered[0];

    Report report = run("II", List.of("uadp-other-publishers"));

    assertThat(report.result(LOAD_READS).verdict())
        .as(Simulation.trouble(report))
        .isEqualTo(sound ? Verdict.PASS : Verdict.FAIL);
  }

  @Test
  void theSearchFindsWhereADwellingDeviceGivesIn() throws IOException {
    search = true;

    Report report = run("I", List.of("uadp-other-publishers"), LoadFault.DWELLS_ON_FOREIGN);

    Exhibit.Grid found = (Exhibit.Grid) report.exhibits().get(0);
    assertThat(report.exitCode()).isZero();
    assertThat(found.rows().get(0).figures().get(1).value())
        .as("frames a second, at 1 ms each")
        .isBetween(850.0, 1050.0);
    assertThat(found.rows().get(0).remark()).startsWith("bounded by the device");
  }

  @ParameterizedTest
  @CsvSource({"II, false, PASS", "II, true, FAIL", "overload, true, PASS"})
  void aMonitoringReaderMayReachErrorOnlyUnderOverload(
      String className, boolean losesItsPeer, Verdict verdict) throws IOException {
    profile = ProfileReader.read(Path.of("../profiles/axis-follower.yaml"));
    long[] lastLoad = {0};
    network
        .fromTester()
        .loseIf(
            datagram -> {
              lastLoad[0] = datagram.payload().length > 500 ? datagram.time() : lastLoad[0];
              return losesItsPeer && datagram.time() - lastLoad[0] < 5 * MILLISECOND;
            });

    Report report = run(className, losesItsPeer ? List.of("not-uadp") : List.of());

    assertThat(report.verdict()).as(Simulation.trouble(report)).isEqualTo(verdict);
    assertThat(report.result(LOAD_MONITORING).verdict())
        .isEqualTo(className.equals("II") ? verdict : Verdict.SKIP);
  }

  @Test
  void aMonitoredDeviceThatIsIrregularJustAfterItsStartIsNotRestartedForEver() throws IOException {
    profile = Simulation.profile("commanded");
    long cycle = profile.writerGroups().get(0).publishingInterval();
    Decoder decoder = profile.decoder();
    int[] number = {0};
    network
        .fromStations()
        .loseIf(
            datagram -> {
              Decoded published = decoder.decode(datagram.payload());
              number[0] = published.message().dataSetMessages().get(0).header().sequenceNumber();
              return false;
            });
    network.stationLateness(
        random -> number[0] > 4 && number[0] < 30 && number[0] % 3 == 0 ? cycle * 5 / 2 : 0);

    Report report = run("I", List.of("not-uadp"));

    assertThat(report.result(LOAD_MONITORING).verdict())
        .as(Simulation.trouble(report))
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aMonitoringReaderWithoutAnIntervalIsFedInTheCycleOfItsWriter() throws IOException {
    profile =
        ProfileReader.parse(
            Files.readString(Path.of("../profiles/axis-follower.yaml"))
                .replace("publishingInterval: 1ms\n      layout", "layout"));
    assertThat(profile.readers().get(0).group().publishingInterval()).isNull();

    Report report = run("I", List.of("not-uadp"));

    assertThat(report.verdict()).as(Simulation.trouble(report)).isEqualTo(Verdict.PASS);
  }

  @Test
  void onACrowdedMachineASlowDeviceGetsNoVerdictButADeadOneFails() throws IOException {
    waitingThreads = 3;

    Report slow = run("II", List.of("uadp-other-publishers"), LoadFault.DWELLS_ON_FOREIGN);

    assertThat(slow.exitCode()).isEqualTo(3);
    assertThat(slow.result(LOAD_CYCLE).evidence().get(0).observed())
        .contains("3.0 threads were waiting");
    assertThat(run("overload", LoadFault.NEVER_RECOVERS).with(Verdict.FAIL))
        .containsExactly(LOAD_RECOVERY);
  }
}
