package org.uadpspec.spec.monitoring.oracle;

import java.util.Set;
import org.uadpspec.spec.monitoring.Event;

/**
 * What the oracle may take for granted about a device.
 *
 * @param fromInit whether it is followed from its start; otherwise it may be in any state at first
 * @param unprompted the commands that may happen at any time without the oracle being told
 * @param lag how many cycles old a state may be when it is published
 */
public record Assumptions(boolean fromInit, Set<Event> unprompted, int lag) {
  /** A device just started, which becomes Operational by itself and then waits for methods. */
  public static final Assumptions COMMANDED = new Assumptions(true, Set.of(Event.OPERATIONAL), 1);

  /** A device just started, which also makes Start-Creating and Start-Waiting by itself. */
  public static final Assumptions SELF_STARTING =
      new Assumptions(true, Set.of(Event.OPERATIONAL, Event.START), 1);

  public Assumptions {
    unprompted = Set.copyOf(unprompted);
    if (!unprompted.stream().allMatch(Event::isCommand)) {
      throw new IllegalArgumentException("not all are commands: " + unprompted);
    }
    if (lag < 1 || lag > Tracker.MOST_LAG) {
      throw new IllegalArgumentException(
          "lag must be 1 to " + Tracker.MOST_LAG + " cycles, not " + lag);
    }
  }

  /** The same, for a device that was running before anyone looked. */
  public Assumptions alreadyRunning() {
    return new Assumptions(false, unprompted, lag);
  }
}
