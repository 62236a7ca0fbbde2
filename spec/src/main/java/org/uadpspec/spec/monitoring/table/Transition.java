package org.uadpspec.spec.monitoring.table;

import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.State;

/** A row of the writer's or the reader's table. */
public record Transition<S extends State>(
    String id, S from, Event event, Conditions guard, S to, Basis basis) implements Row {

  /** Whether it is the option of doing nothing. */
  public boolean stays() {
    return from.equals(to);
  }

  /** The event and the guard, in words. */
  public String trigger() {
    return event.displayName() + (guard.equals(Conditions.NONE) ? "" : " [" + guard + "]");
  }

  @Override
  public String toString() {
    return id + " " + from.displayName() + " -> " + to.displayName() + " on " + trigger();
  }
}
