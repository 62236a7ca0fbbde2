package org.uadpspec.conformance.traffic;

import static org.uadpspec.conformance.profile.Durations.MILLISECOND;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.framing.Datagram;

/** The checksums of a stream's latest messages. A faster stream gets room for more of them. */
public final class Fingerprints {
  private static final int FEWEST = 4;
  private static final int USUAL = 64;
  public static final int MOST = 2048;

  /** It grows while it reaches back less far than this. */
  private static final long REACH = 100 * MILLISECOND;

  /** The room that all streams of a run share. */
  public static final class Budget {
    private int left = 200_000;
  }

  /** One message, and the copies of it so far. */
  static final class Print {
    final long checksum;
    final long time;
    int copies;

    /** The next older one in its bucket. */
    private @Nullable Print older;

    Print(long checksum, long time) {
      this.checksum = checksum;
      this.time = time;
    }

    /** How long before {@code now} it came; 0 if that is unknown. */
    long age(long now) {
      return time == Datagram.NO_TIME || now == Datagram.NO_TIME ? 0 : Math.abs(now - time);
    }
  }

  private final Budget budget;
  private final ArrayDeque<Print> order = new ArrayDeque<>(2);

  /** Not a HashMap, whose boxed keys and entries took a tenth of the time of a whole check. */
  private @Nullable Print[] buckets = new Print[FEWEST];

  Fingerprints(Budget budget) {
    this.budget = budget;
  }

  /** The latest message with this checksum. */
  @Nullable Print find(long checksum) {
    Print print = buckets[bucket(checksum)];
    while (print != null && print.checksum != checksum) {
      print = print.older;
    }
    return print;
  }

  void add(long checksum, long time) {
    while (isFull(time)) {
      budget.left++;
      unlink(order.removeFirst());
    }
    if (2 * order.size() > buckets.length) {
      buckets = new Print[2 * buckets.length];
      order.forEach(this::link);
    }
    Print print = new Print(checksum, time);
    order.addLast(print);
    link(print);
    budget.left--;
  }

  private int bucket(long checksum) {
    return Long.hashCode(checksum) & (buckets.length - 1);
  }

  private void link(Print newest) {
    int bucket = bucket(newest.checksum);
    newest.older = buckets[bucket];
    buckets[bucket] = newest;
  }

  /** The oldest of all is the last in its bucket. */
  private void unlink(Print oldest) {
    int bucket = bucket(oldest.checksum);
    if (oldest.equals(buckets[bucket])) {
      buckets[bucket] = null;
    }
    for (Print print = buckets[bucket]; print != null; print = print.older) {
      if (oldest.equals(print.older)) {
        print.older = null;
      }
    }
  }

  private boolean isFull(long time) {
    int size = order.size();
    return size >= (budget.left > 0 ? MOST : FEWEST)
        || (size >= USUAL && order.getFirst().age(time) > REACH);
  }

  void release() {
    budget.left += order.size();
  }
}
