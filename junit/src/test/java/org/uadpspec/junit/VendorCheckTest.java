package org.uadpspec.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.uadpspec.junit.Devices.capture;
import static org.uadpspec.junit.Devices.echo;
import static org.uadpspec.junit.UadpAssertions.assertThat;
import static org.uadpspec.junit.VendorCheck.Level.SHALL;
import static org.uadpspec.junit.VendorCheck.Level.SHOULD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uadpspec.conformance.baseline.Baseline;
import org.uadpspec.conformance.device.Fault;
import org.uadpspec.conformance.report.StoredReport;
import org.uadpspec.conformance.verdict.Merge;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.spec.catalogue.Requirement;

class VendorCheckTest {
  private static final VendorCheck GROUP_1 =
      VendorCheck.rule(
          "acme.group", SHALL, "All is sent in <group> 1.", m -> assertThat(m).hasWriterGroupId(1));

  @TempDir Path folder;

  @Test
  void aRuleHoldsFailsWarnsOrDoesNotApply() {
    Conformance run =
        Conformance.ofCapture(capture("s2opc-basic"))
            .with(
                GROUP_1,
                VendorCheck.rule("acme.id", SHALL, "Id 42.", m -> assertThat(m).hasPublisherId(42)),
                VendorCheck.rule("acme.low", SHOULD, "Id 1.", m -> assertThat(m).hasPublisherId(1)),
                VendorCheck.rule("acme.never", SHALL, "None.", m -> assumeTrue(false, "not ours")),
                activeCase("acme.live", tester -> {}));
    Outcomes outcomes = new Outcomes(run);

    assertThat(outcomes.failed()).containsExactly("acme.group");
    outcomes.fails("acme.group").hasMessageContainingAll("found 93", "frame 1,", "59 more like it");
    outcomes.aborts("acme.never").hasMessageContaining("not ours");
    outcomes.aborts("acme.live").hasMessageContaining("needs a live test");
    assertThat(run.run()).passes("acme.id").hasVerdict("acme.low", Verdict.WARN);
  }

  @Test
  void aRuleWatchesARunningDevice() {
    assertThat(echo().with(GROUP_1).only("acme.*").run()).failsExactly("acme.group");
  }

  @Test
  void aCaseFailsOnlyTheDeviceThatBreaksIt() {
    VendorCheck version2 =
        activeCase(
            "acme.version-2",
            tester ->
                tester.ignores(
                    "of version 2",
                    bytes -> {
                      bytes[0]++;
                      return bytes;
                    }));

    assertThat(echo().with(version2).only("acme.*").run()).passes("acme.version-2");
    new Outcomes(echo(Fault.ANY_VERSION).with(version2).only("acme.*", "nm-version"))
        .fails("acme.version-2")
        .hasMessageContainingAll("shall, acme", "a key frame of version 2 is ignored");
  }

  @Test
  void aCaseCanSendListenAndAssert() {
    byte[] stray = {1};
    Consumer<Tester> quiet =
        tester -> {
          tester.send(stray);
          assertThat(tester.listen(Duration.ofMillis(100))).isEmpty();
        };
    Outcomes outcomes =
        new Outcomes(
            echo()
                .only("acme.*")
                .with(
                    activeCase("acme.quiet", quiet),
                    activeCase(
                        "acme.rate",
                        t -> assertThat(t.listen(Duration.ofSeconds(1))).hasSizeBetween(49, 51)),
                    activeCase(
                        "acme.empty", t -> t.delivers("cut to nothing", good -> new byte[1])),
                    activeCase(
                        "acme.lives", t -> t.survives("cut to nothing", good -> new byte[1])),
                    activeCase("acme.other", t -> assumeTrue(t.dataSetWriterId() == 8, "reader 8")),
                    activeCase("acme.blind", t -> t.send(stray))));

    assertThat(outcomes.failed()).containsExactly("acme.quiet", "acme.empty");
    assertThat(outcomes.succeeded()).containsExactly("run", "acme.rate", "acme.lives");
    outcomes.aborts("acme.other").hasMessageContaining("reader 8");
    outcomes.aborts("acme.blind").hasMessageContaining("observed nothing");
  }

  @Test
  void reportsShowItAndCanBeMergedAndWaived() throws IOException {
    Conformance run = Conformance.ofCapture(capture("s2opc-basic")).with(GROUP_1).reportTo(folder);
    Report found = run.run().report;

    for (String file : List.of("report.json", "report.html", "junit.xml", "results.csv")) {
      assertThat(Files.readString(folder.resolve(file))).contains("acme.group", "All is sent in");
    }
    Report stored = StoredReport.read(folder);
    assertThat(stored.results()).isEqualTo(found.results());
    Report plain = Conformance.ofCapture(capture("s2opc-basic")).run().report;
    assertThat(Merge.of(List.of(plain, stored)).exitCode()).isEqualTo(1);

    Path known = folder.resolve("known.yaml");
    Baseline.EMPTY.updatedBy(stored).write(known);
    assertThat(run.baseline(known).run()).conforms();
  }

  @Test
  void aBugInACheckBlamesNoDevice() {
    VendorCheck buggy =
        VendorCheck.rule(
            "acme.bug", SHALL, "Bug.", m -> assertThat(m.dataSetMessages().get(9)).isNotNull());

    assertThatThrownBy(() -> echo().with(buggy).run())
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void idsCannotClash() {
    assertThat(Requirement.values()).noneMatch(requirement -> requirement.id().contains("."));
    assertThatThrownBy(() -> activeCase("nm-version", t -> {})).hasMessageContaining("a dot");
    assertThatThrownBy(() -> echo().with(GROUP_1, activeCase("acme.group", t -> {})))
        .hasMessageContaining("two checks");
  }

  private static VendorCheck activeCase(String id, Consumer<Tester> script) {
    return VendorCheck.activeCase(id, SHALL, "It behaves.", script);
  }
}
