package org.uadpspec.spec.monitoring.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.State;
import org.uadpspec.spec.monitoring.oracle.Backlog.Command;
import org.uadpspec.spec.monitoring.table.Condition;
import org.uadpspec.spec.monitoring.table.Conditions;
import org.uadpspec.spec.monitoring.table.Transition;

/** Every explanation of one reader or writer that its inputs and the observations still allow. */
final class Tracker<S extends State> {
  static final int MOST_LAG = 16;

  /** Bounds the backlog when no cycle is ever sure to have ended. */
  private static final int MOST_UNSURE_CYCLES = 8;

  private static final int MOST_COUNTS_LISTED = 16;
  private static final int MOST_REMEMBERED = 512;

  private record Question<S extends State>(Backlog backlog, Map<Explanation<S>, Long> start) {}

  private final Rules<S> rules;
  private final List<S> states;
  private final int lag;
  private final List<Cycle> cycles = new ArrayList<>();
  private final List<Command> commands = new ArrayList<>();
  private final History history = new History();

  /** A device mostly repeats itself, and so do the searches. */
  private final Map<Question<S>, Search.Result<S>> remembered = new HashMap<>();

  /** For each row, the number of the last search in which it was unavoidable. */
  private final long[] forcedAt;

  private Map<Explanation<S>, Long> explanations = new HashMap<>();
  private List<Conditions> watched = List.of(Conditions.NONE);
  private Readiness readiness = Readiness.UNKNOWN;
  private int cyclesOfDoubt;
  private StateSet visited = StateSet.EMPTY;
  private long searches;
  private long covered;

  /** The first of the states is Init. */
  Tracker(Rules<S> rules, List<S> states, Assumptions assumptions) {
    this.rules = rules;
    this.states = states;
    this.lag = assumptions.lag();
    this.forcedAt = new long[rules.table().size()];
    cycles.add(Cycle.open(facts()));
    if (assumptions.fromInit()) {
      explanations.put(new Explanation<>(states.get(0), 0, 0, false, 0, 0), 0L);
    } else {
      assume(StateSet.of(states));
    }
  }

  void message(boolean valid, Arrival arrival) {
    setPresent(present().with(valid, arrival));
  }

  /** A command that takes effect in this cycle, the next, or so many more. */
  void command(Event command, int extraCycles) {
    commands.add(new Command(command, Backlog.sureEnds(cycles) + 1 + extraCycles));
  }

  void application(Readiness now) {
    if (now == readiness) {
      return;
    }
    // The part may look at its application early or late, so either value holds around a change.
    readiness = now;
    cyclesOfDoubt = 2;
    cycles.replaceAll(cycle -> cycle.with(withReadiness(cycle.facts(), Readiness.UNKNOWN)));
  }

  /** Sets every mix of conditions that a writer's virtual readers may have met of late. */
  void watch(List<Conditions> mixes) {
    watched = mixes.stream().map(rules::relevant).distinct().toList();
    Set<Conditions> all = new LinkedHashSet<>(present().facts());
    all.addAll(facts());
    setPresent(present().with(List.copyOf(all)));
  }

  /**
   * Ends a cycle, or perhaps does, and returns the states that the part may have passed through.
   */
  StateSet endCycle(boolean surely) {
    setPresent(present().with(surely ? Cycle.End.SURELY : Cycle.End.PERHAPS));
    if (surely && cyclesOfDoubt > 0) {
      cyclesOfDoubt--;
    }
    cycles.add(Cycle.open(facts()));
    StateSet passed = possible().or(visited);
    if (surely) {
      history.add(passed);
      visited = StateSet.EMPTY;
    }
    while (Backlog.sureEnds(cycles) > lag || cycles.size() > lag + MOST_UNSURE_CYCLES) {
      settleOldestCycle();
    }
    return passed;
  }

  /** The states that the part may show now. */
  StateSet possible() {
    Question<S> question = new Question<>(new Backlog(cycles, commands), explanations);
    if (remembered.size() > MOST_REMEMBERED) {
      remembered.clear();
    }
    Search.Result<S> result =
        remembered.computeIfAbsent(
            question, asked -> Search.run(rules, asked.backlog(), asked.start()));
    searches++;
    for (int row : Rules.positions(result.forced())) {
      forcedAt[row] = searches;
    }
    explanations = result.explanations();
    StateSet possible = present(explanations);
    visited = visited.or(possible);
    return possible;
  }

