package org.uadpspec.conformance.rules;

import static org.uadpspec.conformance.profile.Durations.MICROSECOND;
import static org.uadpspec.conformance.rules.Wires.KEYS;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.spec.catalogue.Edition;

/**
 * One kind of sound publisher.
 *
 * @param split whether each writer has a NetworkMessage of its own
 * @param securityFlags 0, 1 to sign, or 3 to encrypt too
 * @param firstNumber where the sequence numbers stand as the capture begins
 */
record Design(
    Header header,
    Content content,
    int groups,
    int writers,
    boolean split,
    int securityFlags,
    int repeats,
    int firstNumber,
    long interval,
    boolean ethernet,
    Edition edition) {
  static final int KEY_FRAME_COUNT = 8;
  static final int KEEP_ALIVE_CYCLES = 3;

  /** The two content masks. */
  enum Header {
    PERIODIC_FIXED(0x3f, 0x24),
    DYNAMIC(0x41, 0x35),
    FULL(0xff, 0x20),
    GROUP_NUMBERS(0x67, 0),
    WRITER_NUMBERS(0x57, 0x20),
    NO_NUMBERS(0x47, 0);

    final int networkMask;
    final int dataSetMask;

    Header(int networkMask, int dataSetMask) {
      this.networkMask = networkMask;
      this.dataSetMask = dataSetMask;
    }

    boolean has(int bit) {
      return (networkMask & bit) != 0;
    }
  }

  enum Content {
    KEY_FRAMES,
    STEADY_VALUES,
    /** The last message again, number and all, while there is no news. */
    REPEATED,
    SOMETIMES_INVALID,
    HEARTBEATS,
    CHUNKS,
    DELTAS,
    /** Delta frames now and then, and keep-alives in between. */
    SPARSE,
    EVENTS
  }

  static Design plain(Header header, long interval, int firstNumber) {
    return new Design(
        header, Content.KEY_FRAMES, 1, 2, false, 0, 0, firstNumber, interval, false, Edition.V1_05);
  }

  static Design random(Random random) {
    Header header = Header.values()[random.nextInt(Header.values().length)];
    Content content =
        Content.values()[
            random.nextInt(header == Header.PERIODIC_FIXED ? 4 : Content.values().length)];
    long[] micros = {100, 250, 1000, 5000, 20_000, 100_000, 1_000_000};
    return new Design(
        header,
        content,
        1 + random.nextInt(2),
        1 + random.nextInt(3),
        random.nextInt(3) == 0,
        random.nextInt(4) == 0 ? 1 + 2 * random.nextInt(2) : 0,
        random.nextInt(6) == 0 ? 1 + random.nextInt(2) : 0,
        new int[] {0, 7, 30_000, 65_500}[random.nextInt(4)],
        micros[random.nextInt(micros.length)] * MICROSECOND,
        random.nextInt(4) == 0,
        random.nextInt(4) == 0 ? Edition.V1_04 : Edition.V1_05);
  }

  long repeatDelay() {
    return interval / 5;
  }

  Profile profile() {
    List<String> all = IntStream.range(0, groups).mapToObj(this::group).toList();
    return ProfileReader.parse(
        "{name: d, standard: '%s', publisher: {publisherId: {type: UInt64, value: 7}, writerGroups: %s}}"
            .formatted(edition.label(), all));
  }

  private String group(int index) {
    String layout =
        switch (header) {
          case PERIODIC_FIXED -> "layout: periodic-fixed";
          case DYNAMIC -> "layout: dynamic";
          default -> "networkMessageContentMask: " + header.networkMask;
        };
    String mode = securityFlags == 0 ? "None" : securityFlags == 1 ? "Sign" : "SignAndEncrypt";
    return ("{writerGroupId: %d, %s, publishingInterval: %dns, keepAliveTime: %dns, dataSetOrdering: %s,"
            + " messageRepeatCount: %d, security: {mode: %s, %s}, writers: %s}")
        .formatted(
            100 + index,
            layout,
            interval,
            KEEP_ALIVE_CYCLES * interval,
            split ? "AscendingWriterIdSingle" : "AscendingWriterId",
            repeats,
            mode,
            KEYS,
            IntStream.range(0, writers).mapToObj(w -> writer(10 * index + w + 1)).toList());
  }

  private String writer(int id) {
    int keyFrameCount =
        switch (content) {
          case DELTAS, SPARSE -> KEY_FRAME_COUNT;
          case EVENTS -> 0;
          default -> 1;
        };
    return "{dataSetWriterId: %d, keyFrameCount: %d, dataSetMessageContentMask: %d, fields: %s}"
        .formatted(
            id,
            keyFrameCount,
            header.dataSetMask,
            content == Content.HEARTBEATS ? "[]" : "[{type: UInt32}, {type: UInt32}]");
  }
}
