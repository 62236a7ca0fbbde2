package org.uadpspec.wire.link;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.framing.Datagram;

/** A link on the machine's own network interfaces. */
final class RealLink implements Link {
  /** A native wait sees neither an interrupt nor a close, so it is cut into slices. */
  private static final long SLICE_NANOS = 20_000_000;

  private final @Nullable Inlet inlet;
  private final @Nullable Outlet outlet;
  private final Object handles = new Object();
  private volatile boolean closing;
  private boolean closed;
  private long dropped;

  RealLink(@Nullable Inlet inlet, @Nullable Outlet outlet) {
    this.inlet = inlet;
    this.outlet = outlet;
  }

  @Override
  public Clock clock() {
    return Clock.system();
  }

  @Override
  public Datagram send(byte[] payload) {
    synchronized (handles) {
      return openOutlet().send(payload);
    }
  }

  @Override
  public Datagram sendWithLengthField(byte[] payload) {
    synchronized (handles) {
      return openOutlet().sendWithLengthField(payload);
    }
  }

  @Override
  public long sendFrame(byte[] frame) {
    synchronized (handles) {
      return openOutlet().sendFrame(frame);
    }
  }

  private Outlet openOutlet() {
    if (outlet == null) {
      throw LinkException.noTarget();
    }
    if (closing) {
      throw LinkException.closed();
    }
    return outlet;
  }

  @Override
  public @Nullable Datagram receive(long deadline) {
    while (!closing) {
      synchronized (handles) {
        // Read first: whatever arrived before a deadline that has passed is then found below.
        long now = clock().now();
        Datagram datagram = poll();
        if (datagram != null
            || closing
            || now >= deadline
            || Thread.currentThread().isInterrupted()) {
          return datagram;
        }
        await(Math.min(deadline - now - SystemClock.SPIN_NANOS, SLICE_NANOS));
      }
    }
    return null;
  }

  private @Nullable Datagram poll() {
    if (inlet == null || closed) {
      return null;
    }
    Datagram datagram = inlet.poll();
    while (datagram != null && outlet != null && outlet.isEcho(datagram)) {
      datagram = inlet.poll();
    }
    return datagram;
  }

  private void await(long nanos) {
    if (nanos <= 0) {
      Thread.onSpinWait();
    } else if (inlet == null) {
      LockSupport.parkNanos(nanos);
    } else {
      inlet.await(nanos);
    }
  }

  @Override
  public long dropped() {
    synchronized (handles) {
      if (inlet != null && !closed) {
        dropped = inlet.dropped();
      }
      return dropped;
    }
  }

  @Override
  public long refused() {
    synchronized (handles) {
      return outlet == null ? 0 : outlet.refused();
    }
  }

  @Override
  public TimestampSource timestampSource() {
    return inlet == null ? TimestampSource.APPLICATION : inlet.timestampSource();
  }

  @Override
  public void close() {
    closing = true;
    synchronized (handles) {
      if (closed) {
        return;
      }
      dropped = dropped();
      closed = true;
      if (inlet != null) {
        inlet.close();
      }
      if (outlet != null) {
        outlet.close();
      }
    }
  }
}
