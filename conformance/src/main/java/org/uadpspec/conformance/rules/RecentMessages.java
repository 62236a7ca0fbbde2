package org.uadpspec.conformance.rules;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.TIME_REPEAT;

import java.util.Locale;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;

/**
 * Recognises copies of a group's recent messages, from a mirror port or from MessageRepeatCount, so
 * that each message is judged once.
 */
@Checks(value = TIME_REPEAT, needs = "messageRepeatCount")
final class RecentMessages {
  /** A copy comes no later than this after its original. */
  static final long MEMORY = Durations.SECOND;

  private static final int SIZE = 64;

  /** More identical messages than this are a number that stands still, unless configured. */
  private static final int MOST_COPIES = 8;

  private static final int ENOUGH = 8;

  private final int[] checksums = new int[SIZE];
  private final long[] times = new long[SIZE];
  private final short[] copiesOf = new short[SIZE];
  private final CRC32C crc = new CRC32C();
  private final @Nullable Integer repeats;
  private final long interval;
  private long originals;
  private long copies;

  RecentMessages(@Nullable WriterGroup group) {
    repeats = group == null ? null : group.messageRepeatCount();
    interval = group == null ? 0 : requireNonNullElse(group.publishingInterval(), 0L);
  }

  boolean isCopy(Message message) {
    crc.reset();
    crc.update(message.datagram().payload());
    int checksum = (int) crc.getValue();
    long time = message.datagram().time();
    int filled = (int) Math.min(originals, SIZE);
    for (int i = 0; i < filled; i++) {
      if (checksums[i] == checksum && isCopy(message, Math.abs(time - times[i]), copiesOf[i])) {
        copiesOf[i]++;
        copies++;
        return true;
      }
    }
    int slot = (int) (originals++ % SIZE);
    checksums[slot] = checksum;
    times[slot] = time;
    copiesOf[slot] = 0;
    return false;
  }

  private boolean isCopy(Message message, long age, int earlierCopies) {
    int configured = requireNonNullElse(repeats, 0);
    if (earlierCopies > MOST_COPIES + 2 * configured) {
      return false;
    }
    NetworkMessageHeader header = message.header();
    if (header.group().has(GroupHeader.SEQUENCE_NUMBER)
        || !header.security().nonce().isEmpty()
        || header.type() == NetworkMessageHeader.Type.ANNOUNCEMENT) {
      return age < MEMORY;
    }
    // Without a number of its own, the next cycle's message may well be the same bytes.
    if (interval == 0) {
      return age < Durations.MILLISECOND;
    }
    return age < (earlierCopies < configured ? interval * 9 / 10 : interval / 2);
  }

  void finish(Place place, Findings findings) {
    if (copies > 0 && requireNonNullElse(repeats, 0) == 0) {
      findings.note(
          "Some messages were seen more than once, as behind a mirror port, and were judged once.");
    }
    if (repeats == null || originals < ENOUGH) {
      return;
    }
    int wanted = repeats;
    double each = (double) copies / (double) (originals - 1);
    Supplier<Evidence> evidence =
        () ->
            place.evidence(
                wanted + " repeats of each message",
                String.format(Locale.ROOT, "%.1f on average", each));
    if (each > wanted + 0.5) {
      findings.warn(TIME_REPEAT, () -> evidence.get().advising("A mirror port also makes copies"));
    } else if (each < wanted - 0.5) {
      findings.failIf(each < wanted - 0.85, TIME_REPEAT, evidence);
    } else {
      findings.pass(TIME_REPEAT);
    }
  }
}
