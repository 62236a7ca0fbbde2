package org.uadpspec.conformance.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.uadpspec.conformance.profile.Durations.MILLISECOND;
import static org.uadpspec.conformance.profile.Durations.SECOND;
import static org.uadpspec.spec.catalogue.Requirement.TIMING_DRIFT;
import static org.uadpspec.spec.catalogue.Requirement.TIMING_JITTER;
import static org.uadpspec.spec.catalogue.Requirement.TIMING_LOSSES;
import static org.uadpspec.spec.catalogue.Requirement.TIMING_PERIOD;
import static org.uadpspec.spec.catalogue.Requirement.TIMING_ROUND_TRIP;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.conformance.bench.Recorder;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.device.Defect;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.LoadFault;
import org.uadpspec.conformance.device.SimulatedDevice;
import org.uadpspec.conformance.device.Simulation;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.framing.CapturedDatagrams;
import org.uadpspec.wire.link.Delay;
import org.uadpspec.wire.link.SimulatedNetwork;
import org.uadpspec.wire.link.VirtualClock;

class TimingTest {
  private static final String PROFILE =
      """
      name: axis
      transport: {publishes: "opc.eth://03-00-00-00-00-01:3.5", subscribes: "opc.eth://03-00-00-00-00-02"}
      publisher:
        publisherId: {type: UInt16, value: 2234}
        writerGroups:
          - writerGroupId: 100
            publishingInterval: 10ms
            publishingOffset: 3ms
            layout: periodic-fixed
            writers: [{dataSetWriterId: 1, fields: [{name: position, type: UInt32}]}]
      subscriber:
        readers:
          - publisherId: {type: UInt64, value: 4660}
            writerGroupId: 1
            dataSetWriterId: 7
            publishingInterval: 10ms
            layout: dynamic
            fields: [{name: setpoint, type: UInt32}, {name: text, type: String}]
            witness: {echo: {field: setpoint, writer: 1, as: position}}
      timing:
        sharedClock: true
        jitter: 1ms
        drift: 100ppm
        toleratedLosses: 1
        roundTrip: 14ms
        gate: {open: 2.5ms, length: 1ms, priority: 5}
      """;

  private final SimulatedNetwork network = new SimulatedNetwork(1);
  private final StringWriter csv = new StringWriter();
  private Recorder recorder = Recorder.none();

  private TimingOptions options(long floor) {
    return new TimingOptions(Selection.ALL, TimingClasses.read(null), csv, floor);
  }

  private Report run(String claimed, String actual, long floor, Defect... faults)
      throws IOException {
    Profile profile = ProfileReader.parse(claimed);
    DeviceControl device =
        new SimulatedDevice(network, ProfileReader.parse(actual), Faults.of(List.of(faults)), 1);
    try (Rig rig = Rig.simulated(network, profile, device, recorder)) {
      return LiveTiming.run(profile, rig, 6 * SECOND, options(floor));
    }
  }

  private Report run(Defect... faults) throws IOException {
    return run(PROFILE, PROFILE, 0, faults);
  }

  private static List<Exhibit.Grid.Row> rows(Report report, String title) {
    return ((Exhibit.Grid)
            report.exhibits().stream()
                .filter(e -> e.title().startsWith(title))
                .findFirst()
                .orElseThrow())
        .rows();
  }

  @Test
  void theSoundDevicePassesEveryLimitAtEveryFrameSize() throws IOException {
    Report report = run();

    assertThat(report.with(Verdict.PASS)).as(Simulation.trouble(report)).hasSize(8);
    assertThat(rows(report, "Round trips"))
        .extracting(Exhibit.Grid.Row::name)
        .endsWith("250 bytes", "400 bytes", "800 bytes", "1200 bytes", "1500 bytes")
        .hasSize(6);
    assertThat(rows(report, "Classes"))
        .extracting(Exhibit.Grid.Row::remark)
        .containsExactly(
            "met",
            "not met: the period is above 2 ms",
            "met",
            "not met: a gap of 10 ms",
            "not met: a gap of 10 ms");
    assertThat(csv.toString().lines().filter(line -> line.startsWith("gap,")))
        .hasSize(599)
        .allMatch(line -> line.endsWith(",10000000,60"));
  }

