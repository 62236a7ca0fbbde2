package org.uadpspec.conformance.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.conformance.device.Simulation.trouble;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.uadpspec.conformance.device.Fault;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Requirement;

/** Whole runs of `test` over loopback, in which Milo carries every state and method. */
class ServedDeviceTest {
  private static void assertVerdict(Report report, Verdict verdict, Requirement... requirements) {
    for (Requirement requirement : requirements) {
      assertThat(report.result(requirement).verdict())
          .as("%s %s%s", requirement.id(), report.result(requirement), trouble(report))
          .isEqualTo(verdict);
    }
  }

  @Test
  void theServerAloneWitnessesAPlainReader() throws IOException {
    Report report = Desk.test(Desk.profile(Desk.PLAIN), "filter-publisher,state-*");

    assertVerdict(
        report,
        Verdict.PASS,
        Requirement.FILTER_PUBLISHER,
        Requirement.STATE_FIRST_KEYFRAME,
        Requirement.STATE_PARENT_PAUSES);
  }

  @Test
  void theServerShowsWhatAFaultyReaderTakes() throws IOException {
    Report report =
        Desk.test(Desk.profile(Desk.PLAIN), "seq-ignore-older", Fault.TAKES_OLD_NUMBERS);

    assertVerdict(report, Verdict.FAIL, Requirement.SEQ_IGNORE_OLDER);
  }

  @Test
  void methodsStartADeviceWhoseAddressSpaceIsSound() throws IOException {
    Report report = Desk.test(Desk.profile(Desk.MONITORED), "mon-model-*,mon-reader-start");

    assertVerdict(
        report,
        Verdict.PASS,
        Requirement.MON_MODEL_TYPES,
        Requirement.MON_MODEL_REFERENCES,
        Requirement.MON_MODEL_STATES,
        Requirement.MON_MODEL_METHODS,
        Requirement.MON_READER_START);
  }

  @Test
  void statesThatWereNeverHeldAgainstTheWireDoNotPass() throws IOException {
    String slow =
        Desk.yaml(Desk.MONITORED, Desk.freeTcpPort(), "")
            .replace("100ms", "1s")
            .replaceFirst(", subscribes: [^}]*", "");
    Report report =
        Desk.test(ProfileReader.parse(slow), "mon-model-states", Fault.STALE_STATE_VARIABLE);

    assertVerdict(report, Verdict.SKIP, Requirement.MON_MODEL_STATES);
    assertThat(report.result(Requirement.MON_MODEL_STATES).reason()).contains("sent 4 messages");
  }

  static Stream<Fault> serverFaults() {
    return Arrays.stream(Fault.values()).filter(Fault::isOfServer);
  }

  @ParameterizedTest
  @MethodSource("serverFaults")
  void eachFaultOfTheServerIsCaught(Fault fault) throws IOException {
    String device = fault == Fault.GROUP_DOES_NOT_PAUSE ? Desk.PLAIN : Desk.MONITORED;
    String yaml = Desk.yaml(device, Desk.freeTcpPort(), "").replace("selfStarting: false", "");

    Report report = Desk.test(ProfileReader.parse(yaml), fault.requirement().id(), fault);

    assertVerdict(report, Verdict.FAIL, fault.requirement());
  }

  @Test
  void aServerThatIsNotThereBlamesNoCase() throws IOException {
    int port = Desk.freeTcpPort();
    String yaml = Desk.yaml(Desk.PLAIN, port, "").replace("60s", "300ms");
    Profile withoutServer = ProfileReader.parse(yaml.substring(0, yaml.indexOf("control:")));

    Report report = Desk.test(ProfileReader.parse(yaml), withoutServer, "filter-publisher");

    assertVerdict(report, Verdict.SKIP, Requirement.FILTER_PUBLISHER);
    assertThat(report.whyNoVerdict()).contains("No case is blamed", "opc.tcp://127.0.0.1:" + port);
  }
}
