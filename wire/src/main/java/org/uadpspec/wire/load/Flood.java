package org.uadpspec.wire.load;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.BulkOutlet;
import org.uadpspec.wire.link.Clock;
import org.uadpspec.wire.link.Scheduling;
import org.uadpspec.wire.link.Station;

/**
 * Sends one load for a given time. A packet leaves when it is due, but only while the last
 * millisecond holds no more than the load's limit, so that a stall is never made up for by a burst.
 */
public final class Flood implements Station {
  /** Packets that fall due within this time go in one call, so that the sender mostly sleeps. */
  private static final long TICK = Load.WINDOW / 2;

  private static final long RETRY = 50_000;
  private static final long LEAST_GRACE = 20_000_000;

  /** Above this rate of frames, speed matters more than that a capture on this side sees them. */
  private static final double FAST = 200_000;

  /**
   * What became of a load.
   *
   * @param time how long it went on, in nanoseconds
   * @param reached the share of the asked rate; 1 if there was no limit and anything was sent
   * @param worstWindow the most gross bytes in any {@link Load#WINDOW}
   * @param lateness the most by which the sender woke late
   * @param refusal why the system refused packets; empty if it took them all
   */
  public record Outcome(
      long frames,
      long grossBytes,
      long time,
      double reached,
      long worstWindow,
      long lateness,
      String refusal) {}

  private record Batch(long time, long bytes) {}

  private final BulkOutlet outlet;
  private final Load load;
  private final long length;
  private final int[] gross;
  private final double[] gaps;
  private final double limit;
  private final boolean unlimited;
  private final Deque<Batch> window = new ArrayDeque<>();

  private long start = NEVER;
  private long next = Long.MIN_VALUE;
  private long last;
  private int index;

  /** When the next packet is due, from the start. */
  private double due;

  private long windowBytes;
  private long worstWindow;
  private long frames;
  private long bytes;
  private long lateness;
  private volatile boolean over;

  /** The time starts with the first {@link #wake}. */
  public Flood(BulkOutlet outlet, Load load, long length) {
    this.outlet = outlet;
    this.load = load;
    this.length = length;
    this.gross = IntStream.range(0, load.packets().size()).map(load::grossBytes).toArray();
    this.gaps = IntStream.range(0, gross.length).mapToDouble(load::gapAfter).toArray();
    this.limit = load.windowLimit();
    this.unlimited = load.pace() instanceof Pace.Unlimited;
    outlet.prepare(load.packets(), load.framesPerSecond() > FAST);
  }

  @Override
  public void receive(Datagram datagram) {}

  @Override
  public long nextWake() {
    return over ? NEVER : next;
  }

  @Override
  public void wake(long now) {
    if (start == NEVER) {
      start = now;
    } else if (!unlimited) {
      lateness = Math.max(lateness, now - next);
    }
    last = now;
    long elapsed = now - start;
    // A sender that is behind gets a little longer, so that the device gets all that was meant.
    long grace = unlimited ? 0 : Math.max(LEAST_GRACE, length / 20);
    if (elapsed >= length + (due < (double) length ? grace : 0)) {
      over = true;
      return;
    }
    while (!window.isEmpty() && window.element().time() + Load.WINDOW <= now) {
      windowBytes -= window.remove().bytes();
    }
    int count = countDue((double) Math.min(elapsed, length - 1));
    int sent = count == 0 ? 0 : outlet.send(index, count);
    account(sent, now);
    next = sent < count && !(unlimited && sent > 0) ? now + RETRY : nextTime(now);
  }

  private int countDue(double until) {
    int count = 0;
    double time = due;
    long held = windowBytes;
    for (int i = index;
        count < BulkOutlet.BATCH && time <= until && (double) held <= limit;
        i = i + 1 == gross.length ? 0 : i + 1) {
      time += gaps[i];
      held += gross[i];
      count++;
    }
    return count;
  }

  private void account(int sent, long now) {
    long batch = 0;
    for (int i = 0; i < sent; i++) {
      batch += gross[index];
      due += gaps[index];
      index = index + 1 == gross.length ? 0 : index + 1;
    }
    if (sent > 0) {
      window.add(new Batch(now, batch));
      windowBytes += batch;
      worstWindow = Math.max(worstWindow, windowBytes);
      frames += sent;
      bytes += batch;
    }
  }

  private long nextTime(long now) {
    if (due >= (double) length) {
      return Math.max(now + 1, start + length);
    }
    long wanted = start + (long) Math.ceil(due);
    long tick = wanted <= now ? now + 1 : wanted + Math.floorMod(start - wanted, TICK);
    return (double) windowBytes > limit
        ? Math.max(tick, window.element().time() + Load.WINDOW)
        : tick;
  }

  /** Sends on the calling thread until the time is up, or until {@link #stop}. */
  public void run(Clock clock) {
    Scheduling.exactTimers();
    // A sender that never sleeps must share its core, or it would starve a device beside it.
    if (load.framesPerSecond() < FAST / 2) {
      Scheduling.realTime();
    }
    while (!over) {
      long now = clock.now();
      if (now >= next) {
        wake(now);
      } else {
        clock.sleepUntil(Math.min(next, now + LEAST_GRACE));
      }
    }
  }

  /** Any thread may ask. */
  public boolean isOver() {
    return over;
  }

  /** Any thread may call it. */
  public void stop() {
    over = true;
  }

  /** To be asked once the sending thread has ended. */
  public Outcome outcome() {
    long time = start == NEVER ? 0 : last - start;
    double reached =
        unlimited || frames == 0
            ? Math.min(1, (double) frames)
            : Math.min(1, Math.min(due, (double) length) / (double) Math.max(1, time));
    return new Outcome(frames, bytes, time, reached, worstWindow, lateness, outlet.refusal());
  }
}
