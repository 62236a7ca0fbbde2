package org.uadpspec.fuzz.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.device.Fault;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.Trap;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.fuzz.session.Symptom;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.Delay;
import org.uadpspec.wire.link.Station;

class OracleTest {
  private static final long SECOND = Durations.SECOND;

  @TempDir Path folder;

  private static boolean isLong(Datagram datagram) {
    return datagram.payload().length > 1000;
  }

  /** A device that also does this on a long message. */
  private static Lab onLong(Consumer<Quirk.Host> act) {
    return new Lab(Lab.plain(), Faults.of(List.of()))
        .quirky(
            (sound, host) ->
                new Quirk(sound) {
                  @Override
                  public void receive(Datagram datagram) {
                    if (isLong(datagram)) {
                      act.accept(host);
                    }
                    super.receive(datagram);
                  }
                });
  }

  /** A device that does nothing for two seconds after a message that {@code when} picks. */
  private static Lab stalling(Predicate<Datagram> when) {
    return new Lab(Lab.plain(), Faults.of(List.of()))
        .quirky(
            (sound, host) ->
                new Quirk(sound) {
                  long until;

                  @Override
                  public void receive(Datagram datagram) {
                    until = when.test(datagram) ? datagram.time() + 2 * SECOND : until;
                    super.receive(datagram);
                  }

                  @Override
                  public long nextWake() {
                    return Math.max(until, super.nextWake());
                  }
                });
  }

