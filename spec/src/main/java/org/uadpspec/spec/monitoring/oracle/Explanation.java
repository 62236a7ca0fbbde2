package org.uadpspec.spec.monitoring.oracle;

import org.uadpspec.spec.monitoring.State;

/**
 * One way in which a part may have dealt with its inputs so far.
 *
 * @param lost its count of lost cycles, or {@link #ANY_COUNT}
 * @param heard the messages that it has noticed in its present cycle, as {@link Cycle} writes them
 * @param moved whether it has taken a transition in that cycle
 * @param cycle which of the unsettled cycles it is in
 * @param commands how many of the unsettled commands it has carried out
 */
record Explanation<S extends State>(
    S state, int lost, int heard, boolean moved, int cycle, int commands) {

  /** Stands for every count at once, where there are too many to list. */
  static final int ANY_COUNT = -1;

  // Written out, since the search spends most of its time here and the generated ones are slow.
  @Override
  public int hashCode() {
    return state.code()
        + 9 * (heard + 4 * ((moved ? 1 : 0) + 2 * (cycle + 5 * (commands + 3 * lost))));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Explanation<?> that
        && state.equals(that.state)
        && lost == that.lost
        && heard == that.heard
        && moved == that.moved
        && cycle == that.cycle
        && commands == that.commands;
  }

  Explanation<S> hearing(int messages) {
    return new Explanation<>(state, lost, heard | messages, moved, cycle, commands);
  }

  Explanation<S> withLost(int count) {
    return new Explanation<>(state, count, heard, moved, cycle, commands);
  }

  Explanation<S> movedTo(S to) {
    return new Explanation<>(to, lost, heard, true, cycle, commands);
  }

  Explanation<S> advanced(int cycles, int moreCommands) {
    return new Explanation<>(state, lost, heard, moved, cycle + cycles, commands + moreCommands);
  }

  /** At the start of the next cycle, with the messages that came too late for this one. */
  Explanation<S> nextCycle(int late) {
    return new Explanation<>(state, lost, late, false, cycle + 1, commands);
  }
}
