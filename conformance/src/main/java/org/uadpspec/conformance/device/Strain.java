package org.uadpspec.conformance.device;

import static org.uadpspec.conformance.profile.Durations.MILLISECOND;

import java.util.List;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.wire.framing.Datagram;

/** What traffic does to a device that has a {@link LoadFault}. */
final class Strain {
  private static final long LONGEST_BACKLOG = 300 * MILLISECOND;
  private static final long RESTART_TIME = 200 * MILLISECOND;
  private static final long WINDOW = 100 * MILLISECOND;
  private static final int MOST_IN_WINDOW = 1200;
  private static final int MOST_CHUNKS = 500;

  private final Faults faults;
  private final Decoder headers = new Decoder(List.of());
  private long busyUntil = Long.MIN_VALUE;
  private long windowEnd = Long.MIN_VALUE;
  private int inWindow;
  private int unfinished;
  private boolean restarting;

  Strain(Faults faults) {
    this.faults = faults;
  }

  /** Counts a datagram; {@code taken} tells whether it gave any reader a message. */
  void bear(Datagram datagram, boolean taken, long now) {
    if (!taken && faults.has(LoadFault.DWELLS_ON_FOREIGN)) {
      busyUntil = Math.min(Math.max(busyUntil, now) + MILLISECOND, now + LONGEST_BACKLOG);
    }
    if (faults.has(LoadFault.LEAKS_CHUNKS)
        && headers.decode(datagram.payload()).header().has(NetworkMessageHeader.CHUNK)) {
      unfinished = taken ? 0 : unfinished + 1;
      if (unfinished >= MOST_CHUNKS) {
        throw Breakdown.crash(LoadFault.LEAKS_CHUNKS);
      }
    }
    if (datagram.time() >= windowEnd) {
      windowEnd = datagram.time() + WINDOW;
      inWindow = 0;
    }
    if (++inWindow > MOST_IN_WINDOW && faults.has(LoadFault.NEVER_RECOVERS)) {
      throw Breakdown.hang(LoadFault.NEVER_RECOVERS);
    }
    if (inWindow > MOST_IN_WINDOW && faults.has(LoadFault.RESTARTS_UNDER_OVERLOAD)) {
      restarting = true;
      busyUntil = now + RESTART_TIME;
    }
  }

  /** Until then the device does nothing by itself. */
  long busyUntil() {
    return busyUntil;
  }

  boolean isRestarting() {
    return restarting;
  }

  void restarted() {
    restarting = false;
  }
}
