package org.uadpspec.wire.capture;

import java.io.EOFException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The reader of one file format. */
sealed interface Format permits Pcap, Pcapng {
  /**
   * The next packet, or null at a clean end.
   *
   * @throws EOFException if the input is cut off
   * @throws IOException if it is damaged or unreadable
   */
  @Nullable Frame next() throws IOException;

  /** The number of the last whole frame. */
  long lastNumber();

  /** How many packets the file says that the capturing machine lost. */
  long dropped();

  /** The program that wrote the current section, or nothing if the file does not say. */
  default String application() {
    return "";
  }

  /** The length of a packet without its FCS, from a length field that may hold anything. */
  static int withoutFcs(long originalLength, long capturedLength, int fcsLength) {
    long length = Math.max(originalLength, capturedLength) - fcsLength;
    return (int) Math.max(0, Math.min(length, Input.MAX_RECORD));
  }
}
