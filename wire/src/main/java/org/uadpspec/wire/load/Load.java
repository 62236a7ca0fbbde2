package org.uadpspec.wire.load;

import java.util.List;
import java.util.stream.IntStream;
import org.uadpspec.wire.framing.Headers;

/**
 * A ring of packets and their pace.
 *
 * @param headers the bytes that the system puts before each to make an Ethernet frame of it
 */
public record Load(List<byte[]> packets, int headers, Pace pace) {
  /** The time within which a limit holds. */
  public static final long WINDOW = 1_000_000;

  /** Preamble, frame check and gap. */
  private static final int WIRE_OVERHEAD = 24;

  /** What a packet costs on the wire. */
  public int grossBytes(int index) {
    return Math.max(Headers.MIN_FRAME_LENGTH, headers + packets.get(index).length) + WIRE_OVERHEAD;
  }

  /** The nanoseconds from this packet to the next. */
  public double gapAfter(int index) {
    if (pace instanceof Pace.Spaced spaced) {
      return (double) (spaced.gap() + (index == packets.size() - 1 ? spaced.pause() : 0));
    }
    return pace instanceof Pace.Even even ? grossBytes(index) * 8e9 / even.bitsPerSecond() : 0;
  }

  /** How long one round of the ring takes. */
  public double round() {
    return IntStream.range(0, packets.size()).mapToDouble(this::gapAfter).sum();
  }

  /** The mean rate of frames; infinite without a limit. */
  public double framesPerSecond() {
    return packets.size() * 1e9 / round();
  }

  /** The mean gross rate; infinite without a limit. */
  public double bitsPerSecond() {
    return IntStream.range(0, packets.size()).mapToLong(this::grossBytes).sum() * 8e9 / round();
  }

  /** The gross bytes that a {@link #WINDOW} may hold before its last packet. */
  double windowLimit() {
    if (pace instanceof Pace.Spaced spaced) {
      return grossBytes(0) * (double) WINDOW / (double) spaced.gap();
    }
    return bitsPerSecond() / 8e9 * WINDOW;
  }
}
