package org.uadpspec.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.cli.LargeInputs.frame;
import static org.uadpspec.cli.LargeInputs.hex;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever input can grow stays within a small heap, and past a limit no device fails. */
class LargeCaptureTest {
  private static final String ONE_FIELD = "0100072a000000";

  @TempDir Path folder;

  @Test
  void aMillionMessagesPass() throws Exception {
    assertPasses(check(1_000_000, i -> keyFrame(0, i)), "1000000 NetworkMessages");
  }

  @Test
  void tenThousandPublishersAreWithinTheLimits() throws Exception {
    assertPasses(check(50_000, i -> keyFrame(i % 10_000, i / 10_000)), "50000 NetworkMessages");
  }

  @Test
  void manyFindingsAreCountedAndFewKept() throws Exception {
    Invocation run =
        SmallHeap.check(
            folder,
            100_000,
            i -> frame(keyFrame(0, i).put(4, (byte) 0x19)),
            "--report-dir",
            folder.toString());
    assertThat(run.exit()).as(run.out()).isZero();
    assertThat(Invocation.report(folder).get("results").valueStream())
        .filteredOn(result -> result.get("verdict").asText().equals("warn"))
        .singleElement()
        .satisfies(
            result -> {
              assertThat(result.get("count").asLong()).isEqualTo(100_000);
              assertThat(result.get("evidence")).hasSize(5);
            });
  }

  @Test
  void tooManyPublishersAreInconclusive() throws Exception {
    assertInconclusive(check(25_000, i -> keyFrame(i, 0)), "40000 groups and writers");
  }

  @Test
  void veryLongPublisherIdsAreInconclusive() throws Exception {
    byte[] name = "a".repeat(60_000).getBytes(US_ASCII);
    Invocation run =
        check(
            1500,
            i ->
                start(60_100, "f104")
                    .putInt(name.length)
                    .put(name)
                    .put((byte) 1)
                    .putShort((short) (i + 1))
                    .put(hex("01010001" + ONE_FIELD)));
    assertInconclusive(run, "an id of at most 256 bytes");
  }

  @Test
  void tooManyLargeDataSetsAreInconclusive() throws Exception {
    byte[] booleans = hex("1027" + "0101".repeat(10_000));
    Invocation run = check(400, i -> headers(i, 0, 20_100).put(booleans));
    assertInconclusive(run, "bytes in the DataSetMessages of all writers");
  }

  @Test
  void tooManyUnfinishedChunksAreInconclusive() throws Exception {
    Invocation run =
        check(
            120_000,
            i ->
                i == 0
                    ? keyFrame(0, 0)
                    : start(1300, "f18101ba0801")
                        .putShort((short) (i % 2 + 1))
                        .putShort((short) (i / 2 + 2))
                        .put(hex("0100" + "00000000" + "00000100" + "b0040000"))
                        .put(new byte[1200]));
    assertInconclusive(run, "the tester's limit");
  }

  @Test
  void tooManyMonitoredWritersAreInconclusive() throws Exception {
    Invocation run =
        check(
            300,
            i ->
                start(40, "f101")
                    .putShort((short) (i + 1))
                    .put(hex("016400" + "010100" + "8940" + "0000" + "010002" + ONE_FIELD)));
    assertInconclusive(run, "256 monitored writers");
  }

  @Test
  void deepNestingIsInconclusive() throws Exception {
    byte[] nested = hex("0100" + "9801000000".repeat(250) + "00");
    Invocation run = check(2, i -> i == 0 ? keyFrame(0, 0) : headers(0, 1, 1400).put(nested));
    assertInconclusive(run, "nm-well-formed");
  }

  @Test
  void foreignFlowsAndLoneFragmentsDoNotHideADevice() throws Exception {
    Invocation run =
        SmallHeap.check(
            folder,
            200_000,
            i -> {
              if (i % 1000 == 0) {
                return frame(keyFrame(0, i / 1000));
              }
              byte[] foreign = frame(9999, new byte[1400]);
              // Each has a source address of its own, and every other is a first fragment.
              ByteBuffer.wrap(foreign).putInt(26, 0x0a000000 + i).put(20, (byte) (i % 2 * 0x20));
              return foreign;
            });
    assertPasses(run, " 200 NetworkMessages");
  }

  @Test
  void aliasesCannotMultiplyAProfile() throws Exception {
    String fields = "&f0 [{name: a, type: Byte}]";
    for (int level = 1; level < 15; level++) {
      StringBuilder list = new StringBuilder("&f" + level + " [{structure: " + fields + "}");
      list.append((", {structure: *f" + (level - 1) + "}").repeat(9));
      fields = list + "]";
    }
    assertRefused(
        "name: x\npublisher: {writerGroups: [{writers: [{dataSetWriterId: 1, fields: %s}]}]}"
            .formatted(fields),
        "more than 200000 fields");
  }

  @Test
  void aProfileCannotMergeItself() throws Exception {
    assertRefused(
        "name: x\ntransport: &t {<<: *t}", "line 2: '<<' merges this mapping into itself");
  }

  @Test
  void aHugeProfileIsRefused() throws Exception {
    assertRefused("name: " + "x".repeat(3 << 20), "larger than 2 MiB");
  }

  private void assertRefused(String profile, String cause) throws Exception {
    Path file = Files.writeString(folder.resolve("device.yaml"), profile);
    Invocation run = SmallHeap.check(folder, 0, i -> new byte[0], "--device", file.toString());
    assertThat(run.out()).contains(cause);
    assertThat(run.exit()).as(run.out()).isEqualTo(2);
  }

  private static void assertPasses(Invocation run, String count) {
    assertThat(run.out()).contains(count, "0 failed, 0 warned, 0 inconclusive");
    assertThat(run.exit()).isZero();
  }

  private static void assertInconclusive(Invocation run, String cause) {
    assertThat(run.out()).contains(cause, " 0 failed");
    assertThat(run.exit()).as(run.out()).isEqualTo(3);
  }

  private Invocation check(int messages, IntFunction<ByteBuffer> message) throws Exception {
    return SmallHeap.check(folder, messages, i -> frame(message.apply(i)));
  }

  private static ByteBuffer keyFrame(int publisher, int number) {
    return headers(publisher, number, 22).put(hex("010007")).putInt(number);
  }

  /** All before the fields of a key frame, with both sequence numbers. */
  private static ByteBuffer headers(int publisher, int number, int room) {
    return start(room, "f101")
        .putShort((short) (publisher + 1))
        .put(hex("096400"))
        .putShort((short) number)
        .put(hex("01010009"))
        .putShort((short) number);
  }

  private static ByteBuffer start(int room, String digits) {
    return ByteBuffer.allocate(room).order(ByteOrder.LITTLE_ENDIAN).put(hex(digits));
  }
}
