package org.uadpspec.spec.monitoring.oracle;

import java.util.List;
import org.uadpspec.spec.monitoring.Event;

/** The inputs that a part may not have dealt with yet. The last cycle is the one under way. */
record Backlog(List<Cycle> cycles, List<Command> commands) {

  /** A command, and how many more sure cycle ends, from the oldest kept, a part may let pass. */
  record Command(Event event, int patience) {}

  Backlog {
    cycles = List.copyOf(cycles);
    commands = List.copyOf(commands);
  }

  /** Whether the explanation must carry out a command before it may end its cycle. */
  boolean holdsBack(Explanation<?> explanation) {
    int passed = sureEnds(cycles.subList(0, explanation.cycle() + 1));
    return explanation.commands() < commands.size()
        && passed > commands.get(explanation.commands()).patience();
  }

  static int sureEnds(List<Cycle> cycles) {
    int count = 0;
    for (Cycle cycle : cycles) {
      count += cycle.end() == Cycle.End.SURELY ? 1 : 0;
    }
    return count;
  }
}
