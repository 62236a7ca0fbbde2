package org.uadpspec.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.capture.PcapngWriter;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.FrameBuilder;

/** The limits of the commands other than test, in a small heap. */
class LargeInputTest {
  private static final String READER =
      "{publisherId: {type: UInt16, value: %d}, writerGroupId: 100, dataSetWriterId: 1%s}";

  private static final Path REFERENCE = Path.of("../profiles/reference.yaml");

  @TempDir Path folder;
  private DatagramSocket sink;
  private String url;

  @BeforeEach
  void listen() throws IOException {
    sink = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    url = "opc.udp://127.0.0.1:" + sink.getLocalPort();
  }

  @AfterEach
  void close() {
    sink.close();
  }

  @Test
  void aPublisherBeyondTheSurveyIsNoMismatch() throws Exception {
    Path late =
        file("late.yaml", "name: x\nsubscriber: {readers: [" + READER.formatted(20_000, "") + "]}");
    expect(
        piped(20_000, i -> keyFrame(i + 1, 1, 0, 1), "match", "-", "--device", late),
        3,
        "INCONCLUSIVE: there are too many publishers");
  }

  @Test
  void learnTellsWhenItHasSeenOnlyTheStart() throws Exception {
    expect(
        piped(1500, LargeInputTest::longId, "learn", "-"),
        0,
        "only the start of a stream is read",
        "only the first",
        "writerGroups:");
  }

  @Test
  void learnRefusesWhatNoProfileCanHold() throws Exception {
    expect(
        piped(400, i -> keyFrame(1, i + 1, 0, 30_000), "learn", "-"),
        2,
        "more than 40000 groups, writers and fields");
    expect(
        piped(4200, i -> keyFrame(1, i + 1, 0, 1), "learn", "-"),
        2,
        "no profile can describe the publisher",
        "more than 4096 writers");
  }

  @Test
  void learnDraftsAPublisherThatIsJustWithinTheLimit() throws Exception {
    expect(piped(39, i -> keyFrame(1, i + 1, 0, 1000), "learn", "-"), 0, "dataSetWriterId: 39");
  }

  @Test
  void messageNumbersWithoutPayloadHeaderCountTowardsTheSurvey() throws Exception {
    IntFunction<ByteBuffer> numbered =
        i ->
            start("b1010100" + "05")
                .putShort((short) (i / 50 + 1))
                .putShort((short) (i % 50 + 1))
                .put(hex("01" + "010007" + "00000000" + "0101000101".repeat(200)));
    Path reader =
        file("reader.yaml", "name: x\nsubscriber: {readers: [" + READER.formatted(1, "") + "]}");
    expect(
        piped(5000, numbered, "match", "-", "--device", reader),
        3,
        "too many publishers, writers or fields");
  }

  @Test
  void decodeKeepsLittleOfUnfinishedChunks() throws Exception {
    IntFunction<ByteBuffer> chunk =
        i ->
            i == 0
                ? keyFrame(1, 1, 0, 1)
                : start("d18401")
                    .putInt(50_004)
                    .put(name(i, 50_004))
                    .put(hex("0100" + "0100" + "00000000" + "00000100" + "10270000"))
                    .put(new byte[10_000]);
    expect(
        piped(2500, chunk, "decode", "-", "--frame", 2500),
        0,
        "chunk of #1: 10000 bytes at 0 of 65536");
  }

  @Test
  void aDatagramFullOfFieldsIsShownFieldByField() throws Exception {
    IntFunction<ByteBuffer> wide = i -> keyFrame(1, 1, 0, 30_000);
    expect(piped(1, wide, "decode", "-", "--frame", 1), 0, "[29999]");
    expect(
        piped(1, wide, "replay", "-", "--to", url, "--script", file("script", "show")),
        0,
        "[29999]");
  }

  @Test
  void mergeTakesManyReportsAndRefusesTooMany() throws Exception {
    Path part = folder.resolve("part");
    Invocation.of("check", Invocation.pcap("s2opc-basic"), "--report-dir", part);
    String report = Files.readString(part.resolve("report.json"));
    List<Object> call = new ArrayList<>(List.of("merge", "--report-dir", folder.resolve("all")));
    for (int i = 0; i < 200; i++) {
      call.add(file(i + ".json", report.replace("s2opc-basic.pcap", i + ".pcap")));
    }
    expect(run(call.subList(0, 53).toArray()), 0, " 0 failed");
    expect(run(call.toArray()), 2, "bytes in all");
  }

  @Test
  void aSmallFileOfManyValuesIsRefused() throws Exception {
    expect(
        run("merge", file("many.json", "{\"a\": [" + "{\"\":1},".repeat(1_000_000) + "1]}")),
        2,
        "values; a larger heap");
    expect(run("merge", file("deep.json", "{\"a\": " + "[".repeat(1_000_000))), 2, "nesting depth");
    expect(
        run("merge", file("huge.json", "{\"formatVersion\": 1e999999999}")), 2, "no whole number");
  }

