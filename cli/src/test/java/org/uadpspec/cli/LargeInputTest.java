package org.uadpspec.cli;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits of the commands that read captures and reports. */
class LargeInputTest extends LargeInputs {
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
}
