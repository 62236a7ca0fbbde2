package org.uadpspec.spec.monitoring.oracle;

import java.util.List;
import org.uadpspec.spec.monitoring.table.Conditions;

/**
 * What one cycle of a part brought. The three sets of messages have a bit for each value of the
 * valid bit, since nothing else about a message moves a reader.
 *
 * @param facts every mix of conditions that may have held in it, messages and losses aside
 */
record Cycle(int certain, int thisOrNext, int maybeLost, List<Conditions> facts, End end) {
  static final int INVALID = 1;
  static final int VALID = 2;

  /** Whether the cycle is over. */
  enum End {
    NOT_YET,
    PERHAPS,
    SURELY
  }

  static Cycle open(List<Conditions> facts) {
    return new Cycle(0, 0, 0, facts, End.NOT_YET);
  }

  int messages() {
    return certain | thisOrNext | maybeLost;
  }

  Cycle with(boolean valid, Arrival arrival) {
    int message = valid ? VALID : INVALID;
    return switch (arrival) {
      case CERTAIN -> new Cycle(certain | message, thisOrNext, maybeLost, facts, end);
      case THIS_CYCLE_OR_NEXT -> new Cycle(certain, thisOrNext | message, maybeLost, facts, end);
      case MAYBE_LOST -> new Cycle(certain, thisOrNext, maybeLost | message, facts, end);
    };
  }

  Cycle with(List<Conditions> newFacts) {
    return new Cycle(certain, thisOrNext, maybeLost, newFacts, end);
  }

  Cycle with(End newEnd) {
    return new Cycle(certain, thisOrNext, maybeLost, facts, newEnd);
  }
}
