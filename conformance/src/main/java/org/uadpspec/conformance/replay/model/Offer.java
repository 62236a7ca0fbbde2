package org.uadpspec.conformance.replay.model;

import java.util.Map;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * What one sent message holds for one reader, and what the reader may do with it as far as the
 * message alone tells.
 *
 * @param addressed whether it may pass the reader's filters, and so move its sequence numbers
 * @param values of the fields that a witness shows, as it would show them
 */
record Offer(
    Origin origin,
    Standing standing,
    boolean addressed,
    Numbers numbers,
    Map<Integer, String> values) {

  /**
   * When it was sent.
   *
   * @param frame in the evidence
   * @param capturedFrame in the capture that is replayed
   */
  record Origin(long time, long frame, long capturedFrame) {
    @Override
    public String toString() {
      return "frame " + frame + " (" + capturedFrame + " of the capture)";
    }
  }

  /** What the standard and the profile say of it. */
  sealed interface Standing {}

  /** Just what the reader claims to take; {@code requirement} is what taking it shows. */
  record Claimed(Requirement requirement) implements Standing {}

  /** Readable, and either may become of it. */
  record Open() implements Standing {}

  /** Not to be delivered, because it {@code has} something. */
  record Barred(Requirement requirement, String has) implements Standing {}

  /** Beyond reading, so that it could give the reader any value and any number. */
  record Unreadable() implements Standing {}

  /** The writer whose messages share one sequence, and the key that counts their nonces. */
  record Sender(String publisher, int writerGroupId, int dataSetWriterId, long tokenId) {}

  /** Its sequence numbers; {@link #NONE} for one that it lacks. */
  record Numbers(Sender sender, long dataSet, long group, long nonce) {
    static final long NONE = -1;
  }
}
