package org.uadpspec.wire.link;

import org.uadpspec.wire.framing.Datagram;

/** Runs a station over a link, on the calling thread. */
public final class StationRunner {
  /** How soon a stop is noticed. */
  private static final long SLICE_NANOS = 20_000_000;

  /** Where arrival times are unknown, this is what keeps a flood from starving the station. */
  private static final int MAX_BACKLOG = 1024;

  private final Link link;
  private final Station station;
  private volatile boolean stopped;

  public StationRunner(Link link, Station station) {
    this.link = link;
    this.station = station;
  }

  /** Runs until {@link #stop} or an interrupt. The caller closes the link afterwards. */
  public void run() {
    runUntil(Station.NEVER);
  }

  /** Runs until {@code deadline}, {@link #stop} or an interrupt. */
  public void runUntil(long deadline) {
    while (!stopped && !Thread.currentThread().isInterrupted()) {
      long now = link.clock().now();
      if (now >= deadline) {
        return;
      }
      long due = station.nextWake();
      if (now >= due) {
        deliverBacklog(now);
        now = link.clock().now();
        if (now >= station.nextWake()) {
          station.wake(now);
        }
        continue;
      }
      long until = Math.min(Math.min(due, deadline), now + SLICE_NANOS);
      Datagram datagram = link.receive(until);
      if (datagram != null) {
        station.receive(datagram);
      } else {
        // A closed link returns at once.
        link.clock().sleepUntil(until);
      }
    }
  }

  /** A station that woke late must see what came meanwhile, or it would time out its peers. */
  private void deliverBacklog(long now) {
    boolean stamped = link.timestampSource() != TimestampSource.APPLICATION;
    for (int count = 0; stamped || count < MAX_BACKLOG; count++) {
      Datagram datagram = link.receive(now);
      if (datagram == null) {
        return;
      }
      station.receive(datagram);
      if (stamped && datagram.time() >= now) {
        return;
      }
    }
  }

  /** Ends the run for good. Any thread may call it. */
  public void stop() {
    stopped = true;
  }
}