  private void assertNothingFound(Lab lab, Report report) {
    assertThat(lab.findings).as(report.notes().toString()).isEmpty();
    assertThat(report.verdict()).as(report.whyNoVerdict()).isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flexible",
        "fixed",
        "pair",
        "wildcard",
        "secured",
        "expiring",
        "ethernet",
        "monitored",
        "commanded"
      })
  void aSoundDeviceOnAJitteryNetworkShowsNoSymptom(String name) throws IOException {
    Lab lab =
        new Lab(
            ProfileReader.parse(
                Lab.yaml("conformance/src/test/resources/devices/" + name + ".yaml")),
            Faults.of(List.of()));
    Delay late = Delay.between(0, 1_000_000).orWith(0.002, Delay.between(5_000_000, 40_000_000));
    lab.network.stationLateness(late);
    lab.network.testerLateness(late);
    Report report = lab.fuzz(folder, 10, 1);

    assertNothingFound(lab, report);
    assertThat(Lab.figure(report, "symptoms not reproduced"))
        .as(report.notes().toString())
        .isZero();
    assertThat(Lab.figure(report, "inputs")).isGreaterThan(1000);
  }

  @ParameterizedTest
  @EnumSource(
      names = {"NO_WRAP", "NO_GAPS", "HALF_RANGE_WINDOW", "NONCE_WITHOUT_WINDOW", "STAYS_IN_ERROR"})
  void aReaderWhoseWindowWeMovedIsNotDeaf(Fault fault) throws IOException {
    Lab lab = new Lab(Lab.secured(), Faults.of(List.of(fault)));
    assertNothingFound(lab, lab.fuzz(folder, 10, 1));
  }

  @Test
  void aStallThatNoInputCausesIsNotedAndNoFinding() throws IOException {
    AtomicInteger messages = new AtomicInteger();
    Lab lab = stalling(datagram -> messages.incrementAndGet() == 700);
    Report report = lab.fuzz(folder, 8, 1);

    assertNothingFound(lab, report);
    assertThat(report.notes())
        .anyMatch(
            note -> note.startsWith("Not reproduced, and so no finding: it published nothing"));
  }

  @Test
  void aDeviceThatStallsAtRandomIsNoFinding() throws IOException {
    Random random = new Random(1);
    Lab lab = stalling(datagram -> random.nextInt(400) == 0);
    lab.rate = 200;
    assertNothingFound(lab, lab.fuzz(folder, 60, 1));
  }

  @Test
  void aStallThatAnInputCausesIsAHang() throws IOException {
    Lab lab = stalling(OracleTest::isLong);
    lab.fuzz(folder, 30, 1);

    assertThat(lab.findings)
        .singleElement()
        .satisfies(found -> assertThat(found.symptom().kind()).isEqualTo(Symptom.Kind.HANG));
  }

  @Test
  void aSanitizerReportIsOneFindingHoweverItIsReached() throws IOException {
    Lab lab =
        onLong(
            host ->
                host.lines.add(
                    "decode.c:12:7: runtime error: index " + host.starts + " out of bounds"));
    lab.fuzz(folder, 8, 100);

    assertThat(lab.findings).hasSize(1);
    assertThat(lab.findings.get(0).symptom().observed()).isEqualTo("decode.c:12:7: runtime error:");
    assertThat(lab.findings.get(0).symptom().output().get(0)).endsWith("out of bounds");
  }

  @ParameterizedTest
  @CsvSource({"139, FAIL", "137, WARN"})
  void aCrashThatDoesNotRepeatIsReportedAsSuch(int code, Verdict verdict) throws IOException {
    Lab lab = onLong(host -> host.exit = host.starts == 1 ? new DeviceControl.Exit(code) : null);
    Result result = lab.fuzz(folder, 8, 1).result(Requirement.SUB_SURVIVES);

    assertThat(result.verdict()).isEqualTo(verdict);
    assertThat(result.evidence().get(0).advice()).startsWith("It was not reproduced.");
  }

  @Test
  void aSequenceNumberThatBeginsAnewIsARestart() throws IOException {
    Lab lab =
        new Lab(Lab.plain(), Faults.of(List.of()))
            .quirky(
                (sound, host) ->
                    new Quirk(sound) {
                      Station current = sound;

                      @Override
                      public void receive(Datagram datagram) {
                        current = isLong(datagram) ? host.boot() : current;
                        current.receive(datagram);
                      }

                      @Override
                      public long nextWake() {
                        return current.nextWake();
                      }

                      @Override
                      public void wake(long now) {
                        current.wake(now);
                      }
                    });
    Report report = lab.fuzz(folder, 20, 1);

    assertThat(lab.findings)
        .as(report.notes().toString())
        .extracting(found -> found.symptom().kind())
        .containsExactly(Symptom.Kind.RESTART);
  }

  @Test
  void outputThatBreaksARuleIsReportedUnderThatRule() throws IOException {
    // The device's own header, with the DataSetMessage missing.
    Lab lab = onLong(host -> host.sender.send(Bytes.hex("b101ba080f6400010000").toArray()));
    Report report = lab.fuzz(folder, 20, 1);

    assertThat(lab.findings)
        .as(report.notes().toString())
        .extracting(found -> found.symptom().kind())
        .containsExactly(Symptom.Kind.CORRUPT);
    assertThat(report.with(Verdict.FAIL)).containsExactly(Requirement.NM_FIELDS_MATCH_FLAGS);
  }

  @ParameterizedTest
  @EnumSource(
      names = {"ANY_WRITER", "TAKES_OLD_NUMBERS", "SIGNATURE_UNCHECKED", "TAKES_OLD_NONCES"})
  void aValueThatIsToBeIgnoredFailsItsRequirement(Fault fault) throws Exception {
    Lab lab = new Lab(Lab.secured(), Faults.of(List.of(fault)));
    lab.rate = 100;
    Report report = lab.fuzz(folder, 30, 1);

    assertThat(report.with(Verdict.FAIL))
        .as(report.notes().toString())
        .containsExactly(fault.requirement());
    assertThat(new Lab(Lab.secured(), Faults.of(List.of(fault))).rerun(folder).with(Verdict.FAIL))
        .containsExactly(fault.requirement());
    assertThat(Lab.with().rerun(folder).exitCode()).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"SIGNED_INDEX", "EMPTY_CHUNK"})
  void theProcessAndItsPublishingAreEnoughToSeeAFault(Trap trap) throws IOException {
    String unwitnessed = Lab.yaml("bench/fuzz-device.yaml").replaceFirst(" +witness:\\R.*\\R", "");
    Report report =
        new Lab(ProfileReader.parse(unwitnessed), Faults.of(List.of(trap))).fuzz(folder, 30, 1);

    assertThat(report.exitCode()).isEqualTo(1);
    assertThat(report.notes()).anyMatch(note -> note.contains("may have gone deaf unseen"));
  }

  @Test
  void aDeviceThatNeverAnswersGetsNoVerdict() throws IOException {
    Lab lab = Lab.with();
    lab.network.fromStations().cut(true);
    Report report = lab.fuzz(folder, 5, 1);

    assertThat(report.exitCode()).isEqualTo(3);
    assertThat(report.whyNoVerdict()).startsWith("Nothing was fuzzed");
  }

  @Test
  void aDeviceThatFallsSilentAndCannotBeRestartedIsInconclusive() throws IOException {
    Lab lab = onLong(host -> host.network.fromStations().cut(true));
    ((Quirk.Host) lab.device).launches = false;
    Report report = lab.fuzz(folder, 20, 1);

    assertThat(report.result(Requirement.SUB_SURVIVES).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(folder.resolve("unconfirmed")).isDirectoryContaining("glob:**.pcapng");
  }
}
