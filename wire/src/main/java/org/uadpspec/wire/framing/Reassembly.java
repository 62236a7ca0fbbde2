package org.uadpspec.wire.framing;

import java.util.Arrays;
import java.util.BitSet;

/** The fragments of one IP datagram. */
final class Reassembly {
  private static final int UNKNOWN = -1;

  final long firstFrame;
  final long firstTime;

  /** How many fragments of any datagram the capture had shown before this one's first. */
  final long firstSerial;

  private final BitSet covered = new BitSet();
  private byte[] bytes = {};
  private int length = UNKNOWN;

  /** Where the first gap left by the snap length begins. */
  private int cutAt = Integer.MAX_VALUE;

  private int protocol;
  private int longestFrame;

  /** Once it is, only copies of its fragments fit, and it does not matter if they stay few. */
  private boolean delivered;

  Reassembly(long firstFrame, long firstTime, long firstSerial) {
    this.firstFrame = firstFrame;
    this.firstTime = firstTime;
    this.firstSerial = firstSerial;
  }

  /** Whether a fragment agrees with all that is known. If not, its identification was reused. */
  boolean fits(IpPayload fragment, int offset, boolean last) {
    int end = offset + fragment.length;
    if (length == UNKNOWN ? last && end < covered.length() : last ? end != length : end > length) {
      return false;
    }
    int comparable = Math.min(offset + fragment.captured, cutAt);
    int from = delivered ? offset : covered.nextSetBit(offset);
    while (from >= 0 && from < comparable) {
      int to = delivered ? comparable : Math.min(covered.nextClearBit(from), comparable);
      int shift = fragment.at - offset;
      if (!Arrays.equals(bytes, from, to, fragment.bytes, from + shift, to + shift)) {
        return false;
      }
      from = covered.nextSetBit(to);
    }
    return true;
  }

  void add(IpPayload fragment, int offset, boolean last) {
    int end = offset + fragment.length;
    if (bytes.length < end) {
      bytes = Arrays.copyOf(bytes, Math.max(end, Math.min(2 * bytes.length, 0xffff)));
    }
    System.arraycopy(fragment.bytes, fragment.at, bytes, offset, fragment.captured);
    covered.set(offset, end);
    if (fragment.captured < fragment.length) {
      cutAt = Math.min(cutAt, offset + fragment.captured);
    }
    if (offset == 0) {
      protocol = fragment.protocol;
    }
    if (last) {
      length = end;
    }
    longestFrame = Math.max(longestFrame, fragment.frameLength);
  }

  boolean isComplete() {
    return length != UNKNOWN && covered.nextClearBit(0) >= length;
  }

  boolean wasDelivered() {
    return delivered;
  }

  /** Turns {@code payload} from the last fragment into the whole. */
  void showIn(IpPayload payload) {
    payload.point(bytes, 0, length);
    payload.captured = Math.min(length, cutAt);
    payload.protocol = protocol;
    payload.frameLength = longestFrame;
  }

  void markDelivered() {
    delivered = true;
    covered.clear();
  }
}