  /** The states that the part may have been in at any time in the last so many cycles. */
  StateSet possibleWithin(int cyclesBack) {
    return possible().or(visited).or(history.last(cyclesBack + lag));
  }

  /**
   * Keeps the explanations that are in one of these states, and returns the states that are left.
   * If none is, it starts afresh from these states, so that one fault is not counted for ever.
   */
  StateSet show(StateSet shown) {
    credit(shown);
    Map<Explanation<S>, Long> kept = new HashMap<>();
    explanations.forEach(
        (explanation, used) -> {
          if (shown.has(explanation.state())) {
            kept.put(explanation, used);
          }
        });
    explanations = kept;
    if (kept.isEmpty()) {
      assume(shown);
    }
    return present(explanations);
  }

  /** Counts the rows as exercised that every explanation in one of these states has used. */
  void credit(StateSet shown) {
    long common = -1;
    for (Map.Entry<Explanation<S>, Long> entry : explanations.entrySet()) {
      if (shown.has(entry.getKey().state())) {
        common &= entry.getValue();
      }
    }
    covered |= common == -1 ? 0 : common;
  }

  List<Transition<S>> covered() {
    return Arrays.stream(Rules.positions(covered)).mapToObj(rules.table()::get).toList();
  }

  /** The rows that were unavoidable at some time, the latest first. */
  List<Transition<S>> forced() {
    List<Transition<S>> rows = new ArrayList<>(rules.table());
    rows.removeIf(row -> forcedAt[rules.table().indexOf(row)] == 0);
    rows.sort(
        (a, b) ->
            Long.compare(forcedAt[rules.table().indexOf(b)], forcedAt[rules.table().indexOf(a)]));
    return rows;
  }

  private void assume(StateSet assumed) {
    int[] counts =
        rules.mostLost() > MOST_COUNTS_LISTED
            ? new int[] {0, Explanation.ANY_COUNT}
            : IntStream.rangeClosed(0, rules.mostLost()).toArray();
    Map<Explanation<S>, Long> all = new HashMap<>();
    for (S state : assumed.among(states)) {
      for (int lost : counts) {
        for (int done = 0; done <= commands.size(); done++) {
          all.put(new Explanation<>(state, lost, 0, false, 0, done), 0L);
          all.put(new Explanation<>(state, lost, Cycle.VALID | Cycle.INVALID, true, 0, done), 0L);
        }
      }
    }
    explanations = all;
  }

  /** Drops the explanations that are too far behind, and the inputs that all others are past. */
  private void settleOldestCycle() {
    int ends = cycles.remove(0).end() == Cycle.End.SURELY ? 1 : 0;
    int done =
        explanations.keySet().stream()
            .filter(each -> each.cycle() > 0)
            .mapToInt(Explanation::commands)
            .min()
            .orElse(0);
    commands.subList(0, done).clear();
    commands.replaceAll(command -> new Command(command.event(), command.patience() - ends));
    Map<Explanation<S>, Long> kept = new HashMap<>();
    explanations.forEach(
        (explanation, used) -> {
          // Rows already covered make no difference, and would only keep searches from repeating.
          if (explanation.cycle() > 0) {
            kept.put(explanation.advanced(-1, -done), used | covered);
          }
        });
    explanations = kept;
  }

  private List<Conditions> facts() {
    return withReadiness(watched, cyclesOfDoubt > 0 ? Readiness.UNKNOWN : readiness);
  }

  private static List<Conditions> withReadiness(List<Conditions> mixes, Readiness readiness) {
    Set<Conditions> all = new LinkedHashSet<>();
    for (Conditions mix : mixes) {
      all.add(mix.with(Condition.APPLICATION_READY, readiness != Readiness.NOT_READY));
      all.add(mix.with(Condition.APPLICATION_READY, readiness == Readiness.READY));
    }
    return List.copyOf(all);
  }

  private Cycle present() {
    return cycles.get(cycles.size() - 1);
  }

  private static <S extends State> StateSet present(Map<Explanation<S>, Long> explanations) {
    int bits = 0;
    for (Explanation<S> explanation : explanations.keySet()) {
      bits |= 1 << explanation.state().code();
    }
    return new StateSet(bits);
  }

  private void setPresent(Cycle cycle) {
    cycles.set(cycles.size() - 1, cycle);
  }
}
