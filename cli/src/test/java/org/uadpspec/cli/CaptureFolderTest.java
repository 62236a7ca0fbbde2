package org.uadpspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.replay.expected.Expected;
import org.uadpspec.conformance.report.StoredReport;
import org.uadpspec.conformance.verdict.Report;
import picocli.CommandLine;

class CaptureFolderTest {
  @TempDir Path folder;
  @TempDir Path out;

  private Path copy(String name) throws IOException {
    for (String ending : List.of(".pcap", ".yaml", ".expected.json")) {
      Files.copy(Invocation.PCAPS.resolve(name + ending), folder.resolve(name + ending));
    }
    return folder.resolve(name + ".expected.json");
  }

  @Test
  void theProjectsOwnFolderIsAsExpected() {
    Invocation check = Invocation.of("check", Invocation.PCAPS);
    assertThat(check.exit()).as(check.toString()).isZero();
    assertThat(check.out()).contains("ok       open62541-delta", "0 differ, 0 unknown");
  }

  @Test
  void aDifferenceFailsTheFolderUntilItIsWrittenDown() throws IOException {
    Path file = copy("open62541-delta");
    copy("s2opc-basic");
    String original = Files.readString(file);
    Files.writeString(
        file, original.replace("keyframe-period", "nm-version").replace("60,", "61,"));

    Invocation check = Invocation.of("check", folder, "--report-dir", out);

    assertThat(check.exit()).isEqualTo(1);
    assertThat(check.out())
        .contains(
            "DIFFERS  open62541-delta",
            "new fail: keyframe-period",
            "no longer fail: nm-version",
            "networkMessages: expected 61, got 60",
            "ok       s2opc-basic");
    assertThat(out.resolve("junit.xml")).content().contains("tests=\"2\" failures=\"1\"");
    assertThat(Invocation.report(out.resolve("open62541-delta")).get("verdict").asText())
        .isEqualTo("fail");

    assertThat(Invocation.of("check", folder, "--write-expected").exit()).isZero();
    assertThat(file).hasContent(original);

    Files.writeString(file, original.replace("steady", "shaky"));
    assertThat(Invocation.of("check", folder).out())
        .contains("fields[2].value: expected \"shaky\"");
  }

  @Test
  void whatCannotBeComparedIsNoSuccess() throws IOException {
    assertThat(Invocation.of("check", folder).exit()).isEqualTo(2);

    Path file = copy("s2opc-basic");
    Files.writeString(file, "{\"exit\": 0, \"fail\": [\"no-such\"]}");
    assertThat(Invocation.of("check", folder).err()).contains("'no-such' is no requirement");

    Files.delete(file);
    Files.writeString(folder.resolve("text.pcap"), "not a capture");
    Invocation check = Invocation.of("check", folder);
    assertThat(check.exit()).isEqualTo(3);
    assertThat(check.out()).contains("no expected result", "is not a capture", "2 unknown");
  }

  @Test
  void aFolderIsReplayedAtALaunchedDevice() throws IOException {
    Path file = copy("open62541-basic");
    Path profile = out.resolve("device.yaml");
    String yaml;
    try (DatagramSocket a = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        DatagramSocket b = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      yaml =
          """
          name: echo
          transport: {publishes: "opc.udp://127.0.0.1:%d", subscribes: "opc.udp://127.0.0.1:%d"}
          publisher:
            publisherId: {type: UInt16, value: 1}
            writerGroups:
              - writerGroupId: 1
                publishingInterval: 5ms
                writers: [{dataSetWriterId: 1, keyFrameCount: 1, fields: [{name: out, type: UInt32}]}]
          subscriber:
            readers:
              - publisherId: {type: UInt16, value: 2234}
                writerGroupId: 100
                dataSetWriterId: 2
                fields: [{name: in, type: UInt32}]
                witness: {echo: {field: in, writer: 1, as: out}}
          control:
            startupTime: 60s
            launch: ['%s', -XX:TieredStopAtLevel=1, -cp, '%s', org.uadpspec.cli.Main, device, --device, '%s'FAULT]
          """
              .formatted(
                  a.getLocalPort(),
                  b.getLocalPort(),
                  Path.of(System.getProperty("java.home"), "bin", "java"),
                  System.getProperty("java.class.path"),
                  profile);
    }
    List<Object> call =
        List.of(
            "replay",
            folder,
            "--device",
            profile,
            "--frames",
            "1-20",
            "--only",
            "filter-*",
            "--report-dir",
            out);

    Files.writeString(profile, yaml.replace("FAULT", ""));
    Invocation sound =
        Invocation.of(Stream.concat(call.stream(), Stream.of("--write-expected")).toArray());
    assertThat(sound.exit()).as(sound.toString()).isZero();
    assertThat(file)
        .content()
        .contains("\"replay\": {\"exit\": 0, \"fail\": []}", "\"networkMessages\": 60");

    Files.writeString(profile, yaml.replace("FAULT", ", --fault, any-writer"));
    Invocation faulty = Invocation.of(call.toArray());
    assertThat(faulty.exit()).as(faulty.toString()).isEqualTo(1);
    assertThat(faulty.out()).contains("new fail: filter-writer");
    assertThat(out.resolve("open62541-basic/evidence.pcapng")).isNotEmptyFile();
  }

  @Test
  void aCaptureThatCannotBeReadKeepsNoEarlierVerdict() throws IOException {
    copy("s2opc-basic");
    assertThat(Invocation.of("check", folder, "--report-dir", out).exit()).isZero();
    Files.writeString(folder.resolve("s2opc-basic.pcap"), "not a capture");

    assertThat(Invocation.of("check", folder, "--report-dir", out).exit()).isEqualTo(3);
    assertThat(Invocation.of("merge", out.resolve("s2opc-basic")).exit()).isEqualTo(3);
  }

  @Test
  void anInterruptedFailureIsNotWrittenDown() throws IOException {
    Path file = copy("open62541-delta");
    String original = Files.readString(file);
    Invocation.of("check", Invocation.pcap("open62541-signed"), "--report-dir", out);
    Report stopped = StoredReport.read(out).asInterrupted();
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());

    int exit =
        CommandLine.populateCommand(new FolderRun(), "--write-expected")
            .run(
                folder,
                Expected.Job.CHECK,
                new JudgingOptions(),
                null,
                new Console(InputStream.nullInputStream(), nowhere, nowhere, false),
                (specimen, reports, guard) -> new FolderRun.Judged(stopped, Profile.NONE, ""));

    assertThat(stopped.exitCode()).isEqualTo(1);
    assertThat(exit).isEqualTo(3);
    assertThat(file).hasContent(original);
  }
}
