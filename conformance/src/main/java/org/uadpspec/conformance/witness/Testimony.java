package org.uadpspec.conformance.witness;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.configuration.PubSubState;

/** What the witnesses of one reader have shown, and what they are able to show. */
public final class Testimony {
  private static final int KEPT = 4096;
  private static final int LONGEST_VALUE = 256;

  /**
   * A value that a field was seen to have.
   *
   * @param frame 0 if it was not seen on the wire
   * @param good false if it came with a status that is not Good, or in an invalid message
   */
  public record Sighting(
      long time, long frame, int field, String value, boolean good, long latest) {
    /** A value that the device offered by itself. */
    public Sighting(long time, long frame, int field, String value, boolean good) {
      this(time, frame, field, value, good, time);
    }

    /** Whether it was asked for, and so stems from any moment up to {@link #latest}. */
    public boolean isPolled() {
      return latest > time;
    }
  }

  /** A state that the reader was seen in. */
  public record StateChange(long time, PubSubState state) {}

  private final Set<Integer> fields = new LinkedHashSet<>();
  private final Deque<Sighting> sightings = new ArrayDeque<>();
  private final Deque<StateChange> states = new ArrayDeque<>();
  private Consumer<Sighting> listener = sighting -> {};
  private boolean showsState;
  private long samplingInterval;
  private boolean steady;
  private long lastLook = Long.MIN_VALUE;

  /** One spelling for a value, whichever type or program wrote it; a long one is digested. */
  public static String canonical(String text) {
    if (text.length() > LONGEST_VALUE) {
      return "%s... (%d characters, hash %08x)"
          .formatted(text.substring(0, LONGEST_VALUE / 2), text.length(), text.hashCode());
    }
    if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return text.length() == 4 ? "1" : "0";
    }
    int point = text.indexOf('.');
    return point > 0 && text.substring(point + 1).chars().allMatch(c -> c == '0')
        ? text.substring(0, point)
        : text;
  }

  void offerField(int field) {
    fields.add(field);
  }

  void offerState() {
    showsState = true;
  }

  /** A witness shows only the latest value, this often; {@code always} also if it is unchanged. */
  void offerSamples(long interval, boolean always) {
    samplingInterval = Math.max(samplingInterval, interval);
    steady |= always;
  }

  /** Has each value told as it is seen. */
  public void listen(Consumer<Sighting> changed) {
    listener = changed;
  }

  void saw(Sighting sighting) {
    listener.accept(sighting);
    lastLook = Math.max(lastLook, sighting.time());
    // Two witnesses of one reader do not report in step.
    Deque<Sighting> later = new ArrayDeque<>(0);
    while (!sightings.isEmpty() && sightings.getLast().time() > sighting.time()) {
      later.addFirst(sightings.removeLast());
    }
    sightings.addLast(sighting);
    sightings.addAll(later);
    if (sightings.size() > KEPT) {
      sightings.removeFirst();
    }
  }

  void saw(StateChange change) {
    if (change.state() != state()) {
      states.addLast(change);
    }
    if (states.size() > KEPT) {
      states.removeFirst();
    }
  }

  /** The reader's fields whose values are shown. */
  public List<Integer> fields() {
    return List.copyOf(fields);
  }

  public boolean showsState() {
    return showsState;
  }

  public long samplingInterval() {
    return samplingInterval;
  }

  /** Whether a witness shows its value in every cycle, so that silence means a stalled device. */
  public boolean isSteady() {
    return steady;
  }

  /** Whether a value, any value, has been shown at or after this time. */
  public boolean hasLookedSince(long time) {
    return lastLook >= time;
  }

  /** The first time since {@code time} that a field had this value. */
  public @Nullable Sighting firstShowing(int field, String value, long time) {
    return first(time, sighting -> sighting.field() == field && sighting.value().equals(value));
  }

  /** The first sighting since {@code time} that satisfies the test. */
  public @Nullable Sighting first(long time, Predicate<Sighting> test) {
    Sighting found = null;
    for (Iterator<Sighting> back = sightings.descendingIterator(); back.hasNext(); ) {
      Sighting sighting = back.next();
      if (sighting.time() < time) {
        break;
      }
      found = test.test(sighting) ? sighting : found;
    }
    return found;
  }

  public @Nullable Sighting latest(int field) {
    for (Iterator<Sighting> back = sightings.descendingIterator(); back.hasNext(); ) {
      Sighting sighting = back.next();
      if (sighting.field() == field) {
        return sighting;
      }
    }
    return null;
  }

  /** The reader's latest state; null if none has been shown. */
  public @Nullable PubSubState state() {
    return states.isEmpty() ? null : states.getLast().state();
  }

  /** The first change into this state since {@code time}. */
  public @Nullable StateChange entered(PubSubState state, long time) {
    return states.stream()
        .filter(change -> change.time() >= time && change.state() == state)
        .findFirst()
        .orElse(null);
  }

  /** Forgets what was shown, as the device has restarted. */
  public void forget() {
    sightings.clear();
    states.clear();
  }
}
