package org.uadpspec.spec.monitoring.oracle;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.State;
import org.uadpspec.spec.monitoring.table.Condition;
import org.uadpspec.spec.monitoring.table.Conditions;
import org.uadpspec.spec.monitoring.table.Transition;

/**
 * The table of one part, indexed for searching. A set of rows has a bit for each position in it.
 */
final class Rules<S extends State> {
  private final List<Transition<S>> table;
  private final OptionalInt toleratedLosses;
  private final Set<Event> unprompted;
  private final Map<S, Long> byState = new HashMap<>();
  private final Map<Event, Long> byEvent = new EnumMap<>(Event.class);
  private final long[] sameBasis;
  private long open;
  private long stays;
  private int guarded;

  Rules(List<Transition<S>> table, OptionalInt toleratedLosses, Set<Event> unprompted) {
    this.table = table;
    this.toleratedLosses = toleratedLosses;
    this.unprompted = unprompted;
    this.sameBasis = new long[table.size()];
    for (int position = 0; position < table.size(); position++) {
      Transition<S> row = table.get(position);
      long bit = 1L << position;
      byState.merge(row.from(), bit, Long::sum);
      byEvent.merge(row.event(), bit, Long::sum);
      open |= row.basis().isOpen() ? bit : 0;
      stays |= row.stays() ? bit : 0;
      guarded |= row.guard().bits();
      for (int other = 0; other < table.size(); other++) {
        sameBasis[other] |= table.get(other).basis().equals(row.basis()) ? bit : 0;
      }
    }
  }

  List<Transition<S>> table() {
    return table;
  }

  Set<Event> unprompted() {
    return unprompted;
  }

  /** Counts of lost cycles above this behave alike. */
  int mostLost() {
    return toleratedLosses.orElse(0) + 1;
  }

  /** Those of the facts that some guard asks for. */
  Conditions relevant(Conditions facts) {
    return new Conditions(facts.bits() & guarded);
  }

  long on(S state, Event event) {
    return byState.getOrDefault(state, 0L) & byEvent.getOrDefault(event, 0L);
  }

  long required(long rows) {
    return rows & ~open;
  }

  long staying(long rows) {
    return rows & stays;
  }

  /** Each set of rows that may apply to the event or to any cycle, given what is unknown. */
  long[] mayApply(Explanation<S> now, Event event, Cycle cycle, int message) {
    long candidates = on(now.state(), event) | on(now.state(), Event.CYCLE);
    if (candidates == 0) {
      return new long[] {0};
    }
    long[] sets = new long[2 * cycle.facts().size()];
    int count = 0;
    boolean anyCount = now.lost() == Explanation.ANY_COUNT;
    boolean exceeded = anyCount || now.lost() >= mostLost();
    for (Conditions given : cycle.facts()) {
      Conditions facts =
          given
              .with(Condition.VALID, message == Cycle.VALID)
              .with(Condition.INVALID, message == Cycle.INVALID);
      count =
          addNew(
              sets, count, satisfied(candidates, facts.with(Condition.LOSSES_EXCEEDED, exceeded)));
      if (anyCount || (exceeded && toleratedLosses.isEmpty())) {
        count = addNew(sets, count, satisfied(candidates, facts));
      }
    }
    return Arrays.copyOf(sets, count);
  }

  /**
   * The row to count as exercised. The ways out of Warning overlap and cannot be told apart from
   * outside, so the first that applies stands for its whole requirement.
   */
  long credit(int taken, long applying) {
    return Long.lowestOneBit(applying & sameBasis[taken]);
  }

  static int[] positions(long rows) {
    int[] positions = new int[Long.bitCount(rows)];
    for (int i = 0; i < positions.length; i++, rows &= rows - 1) {
      positions[i] = Long.numberOfTrailingZeros(rows);
    }
    return positions;
  }

  private long satisfied(long candidates, Conditions facts) {
    long rows = 0;
    for (int row : positions(candidates)) {
      rows |= facts.satisfy(table.get(row).guard()) ? 1L << row : 0;
    }
    return rows;
  }

  private static int addNew(long[] sets, int count, long rows) {
    for (int i = 0; i < count; i++) {
      if (sets[i] == rows) {
        return count;
      }
    }
    sets[count] = rows;
    return count + 1;
  }
}