  @ParameterizedTest
  @CsvSource({
    "publishingInterval: 10ms, publishingInterval: 11ms, TIMING_PERIOD",
    "publishingInterval: 10ms, publishingInterval: 10.002ms, TIMING_DRIFT",
    "publishingOffset: 3ms, publishingOffset: 4.5ms, TIMING_OFFSET",
    "publishingOffset: 3ms, publishingOffset: 3.6ms, TIMING_GATE",
    "01:3.5, 01:3.4, TIMING_PRIORITY"
  })
  void aDeviceThatDiffersFromItsProfileFails(String claimed, String actual, Requirement broken)
      throws IOException {
    assertThat(run(PROFILE, PROFILE.replace(claimed, actual), 0).with(Verdict.FAIL))
        .contains(broken);
  }

  @Test
  void theDriftingDeviceFailsItsPeriod() throws IOException {
    assertThat(run(LoadFault.DRIFTS).with(Verdict.FAIL)).contains(TIMING_PERIOD);
  }

  @Test
  void aSlowWayFailsTheRoundTripAlone() throws IOException {
    network.fromTester().delay(Delay.fixed(8 * MILLISECOND));

    assertThat(run().with(Verdict.FAIL)).containsExactly(TIMING_ROUND_TRIP);
  }

  @Test
  void lostCyclesFailButAreNoJitterOrDrift() throws IOException {
    network.fromStations().lose(0.2);

    Report report = run();

    assertThat(report.with(Verdict.FAIL)).contains(TIMING_LOSSES);
    assertThat(report.with(Verdict.PASS)).contains(TIMING_JITTER, TIMING_DRIFT, TIMING_PERIOD);
  }

  @ParameterizedTest
  @CsvSource({"false, FAIL", "true, INCONCLUSIVE"})
  void jitterFailsUnlessTheTesterIsAsLate(boolean busyMachine, Verdict verdict) throws IOException {
    Delay late = Delay.between(0, 4 * MILLISECOND);
    network.stationLateness(late);
    network.testerLateness(busyMachine ? late : Delay.NONE);

    assertThat(run().result(TIMING_JITTER).verdict()).isEqualTo(verdict);
  }

  @Test
  void aDeviceThatFallsSilentFails() throws IOException {
    network.fromStations().loseIf(datagram -> datagram.time() > VirtualClock.START + 2 * SECOND);

    assertThat(run().result(TIMING_LOSSES).evidence().get(0).observed()).startsWith("silence");
  }

  @ParameterizedTest
  @CsvSource({"0, met", "5000, cannot tell"})
  void noClassIsClaimedThatIsFinerThanTheNoiseFloor(long floor, String remark) throws IOException {
    String fast =
        PROFILE
            .substring(0, PROFILE.indexOf("subscriber:"))
            .replace("10ms", "500us")
            .replace("3ms", "0");

    assertThat(rows(run(fast, fast, floor), "Classes").get(4).remark()).startsWith(remark);
  }

  @Test
  void theEvidenceOfARunGivesTheSameRoundTrips(@TempDir Path folder)
      throws IOException, CaptureException {
    Path file = folder.resolve("evidence.pcapng");
    recorder = Recorder.to(file);
    List<Exhibit.Grid.Row> live = rows(run(), "Round trips");

    try (CapturedDatagrams capture = CapturedDatagrams.open(file)) {
      Report report =
          CaptureTiming.run(
              capture, "evidence", ProfileReader.parse(PROFILE), options(0), () -> false);

      assertThat(report.with(Verdict.PASS)).as(Simulation.trouble(report)).hasSize(8);
      Function<List<Exhibit.Grid.Row>, Double> meanOfLargest =
          rows -> rows.get(5).figures().get(2).value();
      assertThat(meanOfLargest.apply(rows(report, "Round trips")))
          .isCloseTo(meanOfLargest.apply(live), withinPercentage(3));
    }
  }

  @Test
  void aMonitoredDeviceIsKeptProducing() throws IOException {
    String axis = Files.readString(Path.of("../profiles/axis-follower.yaml"));

    Report report = run(axis, axis, 0);

    assertThat(report.verdict()).as(Simulation.trouble(report)).isEqualTo(Verdict.PASS);
    assertThat(rows(report, "Round trips").get(0).figures().get(0).value()).isGreaterThan(2500);
  }
}
