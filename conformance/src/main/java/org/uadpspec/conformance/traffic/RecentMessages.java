package org.uadpspec.conformance.traffic;

import static java.util.Objects.requireNonNullElse;

import java.util.SplittableRandom;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;

/**
 * Recognises copies of a group's recent messages, from a mirror port or from MessageRepeatCount, so
 * that each message is judged once.
 */
public final class RecentMessages {
  /** How a message relates to the recent ones. */
  public enum Likeness {
    NEW,
    COPY,
    /** The same bytes, but late enough to be another cycle's message. */
    ALIKE
  }

  /**
   * What a stream has brought.
   *
   * @param mostCopies of any one message
   * @param anyAlike whether some message was {@link Likeness#ALIKE}
   */
  public record Count(long originals, long copies, int mostCopies, boolean anyAlike) {}

  /** The note on copies that no configuration asks for. */
  public static final String MIRRORED =
      "Some messages were seen more than once, as behind a mirror port, and were judged once.";

  /** A copy comes no later than this after its original. */
  public static final long MEMORY = 3 * Durations.SECOND;

  /** More identical messages than this are a number that stands still, unless configured. */
  private static final int MOST_COPIES = 8;

  /** The payloads of the smallest and the largest Ethernet frame that may be padded. */
  private static final int SHORTEST_PADDED = 38;

  private static final int LONGEST_PADDED = 54;

  private static final int[] WEIGHTS = new SplittableRandom(1).ints(64).toArray();

  private final Fingerprints prints;
  private final CRC32C crc = new CRC32C();
  private final @Nullable Integer repeats;
  private final long interval;
  private long originals;
  private long copies;
  private int mostCopies;
  private long copyDelay = -1;
  private boolean anyAlike;

  public RecentMessages(@Nullable WriterGroup group, Fingerprints.Budget budget) {
    prints = new Fingerprints(budget);
    repeats = group == null ? null : group.messageRepeatCount();
    interval = group == null ? 0 : requireNonNullElse(group.publishingInterval(), 0L);
  }

  public Likeness compare(Message message) {
    long checksum = checksum(message);
    long time = message.datagram().time();
    Fingerprints.Print earlier = prints.find(checksum);
    if (earlier != null && isCopy(message.header(), earlier.age(time), earlier.copies)) {
      copies++;
      mostCopies = Math.max(mostCopies, ++earlier.copies);
      copyDelay = Math.max(copyDelay, earlier.age(time));
      return Likeness.COPY;
    }
    boolean alike = earlier != null && earlier.age(time) < MEMORY && !isUnique(message.header());
    prints.add(checksum, time);
    originals++;
    anyAlike |= alike;
    return alike ? Likeness.ALIKE : Likeness.NEW;
  }

  /** The longest that a copy has trailed its original; -1 if there was none. */
  public long copyDelay() {
    return copyDelay;
  }

  private long checksum(Message message) {
    Datagram datagram = message.datagram();
    byte[] bytes = datagram.payload();
    int end = bytes.length;
    if (end <= LONGEST_PADDED
        && message.header().group().has(GroupHeader.SEQUENCE_NUMBER)
        && datagram.destination() instanceof Address.Mac) {
      // A copy may have been padded anew, as when it gained or lost a tag.
      end = Math.min(end, SHORTEST_PADDED);
      while (end > 0 && bytes[end - 1] == 0) {
        end--;
      }
    }
    crc.reset();
    crc.update(bytes, 0, end);
    // Of a fast stream so many are kept that 32 bits would collide now and then.
    return crc.getValue() << 32 | Integer.toUnsignedLong(hash(bytes, end));
  }

  private static int hash(byte[] bytes, int end) {
    int hash = 0;
    int length = Math.min(end, 64);
    for (int i = 0; i < length; i++) {
      // Not by Horner's rule, each step of which would wait for the last.
      hash += bytes[i] * WEIGHTS[i];
    }
    return hash;
  }

  private boolean isCopy(NetworkMessageHeader header, long age, int earlierCopies) {
    int configured = requireNonNullElse(repeats, 0);
    if (earlierCopies > MOST_COPIES + 2 * configured) {
      return false;
    }
    if (isUnique(header)) {
      return age < MEMORY;
    }
    if (interval == 0) {
      return age < Durations.MILLISECOND;
    }
    return age < (earlierCopies < configured ? interval * 9 / 10 : interval / 2);
  }

  /** Whether a number sets each message apart from the next cycle's. */
  private static boolean isUnique(NetworkMessageHeader header) {
    return header.group().has(GroupHeader.SEQUENCE_NUMBER)
        || !header.security().nonce().isEmpty()
        || header.type() == NetworkMessageHeader.Type.ANNOUNCEMENT;
  }

  public Count count() {
    return new Count(originals, copies, mostCopies, anyAlike);
  }

  /** Gives its room back to the budget. */
  public void release() {
    prints.release();
  }
}