  @Test
  void aHugeExpectedResultIsRefused() throws Exception {
    Files.copy(Invocation.pcap("s2opc-basic"), folder.resolve("a.pcap"));
    file("a.expected.json", "{\"exit\": 0, \"stack\": \"" + "x".repeat(3 << 20) + "\"}");
    expect(run("check", folder), 2, "larger than 2 MiB");
  }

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
                .formatted(freePort(), url, READER.formatted(1, fields)));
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

  @Test
  void deeplyNestedValuesAreShownWithShortPaths() throws Exception {
    IntFunction<ByteBuffer> deep =
        i ->
            start("f101" + "0100" + "016400" + "010100" + "090000" + "0100")
                .put(hex("9801000000".repeat(120) + "98"))
                .putInt(60_000)
                .put(new byte[60_000]);
    expect(piped(1, deep, "decode", "-", "--frame", 1), 0, "...", "[59999]");
  }

  @ParameterizedTest
  @CsvSource({"240, 1, a larger heap would tell where", "900, 3, the tester's limit"})
  void aChunkedPayloadOfTinyValuesFitsOrIsInconclusive(int kilobytes, int exit, String text)
      throws Exception {
    int size = 1000 * kilobytes;
    ByteBuffer payload = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    // An array of empty Variants, and a last one that is cut short.
    payload.put(hex("090100" + "0100" + "98")).putInt(size - 10).put(size - 1, (byte) 0x0c);
    IntFunction<ByteBuffer> chunk =
        i ->
            i == 0
                ? keyFrame(1, 1, 0, 1)
                : start("f18101" + "0100" + "016400" + "0100" + "0100")
                    .putInt((i - 1) * 1000)
                    .putInt(size)
                    .putInt(1000)
                    .put(payload.array(), (i - 1) * 1000, 1000);
    expect(piped(1 + kilobytes, chunk, "check", "-"), exit, text);
  }

  @Test
  void moreGroupsThanTimingMeasuresAreInconclusive() throws Exception {
    expect(
        piped(20_000, i -> keyFrame(i % 2000, 1, i / 2000, 1), "timing", "-"),
        3,
        "writer groups, the tester's limit");
  }

  @Test
  void aClassOfManyLargeScenariosFitsAndTooManySizesAreRefused() throws Exception {
    String sizes = String.join(", ", Collections.nCopies(16, "1514"));
    String many =
        IntStream.range(0, 100)
            .mapToObj(
                i ->
                    "- {name: s%d, traffic: uadp-unfinished-chunks, rate: r, sizes: [%s]}"
                        .formatted(i, sizes))
            .collect(joining("\n", "classes: [{name: lab, rates: {r: 1%}}]\nscenarios:\n", "\n"));
    Function<Path, Object[]> dryRun =
        classes ->
            new Object[] {
              "netload", "--device", REFERENCE, "--classes", classes, "--class", "lab", "--dry-run"
            };
    expect(run(dryRun.apply(file("many.yaml", many))), 0, "100 of 100 scenarios");
    expect(
        run(dryRun.apply(file("sizes.yaml", many.replace("[1514", "[60, 1514")))),
        2,
        "at most 16 sizes");
  }

  @Test
  void theFuzzerPreparesAWideReaderAndALargeCorpus() throws Exception {
    Path corpus = folder.resolve("corpus.pcapng");
    try (PcapngWriter writer = PcapngWriter.create(corpus)) {
      for (int i = 0; i < 300; i++) {
        writer.write(i, frame(keyFrame(1, 1, i, 20_000)), Frame.Direction.UNKNOWN, null);
      }
    }
    String fields =
        IntStream.range(0, 1000)
            .mapToObj(i -> "{name: f" + i + ", type: UInt32}")
            .collect(joining(", ", ", fields: [", "]"));
    Path blind =
        file(
            "blind.yaml",
            "name: x\ntransport: {subscribes: '%s'}\nsubscriber: {readers: [%s]}"
                .formatted(url, READER.formatted(1, fields)));
    // This is found out once the sweep has been planned.
    expect(
        run("fuzz", "--device", blind, "--corpus", corpus, "--report-dir", folder),
        2,
        "fuzz could see no fault");
    expect(run("fuzz", "--device", blind, "--rerun", corpus), 2, "is no finding of fuzz");
  }

  private static void expect(Invocation run, int exit, String... texts) {
    String end = run.out().substring(Math.max(0, run.out().length() - 1500));
    assertThat(texts).as(end).allMatch(run.out()::contains);
    assertThat(run.exit()).as(end).isEqualTo(exit);
  }

  private static int freePort() throws IOException {
    try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Invocation run(Object... arguments) throws Exception {
    return SmallHeap.run(folder, 0, i -> new byte[0], arguments);
  }

  private Invocation piped(int count, IntFunction<ByteBuffer> message, Object... arguments)
      throws Exception {
    return SmallHeap.run(folder, count, i -> frame(message.apply(i)), arguments);
  }

  private static byte[] frame(ByteBuffer message) {
    byte[] payload = new byte[message.position()];
    message.get(0, payload);
    return FrameBuilder.frame(
        Datagram.of(0, Address.Udp.loopback(50_000), Address.Udp.loopback(4840), payload));
  }

  /** Of group 100, with so many Byte fields. */
  private static ByteBuffer keyFrame(int publisher, int writer, int number, int fields) {
    ByteBuffer message =
        start("f101")
            .putShort((short) publisher)
            .put(hex("016400" + "01"))
            .putShort((short) writer)
            .put((byte) 9)
            .putShort((short) number)
            .putShort((short) fields);
    for (int i = 0; i < fields; i++) {
      message.put((byte) 3).put((byte) number);
    }
    return message;
  }

  /** A key frame of a publisher of its own, whose id nearly fills the datagram. */
  private static ByteBuffer longId(int publisher) {
    return start("f104")
        .putInt(60_000)
        .put(name(publisher, 60_000))
        .put(hex("016400" + "010100" + "090000" + "01000301"));
  }

  private static byte[] name(int number, int length) {
    return ("a".repeat(length - 8) + HexFormat.of().toHexDigits(number)).getBytes(US_ASCII);
  }

  private static ByteBuffer start(String digits) {
    return ByteBuffer.allocate(61_000).order(ByteOrder.LITTLE_ENDIAN).put(hex(digits));
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }
}
