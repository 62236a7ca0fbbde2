package org.uadpspec.conformance.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.spec.catalogue.Requirement.DISC_PROBE_ANSWERED;
import static org.uadpspec.spec.catalogue.Requirement.DISC_PROBE_DELAY;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_PUBLISHER;
import static org.uadpspec.spec.catalogue.Requirement.RAW_VIOLATION_INVALID;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uadpspec.conformance.device.Fault;
import org.uadpspec.conformance.device.Simulation;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.run.LiveTest;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.codec.Announcements;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.wire.link.SimulatedNetwork;

/** A case goes by what this device has shown, and gives no verdict where it has seen nothing. */
class EvidenceTest {
  private static final Profile FLEXIBLE = Simulation.profile("flexible");
  private static final PublisherId STRANGER = PublisherId.of(PublisherId.Type.UINT16, 99);

  private static Result judged(String yaml, Requirement requirement) {
    return Simulation.run(
            new SimulatedNetwork(1), ProfileReader.parse(yaml), List.of(), LiveTest.Options.of(1))
        .result(requirement);
  }

  @Test
  void aStrangersAnnouncementAnswersNoProbe() {
    byte[] announcement = Bystander.metaData(STRANGER, 1, "other");

    assertThat(
            Bystander.beside(FLEXIBLE, announcement, DISC_PROBE_ANSWERED, Fault.PROBES_UNANSWERED)
                .verdict())
        .isIn(Verdict.FAIL, Verdict.WARN);
  }

  @Test
  void aProbeForAStrangerIsNotHeldAgainstTheDevice() {
    byte[] probe =
        Encoder.encode(
            NetworkMessage.of(
                Announcements.header(STRANGER, NetworkMessageHeader.Type.PROBE),
                Payload.Probe.about(Payload.Probe.META_DATA, List.of(7))));

    assertThat(Bystander.beside(FLEXIBLE, probe, DISC_PROBE_DELAY).verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aStrangersBrokenMessageIsNoOverflow() {
    byte[] broken = {(byte) 0xf1};

    assertThat(
            Bystander.beside(Simulation.profile("pair"), broken, RAW_VIOLATION_INVALID).verdict())
        .isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @EnumSource(names = {"DISC_PROBE_ANSWERED", "DISC_PROBE_DELAY", "DISC_CACHE"})
  void discoveryIsNotJudgedWithoutAnAddressToListenAt(Requirement requirement) {
    String yaml =
        Simulation.yaml("flexible")
            .replaceFirst("publishes: \\S+ ", "")
            .replaceFirst(
                "(?s)witness:.*", "witness: {output: {field: setpoint, pattern: 'setpoint=(.+)'}}");

    Result result = judged(yaml, requirement);

    assertThat(result.verdict()).isEqualTo(Verdict.SKIP);
    assertThat(result.reason()).isEqualTo("needs transport.publishes");
  }

  @Test
  void aFilterDoesNotPassWhenEveryOtherIdIsAReaders() {
    String yaml =
        Simulation.yaml("pair")
            .replace("dataSetWriterId: 8", "publisherId: {type: Byte, value: 73}");

    Result result = judged(yaml, FILTER_PUBLISHER);

    assertThat(result.verdict()).isEqualTo(Verdict.SKIP);
    assertThat(result.reason()).contains("another reader's");
  }

  /** The device seems to announce 60 MB in each second, and never what it was asked for. */
  static final class Flood {
    public static void main(String[] arguments) {
      byte[] large = Bystander.metaData(FLEXIBLE.publisherId(), 9, "x".repeat(60_000));
      Result result =
          Bystander.beside(FLEXIBLE, large, DISC_PROBE_ANSWERED, Fault.PROBES_UNANSWERED);
      System.out.println(result.verdict() + " " + result.evidence().get(0).message());
    }
  }

  @Test
  void aFloodInACaseIsInconclusiveInASmallHeap() throws IOException {
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Flood.class.getName())
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(new String(run.getInputStream().readAllBytes(), UTF_8))
          .contains("INCONCLUSIVE", "a 64th of its heap");
    } finally {
      run.destroyForcibly();
    }
  }
}
