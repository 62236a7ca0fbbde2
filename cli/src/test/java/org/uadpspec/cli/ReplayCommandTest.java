package org.uadpspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.Vlan;
import org.uadpspec.wire.link.Link;
import org.uadpspec.wire.link.Links;
import org.uadpspec.wire.link.NetworkUrl;
import org.uadpspec.wire.testing.InOwnNetwork;

class ReplayCommandTest {
  private static final Path BASIC = Invocation.pcap("open62541-basic");

  private DatagramSocket socket;
  private String url;
  @TempDir Path folder;

  @BeforeEach
  void listen() throws IOException {
    socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    socket.setSoTimeout(30_000);
    url = "opc.udp://127.0.0.1:" + socket.getLocalPort();
  }

  @AfterEach
  void close() {
    socket.close();
  }

  /** The value of the first field of the next message of that capture. */
  private int nextValue() throws IOException {
    DatagramPacket packet = new DatagramPacket(new byte[2000], 2000);
    socket.receive(packet);
    return ByteBuffer.wrap(packet.getData()).order(ByteOrder.LITTLE_ENDIAN).getInt(24);
  }

  @Test
  void sendsACaptureFromAPipeInLoopsAndSumsUp() throws IOException {
    Invocation replay =
        Invocation.withInput(
            Files.readAllBytes(BASIC),
            "replay",
            "-",
            "--to",
            url,
            "--frames",
            "2-3",
            "--loop",
            2,
            "--speed",
            10);

    assertThat(replay.exit()).as(replay.toString()).isZero();
    assertThat(replay.out())
        .contains("sent 4 messages (148 bytes) to " + url, "in 2 loops", "late by: median");
    assertThat(List.of(nextValue(), nextValue(), nextValue(), nextValue()))
        .containsExactly(1003, 1004, 1003, 1004);
  }

  @Test
  void takesCommandsFromAPipeOrAScriptAndEndsWithThem() throws IOException {
    String commands = "# a comment\n\nstpe\ngoto 5\nset Fields[0] 7\nstep 2";
    Invocation piped =
        Invocation.withInput(
            commands.getBytes(UTF_8), "replay", BASIC, "--to", url, "--interactive");
    Invocation scripted =
        Invocation.of(
            "replay",
            BASIC,
            "--to",
            url,
            "--script",
            Files.writeString(folder.resolve("s"), commands));

    for (Invocation replay : List.of(piped, scripted)) {
      assertThat(replay.exit()).as(replay.toString()).isZero();
      assertThat(replay.out()).contains("sent 2 messages");
      assertThat(replay.err()).contains("line 3: unknown command 'stpe'").hasLineCount(1);
      assertThat(List.of(nextValue(), nextValue())).containsExactly(7, 1007);
    }
  }

  @Test
  void aPortThatRefusesIsSaid() {
    socket.close();
    Invocation replay = Invocation.of("replay", BASIC, "--to", url, "--frames", 1);
    assertThat(replay.exit()).isEqualTo(3);
    assertThat(replay.err()).contains(url + " refused 1 of the 1 messages");
  }

  @Test
  void nothingToSendIsNoSuccess() {
    Invocation replay = Invocation.of("replay", BASIC, "--to", url, "--frames", "1000-");
    assertThat(replay.exit()).isEqualTo(3);
    assertThat(replay.err()).contains("no UADP message to send in the frames 1000-");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--speed 0 | above 0",
        "--speed NaN | above 0",
        "--speed 2 --rate 5 | give one",
        "--loop 0 | together with --time",
        "--frames 9-3 | holds no frame",
        "--group 70000 | 0 to 65535",
        "--new-publisher Byte:300 | type Byte",
        "--secure | --profile or --device",
        "--whole-frames | Ethernet interface",
        "--interactive --loop 2 | do not apply",
        "--script missing | cannot read the script"
      })
  void aWrongCallIsOneLine(String arguments, String complaint) {
    Object[] call =
        Stream.concat(Stream.of("replay", BASIC, "--to", url), Stream.of(arguments.split(" ")))
            .toArray();
    Invocation replay = Invocation.of(call);
    assertThat(replay.exit()).isEqualTo(2);
    assertThat(replay.err()).contains(complaint).hasLineCount(1);
  }

  @Test
  void thereIsNoDefaultTarget() {
    assertThat(Invocation.of("replay", BASIC).err()).contains("no address to send to");
  }

  @Test
  @InOwnNetwork(needsLibpcap = true)
  void goesOutOnEthernetAsMessagesOrWholeFrames() throws Exception {
    String mac = "opc.eth://02-00-00-00-00-09";
    try (Link far = Links.open(NetworkUrl.parse(mac), null, InOwnNetwork.FAR)) {
      Invocation messages =
          Invocation.of(
              "replay", BASIC, "--to", mac, "--interface", InOwnNetwork.NEAR, "--frames", 1);
      assertThat(messages.exit()).as(messages.toString()).isZero();
      assertThat(far.receive(far.clock().now() + 30 * Durations.SECOND).payload())
          .startsWith(0xf1, 0x01, 0xba, 0x08);

      Invocation frames =
          Invocation.of(
              "replay",
              Invocation.pcap("open62541-ethernet"),
              "--whole-frames",
              "--to",
              mac + ":8.3",
              "--interface",
              InOwnNetwork.NEAR,
              "--frames",
              1);
      assertThat(frames.out()).as(frames.toString()).contains("sent 1 frame ");
      Datagram tagged = far.receive(far.clock().now() + 30 * Durations.SECOND);
      assertThat(tagged.vlan()).isEqualTo(new Vlan(8, 3));
      assertThat(tagged.payload()).startsWith(0x71, 0x09);
    }
    Path fragmented = Invocation.pcap("open62541-fragmented");
    Invocation large =
        Invocation.of(
            "replay", fragmented, "--to", mac, "--interface", InOwnNetwork.NEAR, "--speed", "max");
    assertThat(large.exit()).isEqualTo(3);
    assertThat(large.err()).contains("too large for the link");

    Invocation whole =
        Invocation.of(
            "replay",
            fragmented,
            "--whole-frames",
            "--interface",
            InOwnNetwork.NEAR,
            "--speed",
            "max");
    assertThat(whole.exit()).as(whole.toString()).isZero();
  }

  @Test
  void aRunThatWouldOverwriteItsCaptureLeavesTheOldReports() throws IOException {
    Invocation.of("check", BASIC, "--report-dir", folder);
    Path evidence = Files.copy(BASIC, folder.resolve("evidence.pcapng"));
    Path device = Files.writeString(folder.resolve("device.yaml"), "name: x");

    Invocation replay =
        Invocation.of("replay", evidence, "--device", device, "--to", url, "--report-dir", folder);

    assertThat(replay.err()).contains("would write its evidence over");
    assertThat(Invocation.report(folder).get("networkMessages").asInt()).isEqualTo(60);
  }
}
