package org.uadpspec.wire.capture;

import org.jspecify.annotations.Nullable;

/**
 * One captured packet, without any FCS that the capture declares.
 *
 * @param number from 1, as Wireshark counts
 * @param time nanoseconds since the Unix epoch, or {@link #NO_TIME}
 * @param linkType the LINKTYPE_ number that says how {@code data} starts
 * @param data the captured bytes; nobody may change them
 * @param originalLength the length before any snap length cut it, never less than that of data
 * @param comment several are joined by line feeds
 */
@SuppressWarnings("ArrayRecordComponent") // Millions a second pass, too many to copy or wrap.
public record Frame(
    long number,
    long time,
    int linkType,
    byte[] data,
    int originalLength,
    Direction direction,
    @Nullable String comment) {

  /** The time of a packet whose capture records none. */
  public static final long NO_TIME = Long.MIN_VALUE;

  /** The link type of Ethernet. */
  public static final int ETHERNET = 1;

  /** As the capturing machine saw it, in the order of pcapng's flag values. */
  public enum Direction {
    UNKNOWN,
    INBOUND,
    OUTBOUND
  }

  public Frame {
    originalLength = Math.max(originalLength, data.length);
  }

  /** A whole frame with no direction or comment. */
  public static Frame of(long number, long time, int linkType, byte[] data) {
    return new Frame(number, time, linkType, data, data.length, Direction.UNKNOWN, null);
  }
}
