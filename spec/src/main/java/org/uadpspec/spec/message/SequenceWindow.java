package org.uadpspec.spec.message;

/** Where a received sequence number stands against the last one processed (Part 14, 7.2.3). */
public enum SequenceWindow {
  NEWER,
  OLDER_OR_SAME,
  INVALID;

  /** For the numbers of NetworkMessages, DataSetMessages and announcements. */
  public static SequenceWindow of16(int last, int received) {
    return of(16, last, received);
  }

  /** For the number in a MessageNonce. */
  public static SequenceWindow of32(long last, long received) {
    return of(32, last, received);
  }

  private static SequenceWindow of(int bits, long last, long received) {
    long distance = (received - 1 - last) & ((1L << bits) - 1);
    long quarter = 1L << (bits - 2);
    if (distance < quarter) {
      return NEWER;
    }
    return distance > 3 * quarter ? OLDER_OR_SAME : INVALID;
  }
}
