package org.uadpspec.fuzz.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.Recorder;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.device.Trap;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Transport;
import org.uadpspec.conformance.replay.Replay;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.fuzz.finding.Finding;
import org.uadpspec.fuzz.finding.StoredFinding;
import org.uadpspec.fuzz.session.Symptom;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.link.Link;

class TrapTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Trap.class)
  void isFoundAndShrunkAndReplaysToTheSameFault(Trap trap) throws Exception {
    Lab lab = Lab.with(trap);
    Report report = lab.fuzz(folder, 30, 1);

    assertThat(report.with(Verdict.FAIL))
        .as(report.notes().toString())
        .containsExactly(Requirement.SUB_SURVIVES);
    assertThat(report.exitCode()).isEqualTo(1);
    Finding finding = lab.findings.get(0);
    assertThat(finding.standing()).isEqualTo(Finding.Standing.REPRODUCED);
    assertThat(finding.messages()).as(finding.differences().toString()).hasSize(messagesFor(trap));
    assertThat(finding.messages().get(0).payload().length)
        .as(finding.differences().toString())
        .isLessThanOrEqualTo(bytesFor(trap));
    assertThat(replay(lab.files.get(0), Lab.with(trap))).isEqualTo(finding.symptom().kind());
    assertThat(replay(lab.files.get(0), Lab.with())).isNull();
  }

  private static int messagesFor(Trap trap) {
    return switch (trap) {
      case FORMER_KEY, CHUNK_GROWS, CHUNKS_OVERLAP -> 2;
      case UNFINISHED_CHUNKS, DELTA_AFTER_EVENT -> 3;
      default -> 1;
    };
  }

  /** A good message has 97 bytes; these traps need more. */
  private static int bytesFor(Trap trap) {
    return switch (trap) {
      case MANY_MESSAGES -> 1250;
      case DEEP_VARIANT -> 750;
      case LONG_STRING, STATUS_COUNT -> 380;
      case SIGNED_FOOTER -> 170;
      default -> 130;
    };
  }

  /** Sends the file with the replay package, and tells what has become of the device. */
  private static Symptom.Kind replay(Path file, Lab lab) throws CaptureException {
    Transport transport = lab.profile.transport();
    try (Link link = lab.network.open(transport.publishes(), transport.subscribes())) {
      lab.device.start();
      assertThat(Replay.play(file, link, transport.subscribes()).isComplete()).isTrue();
      Bench bench =
          new Bench(
              lab.profile,
              new Rig(link, lab.device, Recorder.none(), () -> false),
              new Findings(lab.profile.edition()),
              1);
      bench.idle(100 * Durations.MILLISECOND);
      long settled = bench.now();
      Subscriber reader = bench.subscribers().get(0);
      reader.source().keyring().changeKey(1);
      boolean listens = reader.contact().regain();
      if (lab.device.exit() != null) {
        return Symptom.Kind.CRASH;
      }
      return !bench.hasHeardSince(settled) ? Symptom.Kind.HANG : listens ? null : Symptom.Kind.DEAF;
    }
  }

  @Test
  void oneCampaignTellsSeveralFaultsApartAndSteersRoundThem() throws Exception {
    Lab lab =
        Lab.with(
            Trap.NO_WRITERS,
            Trap.LONG_STRING,
            Trap.SIGNED_INDEX,
            Trap.EMPTY_CHUNK,
            Trap.NODE_ID_FORM);
    Report report = lab.fuzz(folder, 40, 100);

    assertThat(lab.findings).extracting(Finding::differences).hasSize(5);
    assertThat(Lab.figure(report, "known faults hit again")).isLessThan(20);
    assertThat(Lab.figure(report, "inputs avoided")).isGreaterThan(20);
    assertThat(folder.resolve("unconfirmed")).isEmptyDirectory();
  }

  @Test
  void oldFindingsFailUntilTheDeviceIsMended() throws Exception {
    Lab lab = Lab.with(Trap.FORMER_KEY, Trap.EMPTY_CHUNK, Trap.STATUS_COUNT);
    lab.fuzz(folder, 60, 3);

    assertThat(
            Lab.with(Trap.FORMER_KEY, Trap.EMPTY_CHUNK, Trap.STATUS_COUNT)
                .rerun(folder)
                .result(Requirement.SUB_SURVIVES)
                .count())
        .isEqualTo(3);
    assertThat(Lab.with(Trap.EMPTY_CHUNK).rerun(folder).exitCode()).isEqualTo(1);
    Report mended = Lab.with().rerun(folder);
    assertThat(mended.exitCode()).as(mended.notes().toString()).isZero();
    assertThat(mended.result(Requirement.SUB_SURVIVES).count()).isEqualTo(3);
  }

  @Test
  void aFindingDescribesItselfAndALaterFormatIsRefused() throws Exception {
    Lab lab = Lab.with(Trap.SIGNED_INDEX);
    lab.fuzz(folder, 30, 1);
    Path file = lab.files.get(0);

    assertThat(folder.resolve(lab.findings.get(0).name() + ".txt"))
        .content()
        .contains(
            "formatVersion: 1",
            "symptom: crash",
            "FieldIndex = 65535",
            "seed: 1",
            "rerun: again " + file);
    Charset bytes = StandardCharsets.ISO_8859_1;
    Files.writeString(
        file, Files.readString(file, bytes).replace("formatVersion: 1", "formatVersion: 2"), bytes);
    assertThatThrownBy(() -> StoredFinding.readAll(folder))
        .hasMessageEndingWith("has format version 2, and this release reads 1");
  }

  @Test
  void anInterruptedTriageLeavesWhatWasSent() throws Exception {
    Lab lab = Lab.with(Trap.NO_WRITERS);
    lab.stop = () -> Files.exists(folder.resolve("unconfirmed"));
    Report report = lab.fuzz(folder, 30, 1);

    assertThat(report.interrupted()).isTrue();
    assertThat(report.result(Requirement.SUB_SURVIVES).evidence().get(0).advice())
        .contains("not reproduced");
    assertThat(Lab.with(Trap.NO_WRITERS).rerun(folder.resolve("unconfirmed")).exitCode())
        .isEqualTo(1);
  }
}
