package org.uadpspec.cli;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.uadpspec.wire.testing.Prerequisites;

/** The limits of replay and its debugger. */
class LargeReplayTest extends LargeInputs {
  @Test
  void numbersThatCannotBeFollowedAreSaid() throws Exception {
    expect(
        piped(
            1500,
            LargeInputTest::longId,
            "replay",
            "-",
            "--to",
            url,
            "--speed",
            "max",
            "--renumber"),
        3,
        "not renumbered",
        "sent 1500 messages");
  }

  @Test
  void aScriptCannotFillTheHeap() throws Exception {
    StringBuilder script = new StringBuilder("break nothing == 1\n");
    for (int frame = 1; frame <= 300; frame++) {
      script.append("goto ").append(frame).append("\r\nset @9 00\r");
    }
    script.append("goto 2200\n").append("#".repeat(70_000));
    expect(
        piped(
            2200,
            LargeInputTest::longId,
            "replay",
            "-",
            "--to",
            url,
            "--script",
            file("script", script.toString())),
        2,
        "line 601: the changed messages take 16 MiB",
        "line 603 has more than 65536 characters");
  }

  @Test
  void aJudgedReplayKeepsLittleOfWhatAWitnessNeverShows() throws Exception {
    String fields =
        ", fields: ["
            + "{type: Byte}, ".repeat(200)
            + "], witness: {echo: {field: field1, writer: 1}}";
    Path device =
        file(
            "device.yaml",
            """
        name: mute
        transport: {publishes: "opc.udp://127.0.0.1:%d", subscribes: "%s"}
        control: {startupTime: 10ms}
        publisher:
          publisherId: {type: UInt16, value: 9}
          writerGroups: [{writers: [{dataSetWriterId: 1, fields: [{type: Byte}]}]}]
        subscriber: {readers: [%s]}
        """
                .formatted(Prerequisites.freePort(), url, READER.formatted(1, fields)));
    expect(
        piped(
            23_000,
            i -> i < 21_500 ? keyFrame(1, 1, i, 200) : longId(i),
            "replay",
            "-",
            "--device",
            device,
            "--speed",
            "max",
            "--report-dir",
            folder),
        3,
        "sent 23000 messages",
        " 0 failed");
  }

  @Test
  void aPipeCannotFillTheDisk() {
    assertThatThrownBy(
            () -> CaptureFile.spooled(new ByteArrayInputStream(new byte[2 << 20]), "pipe", 1 << 20))
        .hasMessage("pipe has more than 1 MiB; replay it from a file");
  }
}
