package org.uadpspec.conformance.replay.rewrite;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.message.PublisherId;

/**
 * Shifts each sequence of numbers by an offset of its own. The capture's gaps, repeats and swaps
 * thus survive, and only at a splice does the offset change, so that the sequence goes on.
 */
final class Sequences {
  private static final int MOST = 100_000;

  /** A sequence counts once more for each so many bytes of its PublisherId. */
  private static final int ID_BYTES = 256;

  /** What is being counted. */
  enum Counted {
    NETWORK_MESSAGES(16),
    DATA_SET_MESSAGES(16),
    ANNOUNCEMENTS(16),
    NONCES(32);

    private final long mask;

    Counted(int bits) {
      mask = (1L << bits) - 1;
    }
  }

  /** {@code id} is that of the group or the writer. */
  record Key(Counted counted, @Nullable PublisherId publisherId, long id) {}

  private static final class Sequence {
    long offset;
    long next;
    long splice;
    boolean borrowed;
  }

  private final Map<Key, Sequence> sequences = new HashMap<>();
  private final @Nullable Integer firstNumber;
  private long splices;
  private int held;
  private long unshifted;

  Sequences(@Nullable Integer firstNumber) {
    this.firstNumber = firstNumber;
  }

  /** Makes the next number of every sequence follow the newest that was sent. */
  void splice() {
    splices++;
  }

  /**
   * The number to send in place of {@code captured}.
   *
   * @param usedUp false for a keep-alive, which bears the number of the next message
   * @param extra whether the message is sent out of turn, and so spliced in on both sides
   */
  long map(Key key, long captured, boolean usedUp, boolean extra) {
    long mask = key.counted().mask;
    Sequence sequence = sequences.get(key);
    if (sequence == null) {
      if (held >= MOST) {
        unshifted++;
        return captured;
      }
      PublisherId id = key.publisherId();
      held += 1 + (id == null ? 0 : Encoder.size(id.asValue()) / ID_BYTES);
      sequence = new Sequence();
      sequence.next = firstNumber == null ? captured : firstNumber;
      sequence.borrowed = true;
      sequences.put(key, sequence);
    }
    if (extra || sequence.borrowed || sequence.splice != splices) {
      sequence.offset = sequence.next - captured;
    }
    sequence.splice = splices;
    sequence.borrowed = extra;
    long number = (captured + sequence.offset) & mask;
    if (((number - sequence.next) & mask) <= mask / 4) {
      sequence.next = (number + (usedUp ? 1 : 0)) & mask;
    }
    return number;
  }

  /** How many numbers stayed as captured, because there was no room for their sequence. */
  long unshifted() {
    return unshifted;
  }
}
