package org.uadpspec.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.uadpspec.junit.Devices.ECHO;
import static org.uadpspec.junit.Devices.capture;
import static org.uadpspec.junit.Devices.echo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uadpspec.conformance.device.Fault;
import org.uadpspec.spec.catalogue.Requirement;

class DynamicTestsTest {
  @TempDir Path folder;

  @Test
  void aSoundDeviceFailsNoTestAndPassesOnlyWhatWasExercised() {
    Outcomes outcomes = new Outcomes(echo());

    assertThat(outcomes.all()).hasSize(1 + Requirement.values().length);
    assertThat(outcomes.failed()).isEmpty();
    assertThat(outcomes.succeeded()).contains("run", "nm-version", "filter-writer");
    outcomes.aborts("sec-nonce-step").hasMessageContaining("no message exercised it");
  }

  @Test
  void aFaultFailsItsTestWithTheEvidence() {
    Outcomes outcomes = new Outcomes(echo(Fault.ANY_WRITER).only("filter-*").skip("filter-group"));

    assertThat(outcomes.all()).doesNotContain("nm-version", "filter-group");
    assertThat(outcomes.failed()).containsExactly("filter-writer");
    outcomes
        .fails("filter-writer")
        .hasMessageContainingAll("FAIL filter-writer", "Part 14", "expected", "came back in frame");
  }

  @Test
  void aWarningFailsOnlyAStrictRun() {
    Conformance run = echo(Fault.ANY_VERSION).only("nm-version*");

    assertThat(new Outcomes(run).succeeded()).contains("nm-version-skip");
    new Outcomes(run.strict()).fails("nm-version-skip").hasMessageStartingWith("WARN");
  }

  @Test
  void aBaselineAbortsWhatItListsAndNothingElse() throws IOException {
    Path known = folder.resolve("known.yaml");
    Files.writeString(known, "{formatVersion: 1, known: [{id: filter-writer, reason: For 2.1.}]}");

    Outcomes outcomes =
        new Outcomes(
            echo(Fault.ANY_WRITER, Fault.ANY_PUBLISHER).only("filter-*").baseline(known).strict());

    outcomes.aborts("filter-writer").hasMessageContainingAll("WAIVED", "For 2.1.");
    assertThat(outcomes.failed()).containsExactly("filter-publisher");
  }

  @Test
  void aSilentDeviceIsRed() {
    Outcomes outcomes = new Outcomes(idle(now -> InJvmDevice.NEVER));

    assertThat(outcomes.succeeded()).isEmpty();
    outcomes.fails("run").hasMessageContaining("known-good exchange");
  }

  @Test
  void anInconclusiveResultIsAborted() {
    // It crashes in the case, and no restart brings it back.
    int[] lives = {0};
    InJvmDevice.Factory failing =
        out ->
            new Devices.Reference(out) {
              final boolean deaf = lives[0]++ > 0;

              @Override
              public void receive(byte[] datagram, long now) {
                if (deaf || (datagram[0] & 0x0f) != 1) {
                  throw new IllegalStateException("out of order");
                }
                super.receive(datagram, now);
              }
            };

    Outcomes outcomes = new Outcomes(Conformance.inJvm(ECHO, failing).only("nm-version-skip"));

    outcomes.aborts("nm-version-skip").hasMessageStartingWith("INCONCLUSIVE");
    outcomes.fails("run").hasRootCauseMessage("out of order");
  }

  @Test
  void anExceptionIsACrashWithItsStackTrace() {
    InJvmDevice.Factory careless =
        out ->
            new Devices.Reference(out) {
              @Override
              public void receive(byte[] datagram, long now) {
                if (datagram[12] != 0x7f) {
                  super.receive(datagram, now);
                }
              }
            };

    new Outcomes(Conformance.inJvm(ECHO, careless).only("sub-survives"))
        .fails("sub-survives")
        .hasMessageContaining("DynamicTestsTest.java")
        .hasCauseInstanceOf(ArrayIndexOutOfBoundsException.class);
  }

  @Test
  void aCaptureOfAnotherStackGivesTests() {
    assertThat(new Outcomes(Conformance.ofCapture(capture("s2opc-basic"))).failed()).isEmpty();
    new Outcomes(Conformance.ofCapture(capture("open62541-signed")))
        .fails("sec-nonce-step")
        .hasMessageContaining("open62541-signed.pcap frame");
    new Outcomes(Conformance.ofCapture(capture("s2opc-basic"), ECHO))
        .fails("run")
        .hasMessageContaining("no message of publisher");
  }

  @Test
  void aWrongSetUpIsAnErrorAndNoVerdict() {
    assertThatThrownBy(() -> echo().only("filter-writre").run())
        .hasMessageContaining("did you mean 'filter-writer'");
    assertThatThrownBy(() -> echo().baseline(folder.resolve("none.yaml")).run())
        .hasMessageContaining("none.yaml");
    assertThatThrownBy(() -> Conformance.ofCapture(folder.resolve("none.pcap")).run())
        .hasMessageContaining("none.pcap");
    assertThatThrownBy(() -> idle(now -> 20_000_000).run()).hasMessageContaining("not a delay");
  }

  private static Conformance idle(LongUnaryOperator poll) {
    return Conformance.inJvm(
        ECHO,
        out ->
            new InJvmDevice() {
              @Override
              public void receive(byte[] datagram, long now) {}

              @Override
              public long poll(long now) {
                return poll.applyAsLong(now);
              }
            });
  }
}
