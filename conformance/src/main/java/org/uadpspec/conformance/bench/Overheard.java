package org.uadpspec.conformance.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.uadpspec.conformance.traffic.Message;

/** The messages of the device that a case has asked to keep, as far as there is room. */
public final class Overheard {
  /** A message takes many times its size once it is decoded. */
  private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 64;

  /** Counted for each message, as even an empty one takes room. */
  private static final int OVERHEAD = 32;

  private final Predicate<Message> wanted;
  private final List<Message> messages = new ArrayList<>();
  private long bytes;

  Overheard(Predicate<Message> wanted) {
    this.wanted = wanted;
  }

  void offer(Message message) {
    if (bytes <= MOST_BYTES && wanted.test(message)) {
      bytes += message.datagram().payload().length + OVERHEAD;
      messages.add(message);
    }
  }

  /** Those so far. If there were too many to keep, the attempt ends, as it would prove nothing. */
  public List<Message> messages() {
    if (bytes > MOST_BYTES) {
      throw new CaseEnded.Disturbed(
          "the device sent more than the %d bytes that the tester keeps in a case, a 64th of its heap"
              .formatted(MOST_BYTES));
    }
    return messages;
  }
}
