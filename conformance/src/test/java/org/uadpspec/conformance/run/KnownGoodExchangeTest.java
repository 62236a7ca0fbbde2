package org.uadpspec.conformance.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.spec.catalogue.Requirement.DSM_INVALID_IGNORED;
import static org.uadpspec.spec.catalogue.Requirement.SUB_SURVIVES;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.Contact;
import org.uadpspec.conformance.bench.Recorder;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.bench.Source;
import org.uadpspec.conformance.device.Fault;
import org.uadpspec.conformance.device.Simulation;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.wire.link.SimulatedNetwork;

/** Without a good exchange nothing is blamed, and the text leads to the cause. */
class KnownGoodExchangeTest {
  static final String AXIS =
      """
      name: axis
      transport: {publishes: "opc.udp://127.0.0.1:4841", subscribes: "opc.udp://127.0.0.1:4842"}
      publisher:
        publisherId: {type: UInt16, value: 2234}
        writerGroups:
          - writerGroupId: 100
            publishingInterval: 20ms
            layout: periodic-fixed
            writers: [{dataSetWriterId: 1, fields: [{name: position, type: UInt32}]}]
      subscriber:
        readers:
          - publisherId: {type: UInt64, value: 4660}
            writerGroupId: 5
            dataSetWriterId: 7
            publishingInterval: 20ms
            layout: dynamic
            fields: [{name: setpoint, type: UInt32}]
            witness: {echo: {field: setpoint, writer: 1, as: position}}
      """;

  private final SimulatedNetwork network = new SimulatedNetwork(1);
  private final Profile axis = ProfileReader.parse(AXIS);

  private static void assertBlamesNothing(Report report, String... text) {
    assertThat(report.exitCode()).as(Simulation.trouble(report)).isEqualTo(3);
    assertThat(report.with(Verdict.FAIL)).isEmpty();
    assertThat(report.obstacle()).startsWith("No case is blamed").contains(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          value: 4660    | value: 4661    | not what was sent | the reader's ids, layout
          WriterId: 7    | WriterId: 8    | not what was sent | its dataSetWriterId is wrong
          rGroupId: 5    | rGroupId: 6    | not what was sent | its writerGroupId is wrong
          :4842          | :4843          | not what was sent | listens at another address
          type: UInt64   | type: UInt16   | It does take a key frame of publisher UInt16 | the type of the reader's publisherId
          value: 2234    | value: 2235    | only of:          | not the device's id
          :4841          | :4843          | Heard nothing at opc.udp://127.0.0.1:4841 | not running or sends elsewhere
          """)
  void aDeviceThatDiffersFromItsProfile(String claimed, String real, String heard, String cause) {
    String yaml = AXIS.replace("layout: dynamic", "networkMessageContentMask: 0x47");
    Held device = new Held(network, ProfileReader.parse(yaml.replace(claimed, real)));

    Report report =
        Simulation.run(network, ProfileReader.parse(yaml), device, LiveTest.Options.of(1));

    assertBlamesNothing(
        report,
        "the opening known-good exchange",
        "to opc.udp://127.0.0.1:4842: publisher UInt64",
        "writer 7",
        heard,
        cause);
    assertThat(report.result(DSM_INVALID_IGNORED).verdict()).isEqualTo(Verdict.SKIP);
  }

  @Test
  void aDeviceMayStallAfterItsFirstAnswer() {
    int[] sent = {0};
    network.fromTester().loseIf(datagram -> ++sent[0] > 1 && sent[0] < 30);

    Report report = Simulation.run(network, axis, List.of(), LiveTest.Options.of(1));

    assertThat(report.verdict()).as(Simulation.trouble(report)).isEqualTo(Verdict.PASS);
  }

  @Test
  void aReaderOfAnotherLayout() {
    Profile fixed = ProfileReader.parse(AXIS.replace("layout: dynamic", "layout: periodic-fixed"));
    Held device = new Held(network, axis, Fault.REFUSES_PERIODIC_FIXED);

    assertBlamesNothing(
        Simulation.run(network, fixed, device, LiveTest.Options.of(1)),
        "periodic-fixed layout",
        "the reader refuses the profile's layout",
        "It does take");
  }

  @Test
  void aFailureDoesNotStandWhenTheClosingExchangeFails() {
    LiveTest.Options options =
        new LiveTest.Options(
            Selection.of(List.of("dsm-invalid-ignored"), List.of()),
            1,
            null,
            doing -> network.fromTester().cut(doing.equals("closing exchange")));

    Report report =
        Simulation.run(network, axis, new Held(network, axis, Fault.TAKES_INVALID), options);

    assertBlamesNothing(report, "the closing known-good exchange");
    assertThat(report.result(DSM_INVALID_IGNORED).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void aDeviceThatHangsForGoodHasItsLastCaseNamed() {
    Held device = new Held(network, axis, Fault.CRASHES_ON_EMPTY_PAYLOAD);

    Report report = Simulation.run(network, axis, device, LiveTest.Options.of(1));

    assertBlamesNothing(report, "The device last answered in the case ");
    assertThat(report.result(SUB_SURVIVES).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @ParameterizedTest
  @CsvSource({"20000", "35000", "50000", "65000"})
  void theWindowIsFoundOnALinkThatLosesTwoMessagesInThree(int astray) {
    Rig rig = Rig.simulated(network, axis, new Held(network, axis), Recorder.none());
    Bench bench = new Bench(axis, rig, new Findings(axis.edition()), 1);
    Contact contact = bench.subscribers().get(0).contact();
    Source source = bench.subscribers().get(0).source();
    bench.device().start();
    assertThat(contact.establish()).isTrue();
    int[] sent = {0};
    network.fromTester().loseIf(datagram -> ++sent[0] % 3 != 0);

    for (int phase = 0; phase < 3; phase++) {
      sent[0] = phase;
      source.continueFrom(source.nextNumber() + astray);
      assertThat(contact.regain()).as("phase " + phase).isTrue();
    }
  }
}
