package org.uadpspec.junit;

import java.util.function.Consumer;

/**
 * A stack that runs in the test's own thread, on a simulated link and a virtual clock.
 *
 * <p>It opens no socket, starts no thread and reads no clock. All times are nanoseconds since
 * 1970-01-01T00:00Z on the virtual clock, which stands still during a call. An exception from
 * either method is a crash: the tester reports it, and starts another instance.
 */
public interface InJvmDevice {
  /** What {@link #poll} returns when nothing is due until a datagram arrives. */
  long NEVER = Long.MAX_VALUE;

  /** Takes the payload of one datagram. The array is the device's to keep. */
  void receive(byte[] datagram, long now);

  /**
   * Does whatever is due. It is called at the start, after each {@link #receive}, and at the time
   * that it returned last.
   *
   * @return when something is next due, which must be later than {@code now}; or {@link #NEVER}
   */
  long poll(long now);

  /** Makes a device as it is after power-on; called again for each restart. */
  @FunctionalInterface
  interface Factory {
    /** The device hands each datagram that it sends to {@code out}, which copies it. */
    InJvmDevice start(Consumer<byte[]> out);
  }
}
