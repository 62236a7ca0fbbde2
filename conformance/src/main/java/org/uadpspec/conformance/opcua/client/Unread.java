package org.uadpspec.conformance.opcua.client;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The latest answers that nobody has taken yet. A dropped one shows as a gap in their times. */
final class Unread {
  private static final int MOST_READINGS = 1024;
  private static final long MOST_CHARACTERS = 4L << 20;

  private final Deque<Reading> readings = new ArrayDeque<>();
  private long characters;

  synchronized void add(Reading reading) {
    while (!readings.isEmpty()
        && (readings.size() == MOST_READINGS || characters + size(reading) > MOST_CHARACTERS)) {
      characters -= size(readings.remove());
    }
    readings.add(reading);
    characters += size(reading);
  }

  synchronized @Nullable Reading poll() {
    Reading oldest = readings.poll();
    characters -= oldest == null ? 0 : size(oldest);
    return oldest;
  }

  synchronized void clear() {
    readings.clear();
    characters = 0;
  }

  private static long size(Reading reading) {
    return reading.targets().stream().mapToLong(target -> target.value().length()).sum();
  }
}
