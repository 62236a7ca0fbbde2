package org.uadpspec.conformance.cases;

import static org.uadpspec.conformance.bench.Stimulus.keyFrame;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_ACCEPT_NEWER;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_FORGET;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_IGNORE_INVALID;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_IGNORE_OLDER;

import java.util.List;
import org.uadpspec.conformance.bench.Case;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.Sent;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.profile.Claim;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.HeaderLayout;

/**
 * A reader takes newer sequence numbers and ignores the others. Offsets count from the last number
 * that it was seen to take: 1 to 16384 is newer, 16385 to 49153 invalid, the rest older.
 */
final class SequenceCases {
  private static final int LAST_NEWER = 16_384;
  private static final int LAST_INVALID = 49_153;
  private static final int STRIDE = 15_000;

  private SequenceCases() {}

  @Case(SEQ_IGNORE_OLDER)
  static void ignoresTheSameAndOlderNumbers(Subscriber reader) {
    reader.require(
        !reader.reader().claims(Claim.REORDERED),
        "the reader accepts " + Claim.REORDERED + " messages");
    ignoresOffset(reader, 0, "with the number of the message before");
    ignoresOffset(reader, -1, "with a number that is older by 1");
    ignoresOffset(reader, LAST_INVALID + 1, "with the oldest number of the window");
  }

  @Case(value = SEQ_IGNORE_INVALID, risky = true)
  static void ignoresNumbersOutsideTheWindow(Subscriber reader) {
    for (int offset : List.of(30_000, LAST_NEWER + 1, LAST_INVALID)) {
      ignoresOffset(reader, offset, "with a number that is higher by " + offset);
    }
  }

  private static void ignoresOffset(Subscriber reader, int offset, String description) {
    Needs.sequenceNumbers(reader);
    ignoresWhileRemembering(reader, keyFrame(description).sequenceOffset(offset));
  }

  /** A reader that has been left alone too long rightly forgets, and then takes any number. */
  static void ignoresWhileRemembering(Subscriber reader, Stimulus stimulus) {
    Long keepAliveTime = reader.reader().group().keepAliveTime();
    long memory = keepAliveTime == null || keepAliveTime == 0 ? Long.MAX_VALUE : 2 * keepAliveTime;
    reader.require(
        memory > reader.contact().responseTime(),
        "the reader forgets its numbers before its witness can answer; keepAliveTime is too short");
    Sent before = reader.assumeListening();
    try {
      reader.ignores(stimulus);
    } catch (CaseEnded.Failed failed) {
      if (failed.kind() == CaseEnded.Failed.Kind.SEEN
          && reader.contact().lastStimulus().time() - before.time() > memory / 10 * 9) {
        throw new CaseEnded.Disturbed(
            "the stimulus came so late that the reader could forget its numbers");
      }
      throw failed;
    }
  }

  @Case(SEQ_ACCEPT_NEWER)
  static void takesNewerNumbersAcrossGaps(Subscriber reader) {
    Needs.sequenceNumbers(reader);
    for (int offset : List.of(2, 1000, LAST_NEWER)) {
      reader.delivers(keyFrame("with a number that is higher by " + offset).sequenceOffset(offset));
    }
  }

  @Case(SEQ_ACCEPT_NEWER)
  static void takesTheNumberThatAKeepAliveAnnounced(Subscriber reader) {
    Needs.content(reader, DataSetMessageContent.SEQUENCE_NUMBER);
    Needs.keepAliveTime(reader);
    reader.require(
        reader.reader().group().layout() != HeaderLayout.PERIODIC_FIXED,
        "the periodic-fixed layout has no keep-alives");
    reader.assumeListening();
    int announced = reader.send(Stimulus.keepAlive()).sequenceNumber();
    // A reader that keeps only its latest datagram must get to see the keep-alive.
    reader.bench().idle(reader.interval());
    reader.deliversNext(
        keyFrame("with the number that a keep-alive has announced")
            .dataSetHeader(h -> h.withSequenceNumber(announced)));
  }

  @Case(value = SEQ_ACCEPT_NEWER, risky = true)
  static void takesNewerNumbersAcrossTheWrap(Subscriber reader) {
    Needs.sequenceNumbers(reader);
    // A long step first: a reader that refuses it has numbers left with which to go on.
    advanceTo(reader, 55_000);
    reader.delivers(
        keyFrame("numbered about 1000 after one of 55000 or more")
            .sequenceOffset(66_536 - current(reader)));
    advanceTo(reader, 0xffff);
    reader.delivers(keyFrame("numbered 0 after 65535").sequenceOffset(0x10000 - current(reader)));
  }

  private static int current(Subscriber reader) {
    return reader.assumeListening().sequenceNumber();
  }

  private static void advanceTo(Subscriber reader, int target) {
    for (int steps = 0; current(reader) < target; steps++) {
      if (steps > 0x10000 / STRIDE + 2) {
        throw new CaseEnded.Disturbed("the sequence number could not be brought to " + target);
      }
      int step = Math.min(STRIDE, target - current(reader));
      reader.delivers(keyFrame("with a number that is higher by " + step).sequenceOffset(step));
      if (step < STRIDE) {
        return;
      }
    }
  }

  @Case(value = SEQ_FORGET, risky = true)
  static void takesAnyNumberAfterASilence(Subscriber reader) {
    Needs.sequenceNumbers(reader);
    long silence = 2 * Needs.keepAliveTime(reader);
    silence += Math.max(silence / 8, 100 * Durations.MILLISECOND) + reader.contact().responseTime();
    reader.assumeListening();
    reader.bench().idle(silence);
    reader.deliversNext(
        keyFrame("with an older number after a silence of " + Durations.format(silence))
            .sequenceOffset(-1000));
  }
}
