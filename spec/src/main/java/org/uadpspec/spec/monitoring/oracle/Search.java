package org.uadpspec.spec.monitoring.oracle;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.State;
import org.uadpspec.spec.monitoring.table.Transition;

/**
 * Finds all that a legal part can do with a backlog. This is the one place that says what is legal.
 *
 * <p>A part may take any row that applies, at any moment, and decide each open point anew. It has
 * two duties: to carry out commands in order and in time, and not to end a cycle without having
 * moved while a required row applies.
 */
final class Search<S extends State> {

  /**
   * The outcome of a search.
   *
   * @param explanations each with the rows that every way to it has used
   * @param forced the rows that some explanation had no way around
   */
  record Result<S extends State>(Map<Explanation<S>, Long> explanations, long forced) {}

  private final Rules<S> rules;
  private final Backlog backlog;
  private final Map<Explanation<S>, Long> found = new HashMap<>();
  private final Set<Explanation<S>> work = new LinkedHashSet<>();
  private long forced;

  private Search(Rules<S> rules, Backlog backlog) {
    this.rules = rules;
    this.backlog = backlog;
  }

  static <S extends State> Result<S> run(
      Rules<S> rules, Backlog backlog, Map<Explanation<S>, Long> start) {
    Search<S> search = new Search<>(rules, backlog);
    start.forEach(search::add);
    while (!search.work.isEmpty()) {
      Explanation<S> next = search.work.iterator().next();
      search.work.remove(next);
      search.expand(next);
    }
    return new Result<>(Collections.unmodifiableMap(search.found), search.forced);
  }

  private void add(Explanation<S> explanation, long used) {
    Long known = found.get(explanation);
    if (known == null || (known & used) != known) {
      found.put(explanation, known == null ? used : known & used);
      work.add(explanation);
    }
  }

  private void expand(Explanation<S> now) {
    long used = found.getOrDefault(now, 0L);
    Cycle cycle = backlog.cycles().get(now.cycle());
    for (Event event : rules.unprompted()) {
      command(now, used, event);
    }
    if (now.commands() < backlog.commands().size()) {
      Explanation<S> done = now.advanced(0, 1);
      long rows = command(done, used, backlog.commands().get(now.commands()).event());
      if (rows == 0) {
        add(done, used);
      }
      forced |= rules.required(rows);
    }
    moveEarly(now, used, cycle);
    if (cycle.end() != Cycle.End.NOT_YET && !backlog.holdsBack(now)) {
      shareOutMessages(now, used, cycle);
    }
  }

  private long command(Explanation<S> now, long used, Event command) {
    long rows = rules.on(now.state(), command);
    for (int row : Rules.positions(rows)) {
      take(now, row).forEach(next -> add(next, used | rules.credit(row, rows)));
    }
    return rows;
  }

  /** A part need not wait for the end of its cycle to act on a message or a condition. */
  private void moveEarly(Explanation<S> now, long used, Cycle cycle) {
    int messages = now.heard() | cycle.messages();
    for (int message : new int[] {0, Cycle.INVALID, Cycle.VALID}) {
      if ((messages & message) != message) {
        continue;
      }
      for (long rows :
          rules.mayApply(now, message == 0 ? Event.CYCLE : Event.MESSAGE, cycle, message)) {
        for (int row : Rules.positions(rows & ~rules.staying(rows))) {
          take(now.hearing(message), row)
              .forEach(next -> add(next, used | rules.credit(row, rows)));
        }
      }
    }
  }

  /** Tries each way to split the cycle's messages into those heard in it and those heard late. */
  private void shareOutMessages(Explanation<S> now, long used, Cycle cycle) {
    int surely = now.heard() | cycle.certain();
    int unsure = cycle.thisOrNext() | cycle.maybeLost();
    for (int heard = 0; heard <= (Cycle.INVALID | Cycle.VALID); heard++) {
      for (int late = 0; late <= unsure; late++) {
        if (within(surely, heard)
            && within(heard, surely | unsure)
            && within(late, unsure)
            && within(cycle.thisOrNext(), heard | late)) {
          endCycle(now.hearing(heard), used, cycle, late);
          if (cycle.end() == Cycle.End.PERHAPS) {
            add(now.hearing(heard | late).advanced(1, 0), used);
          }
        }
      }
    }
  }

  private void endCycle(Explanation<S> now, long used, Cycle cycle, int late) {
    if (now.heard() == 0) {
      boolean counts =
          now.state() instanceof ReaderState reader
              && reader.expectsMessages()
              && now.lost() != Explanation.ANY_COUNT;
      evaluate(
          counts ? now.withLost(Math.min(now.lost() + 1, rules.mostLost())) : now,
          used,
          cycle,
          0,
          late);
      if (now.moved()) {
        // It spent the cycle's one transition on something else, and may have missed the loss.
        add(now.nextCycle(late), used);
      }
      return;
    }
    for (int message : new int[] {Cycle.INVALID, Cycle.VALID}) {
      if (within(message, now.heard())) {
        evaluate(now, used, cycle, message, late);
        if (now.lost() != 0) {
          evaluate(now.withLost(0), used, cycle, message, late);
        }
      }
    }
  }

  private void evaluate(Explanation<S> now, long used, Cycle cycle, int message, int late) {
    for (long rows :
        rules.mayApply(now, message == 0 ? Event.LOST_CYCLE : Event.MESSAGE, cycle, message)) {
      long staying = rules.staying(rows);
      if (now.moved() || rules.required(rows) == 0) {
        add(now.nextCycle(late), now.moved() ? used : used | staying);
      } else {
        forced |= Long.lowestOneBit(rules.required(rows));
      }
      for (int row : Rules.positions(rows & ~staying)) {
        take(now, row).forEach(next -> add(next.nextCycle(late), used | rules.credit(row, rows)));
      }
    }
  }

  private List<Explanation<S>> take(Explanation<S> now, int position) {
    Transition<S> row = rules.table().get(position);
    if (row.stays()) {
      return List.of(now);
    }
    Explanation<S> next = now.movedTo(row.to());
    if (row.to() == ReaderState.CONSUMING) {
      return List.of(next.withLost(0));
    }
    // Nothing says whether a reset or a stop clears the count.
    return row.event().isCommand() && next.lost() != 0
        ? List.of(next, next.withLost(0))
        : List.of(next);
  }

  private static boolean within(int part, int whole) {
    return (part & whole) == part;
  }
}
