package org.uadpspec.spec.monitoring.oracle;

import java.util.List;
import org.uadpspec.spec.monitoring.State;

/** A set of the states of one machine, a bit for each code. */
record StateSet(int bits) {
  static final StateSet EMPTY = new StateSet(0);

  static StateSet of(State... states) {
    return of(List.of(states));
  }

  static StateSet of(List<? extends State> states) {
    int bits = 0;
    for (State state : states) {
      bits |= 1 << state.code();
    }
    return new StateSet(bits);
  }

  StateSet or(StateSet other) {
    return new StateSet(bits | other.bits);
  }

  StateSet and(StateSet other) {
    return new StateSet(bits & other.bits);
  }

  boolean has(State state) {
    return (bits >> state.code() & 1) != 0;
  }

  boolean meets(StateSet other) {
    return (bits & other.bits) != 0;
  }

  boolean isEmpty() {
    return bits == 0;
  }

  <S extends State> List<S> among(List<S> states) {
    return states.stream().filter(this::has).toList();
  }
}
