package org.uadpspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.cli.Invocation.pcap;
import static org.uadpspec.cli.Invocation.profile;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.spec.value.Bytes;

/** Baselines, --strict and merge, as a build would use them. */
class GateTest {
  /** Fails sec-nonce-step. */
  private static final String FAULTY = "open62541-encrypted-aes128";

  /** Passes, with a warning. */
  private static final String WARNED = "open62541-fragmented";

  @TempDir Path folder;

  private static Invocation check(String name, Object... more) {
    return Invocation.of(
        Stream.concat(Stream.of("check", pcap(name), "--device", profile(name)), Stream.of(more))
            .toArray());
  }

  private Path baseline(String... entries) throws IOException {
    return Files.writeString(
        folder.resolve("known.yaml"),
        "formatVersion: 1\nknown: [" + String.join(", ", entries) + "]\n");
  }

  @Test
  void aWrittenBaselineTurnsTheBuildGreenAndStillShowsTheFailure() throws IOException {
    Path known = folder.resolve("known.yaml");
    assertThat(check(FAULTY, "--write-baseline", known).exit()).isEqualTo(1);

    Invocation gated = check(FAULTY, "--baseline", known, "--strict", "--report-dir", folder);

    assertThat(gated.exit()).as(gated.out()).isZero();
    assertThat(gated.out())
        .contains("WAIVED sec-nonce-step", "waived    Not yet explained: expected");
    assertThat(Invocation.ids(Invocation.report(folder), "fail")).contains("sec-nonce-step");
    assertThat(Invocation.report(folder).get("verdict").asText()).isEqualTo("warn");
    assertThat(check("open62541-delta", "--baseline", known).exit())
        .as("a new failure")
        .isEqualTo(1);
  }

  @Test
  void anEntryThatNowPassesIsReported() throws IOException {
    Invocation gated =
        check("s2opc-basic", "--baseline", baseline("{id: nm-version, reason: old}"));

    assertThat(gated.out()).contains("mended: nm-version now passes");
    assertThat(gated.exit()).isZero();
  }

  @Test
  void aWaiverCoversNoWorseVerdictAndNoOtherEvidence() throws IOException {
    assertThat(
            check(FAULTY, "--baseline", baseline("{id: sec-nonce-step, reason: r, verdict: warn}"))
                .out())
        .contains("FAIL sec-nonce-step", "only as a warning");
    assertThat(
            check(
                    FAULTY,
                    "--baseline",
                    baseline("{id: sec-nonce-step, reason: r, evidenceContains: writer group 7}"))
                .out())
        .contains("FAIL sec-nonce-step", "with other evidence");
    assertThat(
            check(
                    FAULTY,
                    "--baseline",
                    baseline("{id: sec-nonce-step, reason: r, evidenceContains: writer group 100}"))
                .out())
        .contains("WAIVED sec-nonce-step");
  }

