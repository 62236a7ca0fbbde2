package org.uadpspec.conformance.replay.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.uadpspec.conformance.profile.Claim;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Durations;

/**
 * How long a reader keeps a publisher's sequence numbers, in nanoseconds.
 *
 * @param proven for this long it must
 * @param likely for this long it probably does, where the profile does not say
 */
record Memory(long proven, long likely) {
  private static final long USUAL_INTERVAL = 20 * Durations.MILLISECOND;

  /** The interval at which the reader expects messages. */
  static long interval(DataSetReader reader) {
    return requireNonNullElse(reader.group().publishingInterval(), USUAL_INTERVAL);
  }

  static Memory of(DataSetReader reader) {
    if (reader.claims(Claim.REORDERED)) {
      return new Memory(0, 0);
    }
    long timeout = requireNonNullElse(reader.messageReceiveTimeout(), Long.MAX_VALUE / 16);
    Long keepAliveTime = reader.group().keepAliveTime();
    boolean stated = keepAliveTime != null && keepAliveTime > 0;
    // A KeepAliveTime is never shorter than the interval.
    long least = stated ? requireNonNull(keepAliveTime) : interval(reader);
    long proven = Math.min(timeout, 2 * least) * 9 / 10;
    return new Memory(
        proven, stated ? proven : Math.max(proven, Math.min(timeout, Durations.SECOND) * 9 / 10));
  }
}
