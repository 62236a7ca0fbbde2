package org.uadpspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.cli.Invocation.pcap;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.uadpspec.wire.testing.Prerequisites;

/** What only a process of its own can show: signals, pipes and terminals. */
@DisabledOnOs(OS.WINDOWS)
class ProcessTest {
  @TempDir Path folder;

  static List<String> command(Object... args) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Arrays.stream(args).map(String::valueOf).forEach(command::add);
    return command;
  }

  /** Starts a check of an endless capture, over an older report, and ends it once it is reading. */
  private JsonNode stopped(Consumer<ProcessHandle> signal) throws Exception {
    assertThat(Invocation.of("check", pcap("s2opc-basic"), "--report-dir", folder).exit()).isZero();
    byte[] capture = Files.readAllBytes(pcap("s2opc-basic"));
    int fileHeader = 24;
    Process process =
        new ProcessBuilder(command("check", "-", "--only", "nm-version", "--report-dir", folder))
            .redirectOutput(folder.resolve("out").toFile())
            .start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(capture);
      for (long sent = 0; ; sent++) {
        in.write(capture, fileHeader, capture.length - fileHeader);
        // Far more than pipes and buffers hold, so the run has begun.
        if (sent == (4 << 20) / capture.length) {
          signal.accept(process.toHandle());
        }
      }
    } catch (IOException ended) {
      assertThat(process.waitFor()).isGreaterThan(128);
    }
    assertThat(folder.resolve("report.html")).content().contains("The run was interrupted.");
    assertThat(folder.resolve("junit.xml")).content().contains("errors=\"1\"");
    JsonNode report = Invocation.report(folder);
    assertThat(report.get("interrupted").asBoolean()).isTrue();
    assertThat(report.get("verdict").asText()).isEqualTo("inconclusive");
    return report;
  }

  @Test
  void aTerminatedRunSavesWhatItHas() throws Exception {
    assertThat(Invocation.ids(stopped(ProcessHandle::destroy), "pass"))
        .containsExactly("nm-version");
    assertThat(folder.resolve("out")).content().contains("The run was interrupted.");
  }

  @Test
  void aKilledRunLeavesNoOlderReport() throws Exception {
    assertThat(stopped(ProcessHandle::destroyForcibly).get("results")).isEmpty();
  }

  @Test
  void aClosedPipeIsQuiet() throws Exception {
    Process process = new ProcessBuilder(command("decode", pcap("s2opc-100us"))).start();
    process.getInputStream().close();

    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8).lines())
        .allMatch(line -> line.startsWith("note: "));
    assertThat(process.waitFor()).isZero();
  }

  private String onTerminal(String noColor) throws Exception {
    String line =
        command("check", pcap("s2opc-basic")).stream().map(Shell::quote).collect(joining(" "));
    ProcessBuilder builder = new ProcessBuilder("script", "-qec", line, "/dev/null");
    builder.environment().putAll(Map.of("TERM", "xterm", "NO_COLOR", noColor));
    return new String(builder.start().getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void colourShowsOnATerminalAloneAndNotWithNoColor() throws Exception {
    Prerequisites.require(
        Prerequisites.succeeds(List.of("script", "--version")),
        "util-linux's script, for a terminal");

    assertThat(onTerminal("")).contains("\u001b[1;32mPASS");
    assertThat(onTerminal("1")).contains("PASS: ").doesNotContain("\u001b[1;");
    assertThat(Invocation.of("check", pcap("s2opc-basic")).out()).doesNotContain("\u001b");
  }

  @Test
  void progressShowsOnATerminalAlone() {
    for (boolean terminal : List.of(true, false)) {
      StringWriter out = new StringWriter();
      new Console(
              InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(out), terminal)
          .progress("case 3 of 9");
      assertThat(out.toString().contains("case 3 of 9")).isEqualTo(terminal);
    }
  }
}
