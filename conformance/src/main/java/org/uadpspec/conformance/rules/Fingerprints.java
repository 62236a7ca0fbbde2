package org.uadpspec.conformance.rules;

import static org.uadpspec.conformance.profile.Durations.MILLISECOND;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.framing.Datagram;

/** The checksums of a stream's latest messages. A faster stream gets room for more of them. */
final class Fingerprints {
  private static final int FEWEST = 4;
  private static final int USUAL = 64;
  static final int MOST = 2048;

  /** It grows while it reaches back less far than this. */
  private static final long REACH = 100 * MILLISECOND;

  /** The room that all streams of a run share. */
  static final class Budget {
    private int left = 200_000;
  }

  /** One message, and the copies of it so far. */
  static final class Print {
    final long checksum;
    final long time;
    int copies;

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
  private final Map<Long, Print> latest = new HashMap<>(2);

  Fingerprints(Budget budget) {
    this.budget = budget;
  }

  /** The latest message with this checksum. */
  @Nullable Print find(long checksum) {
    return latest.get(checksum);
  }

  void add(long checksum, long time) {
    while (isFull(time)) {
      budget.left++;
      Print oldest = order.removeFirst();
      latest.remove(oldest.checksum, oldest);
    }
    Print print = new Print(checksum, time);
    order.addLast(print);
    latest.put(checksum, print);
    budget.left--;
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
