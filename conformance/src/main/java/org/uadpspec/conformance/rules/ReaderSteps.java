package org.uadpspec.conformance.rules;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.table.Tables;
import org.uadpspec.spec.monitoring.table.Transition;

/**
 * Which reader state can follow which in the next cycle, worked out from the transition table. A
 * capture shows no method calls, so one may have happened, but not two.
 */
final class ReaderSteps {
  /** How a step can be explained. */
  enum Explanation {
    PLAIN,
    /** Only by a reset, a start and a first message, all within one cycle. */
    HURRIED,
    NONE
  }

  private ReaderSteps() {}

  static Explanation of(ReaderState from, ReaderState to) {
    Set<ReaderState> unaided = reachable(Set.of(from), ReaderSteps::isOwnDoing);
    Set<ReaderState> commanded = next(unaided, event -> !isOwnDoing(event));
    if (unaided.contains(to) || commanded.contains(to)) {
      return Explanation.PLAIN;
    }
    // A self-starting reader passes through Prepare unseen after its reset.
    boolean restarted =
        next(Set.of(from), event -> !isOwnDoing(event)).contains(ReaderState.PREPARE);
    if (restarted && to == ReaderState.WAITING) {
      return Explanation.PLAIN;
    }
    boolean hurried =
        restarted && (to == ReaderState.RECEIVING || to == ReaderState.RECEIVING_AND_READY);
    return hurried ? Explanation.HURRIED : Explanation.NONE;
  }

  private static boolean isOwnDoing(Event event) {
    return !event.isCommand() || event == Event.START || event == Event.OPERATIONAL;
  }

  private static Set<ReaderState> reachable(Set<ReaderState> from, Predicate<Event> allowed) {
    Set<ReaderState> all = EnumSet.copyOf(from);
    return all.addAll(next(from, allowed)) ? reachable(all, allowed) : all;
  }

  private static Set<ReaderState> next(Set<ReaderState> from, Predicate<Event> allowed) {
    return Tables.SPECIFIED.reader().stream()
        .filter(row -> from.contains(row.from()) && allowed.test(row.event()))
        // A method that meets a state reached only in this same cycle would be a second accident.
        .filter(
            row ->
                from.size() == 1
                    || !row.event().isCommand()
                    || row.to() != ReaderState.PREPARE
                    || row.from() == ReaderState.INIT)
        .map(Transition::to)
        .collect(Collectors.toSet());
  }
}
