package org.uadpspec.conformance.survey;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that one header field took; a few are kept, with the frame that first had each. */
public final class Sightings<T> {
  private static final int KEPT = 8;

  private final Map<T, Long> firstFrames = new LinkedHashMap<>(2);

  private boolean more;

  void add(T value, long frame) {
    if (firstFrames.size() < KEPT) {
      firstFrames.putIfAbsent(value, frame);
    } else if (!more) {
      more = !firstFrames.containsKey(value);
    }
  }

  /** The value, if there was just one. */
  public @Nullable T only() {
    return firstFrames.size() == 1 ? values().get(0) : null;
  }

  /** In the order in which they came. */
  public List<T> values() {
    return List.copyOf(firstFrames.keySet());
  }

  public long firstFrame(T value) {
    return requireNonNull(firstFrames.get(value));
  }

  /** Whether it took more values than were kept. */
  public boolean hasMore() {
    return more;
  }
}
