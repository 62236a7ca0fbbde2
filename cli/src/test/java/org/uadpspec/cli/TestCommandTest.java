package org.uadpspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.cli.Invocation.ids;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.wire.capture.CaptureReader;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.testing.Prerequisites;

/** The options of `test`, its evidence, and the processes that it launches. */
@DisabledOnOs(OS.WINDOWS)
class TestCommandTest {
  @TempDir Path folder;
  private Axis axis;

  @BeforeEach
  void choosePorts() throws IOException {
    axis = Axis.onLoopback("127.0.0.1");
  }

  @Test
  void judgesWhatIsSelectedByALaunchedProgramsOutputAndMarksEachCase() throws Exception {
    Axis printing = axis.seenByOutput();
    Invocation run =
        printing
            .launching(
                ProcessTest.command(
                    "device", "--device", printing.save(folder), "--fault", "takes-invalid"))
            .test(folder, "--only", "dsm-invalid-*,filter-w*,nm-version*", "--skip", "*-skip");
    JsonNode report = Invocation.report(folder);

    assertThat(run.exit()).as("%s", run).isIn(1, 3);
    assertThat(ids(report, "fail")).isSubsetOf("dsm-invalid-ignored");
    assertThat(ids(report, "pass")).contains("nm-version").doesNotContain("dsm-invalid-ignored");
    assertThat(ids(report, "skip")).contains("nm-version-skip", "filter-publisher");
    List<String> comments = new ArrayList<>();
    try (CaptureReader evidence = CaptureReader.open(folder.resolve("evidence.pcapng"))) {
      for (Frame frame = evidence.next(); frame != null; frame = evidence.next()) {
        if (frame.direction() == Frame.Direction.OUTBOUND) {
          comments.add(frame.comment());
        }
      }
      assertThat(evidence.packets()).isEqualTo(report.get("frames").asLong());
    }
    assertThat(comments.stream().map(comment -> comment.replaceFirst("( \\(|:).*", "")).distinct())
        .containsExactlyInAnyOrder(
            "the opening known-good exchange",
            "dsm-invalid-ignored",
            "filter-writer",
            "the closing known-good exchange");
  }

  @ParameterizedTest
  @CsvSource({
    "seq-*, seq-*, leave no requirement to judge",
    "filter-writter, seq-*, did you mean 'filter-writer'?",
    "'', seq-*, matches no requirement"
  })
  void anEmptySelectionIsAnError(String only, String skip, String text) throws IOException {
    Invocation run = axis.test(folder, "--only", only, "--skip", skip);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(text);
    assertThat(folder.resolve("evidence.pcapng")).doesNotExist();
  }

  @Test
  void aProgramThatDoesNotExistIsAWrongSetUp() throws IOException {
    Invocation run = axis.launching(List.of("./absent")).test(folder);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("control.launch: cannot run " + folder.resolve("absent"));
  }

  @Test
  void aProgramThatEndsAtOnceIsQuoted() throws IOException {
    Invocation run = axis.launching(List.of("sh", "-c", "echo no licence; exit 9")).test(folder);

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("No case is blamed", "exit code 9", "| no licence");
  }

  @ParameterizedTest
  @CsvSource({"INT, 130", "TERM, 143"})
  void aSignalSavesTheReportAndLeavesNoProcess(String signal, int exit) throws Exception {
    // A build that runs in the background hands down that SIGINT is ignored.
    List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
    Prerequisites.require(
        Prerequisites.succeeds(List.of("env", "--default-signal=INT", "true")), "GNU env");
    String grandchild =
        "sh -c 'sleep 100 & echo $PPID $$ $! >pids; kill -%s $0; wait' $PPID & wait";
    Path profile = axis.launching(List.of("sh", "-c", grandchild.formatted(signal))).save(folder);
    command.addAll(ProcessTest.command("test", "--device", profile, "--report-dir", folder));

    Process tester =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("out").toFile())
            .start();

    assertThat(tester.waitFor()).isEqualTo(exit);
    assertThat(Files.readString(folder.resolve("pids")).strip().split(" "))
        .hasSize(3)
        .allMatch(
            pid ->
                ProcessHandle.of(Long.parseLong(pid)).flatMap(p -> p.info().command()).isEmpty());
    assertThat(Invocation.report(folder).get("interrupted").asBoolean()).isTrue();
  }
}