  @Test
  void rewritingKeepsReasonsAndWhatDidNotRun() throws IOException {
    Path known =
        baseline(
            "{id: sec-nonce-step, reason: 'ticket: #12'}",
            "{id: nm-version, reason: mended}",
            "{id: chunk-layout, reason: another shard}");

    check(FAULTY, "--write-baseline", known);

    assertThat(known)
        .content()
        .contains("formatVersion: 1", "\"ticket: #12\"", "another shard")
        .doesNotContain("nm-version");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {formatVersion: 2, known: []}                                 | reads baselines of format 1
      {formatVersion: 1, known: [{id: nm-versoin, reason: r}]}      | did you mean 'nm-version'?
      {formatVersion: 1, known: [{id: nm-version}]}                 | 'reason' is missing
      {name: a profile}                                             | unknown key 'name'
      """)
  void aWrongFileStopsTheRunAndIsNotOverwritten(String text, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("wrong.yaml"), text);

    for (String option : List.of("--baseline", "--write-baseline")) {
      Invocation run = check(FAULTY, option, file);
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).contains("wrong.yaml line 1", cause);
    }
    assertThat(file).hasContent(text);
  }

  @Test
  void aRunWithoutAVerdictWritesNoBaseline() throws IOException {
    Path known = folder.resolve("known.yaml");

    assertThat(Invocation.of("check", Captures.of(folder), "--write-baseline", known).exit())
        .isEqualTo(3);
    assertThat(known).doesNotExist();
  }

  @Test
  void strictMakesWarningsFail() {
    assertThat(check(WARNED).exit()).isZero();
    assertThat(check(WARNED, "--strict").exit()).isEqualTo(1);
  }

  @Test
  void shardsMergeIntoTheReportOfTheWholeRun() throws IOException {
    check(FAULTY, "--report-dir", folder.resolve("whole"));
    check(FAULTY, "--only", "sec-*", "--report-dir", folder.resolve("a"));
    check(FAULTY, "--skip", "sec-*", "--report-dir", folder.resolve("b"));

    Invocation merge =
        Invocation.of(
            "merge",
            folder.resolve("a"),
            folder.resolve("b/report.json"),
            "--report-dir",
            folder.resolve("all"));

    assertThat(merge.exit()).isEqualTo(1);
    assertThat(Invocation.report(folder.resolve("all")))
        .isEqualTo(Invocation.report(folder.resolve("whole")));
    assertThat(Invocation.of("merge", folder.resolve("a"), folder.resolve("lost")).exit())
        .isEqualTo(2);
  }

  @Test
  void aSoundPublisherHoldsItsFacet() {
    assertThat(check("open62541-periodic-fixed").out())
        .contains("facet Publisher UADP Periodic Fixed Layout: held");
    assertThat(check("open62541-periodic-fixed", "--skip", "seq-*").out())
        .contains("Layout: incomplete");
  }

  @Test
  void keysAreInNoReport() throws IOException {
    Bytes key =
        ProfileReader.read(profile(FAULTY))
            .writerGroups()
            .get(0)
            .security()
            .keys()
            .get(0)
            .keyData();

    String all =
        check(
                FAULTY,
                "-v",
                "--report-dir",
                folder,
                "--write-baseline",
                folder.resolve("known.yaml"))
            .out();

    for (File file : folder.toFile().listFiles()) {
      all += Files.readString(file.toPath());
    }
    String digits = all.replace(" ", "");
    for (int start = 0; start + 16 <= key.toString().length(); start += 2) {
      assertThat(digits).doesNotContain(key.toString().substring(start, start + 16));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "publisher-periodic-fixed, open62541-periodic-fixed, 0",
    "publisher-periodic-fixed, open62541-dynamic, 1",
    "publisher-dynamic, open62541-dynamic, 0",
    "publisher-dynamic, s2opc-basic, 1",
    "publisher-flexible, open62541-basic, 0",
    "publisher-message-security, s2opc-encrypted, 0",
    "publisher-message-security, s2opc-basic, 1"
  })
  void aFacetsProfileJudgesAnyPublisherUnchanged(String facet, String capture, int exit) {
    Invocation run =
        Invocation.of("check", pcap(capture), "--device", "../profiles/facets/" + facet + ".yaml");

    assertThat(run.exit()).as(run.out()).isEqualTo(exit);
    assertThat(run.out()).contains("facet Publisher");
  }

  @Test
  void aBaselineAtTheMergeHidesNoInconclusiveRun() throws IOException {
    Path failed = folder.resolve("failed");
    check(FAULTY, "--report-dir", failed);
    Path known = baseline("{id: sec-nonce-step, reason: r}");
    Path blind =
        Files.writeString(
            folder.resolve("blind.json"),
            Files.readString(failed.resolve("report.json"))
                .replace("\"fail\"", "\"inconclusive\""));

    assertThat(Invocation.of("merge", failed, "--baseline", known).exit()).isZero();
    assertThat(Invocation.of("merge", failed, blind, "--baseline", known).exit()).isEqualTo(3);
  }

  @Test
  void anErrorOfOursIsNoFailureOfTheDevice() {
    InputStream broken =
        new InputStream() {
          @Override
          public int read() {
            throw new StackOverflowError();
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };
    StringWriter text = new StringWriter();
    Console console = new Console(broken, new PrintWriter(text), new PrintWriter(text), false);

    assertThat(Main.run(console, "check", "-")).isEqualTo(3);
    assertThat(text.toString()).contains("says nothing about the device");
  }
}
