package org.uadpspec.spec.monitoring.exploration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.LongPredicate;
import org.uadpspec.spec.monitoring.exploration.NetworkGraph.Link;
import org.uadpspec.spec.monitoring.exploration.Property.Never;
import org.uadpspec.spec.monitoring.exploration.Property.Soon;
import org.uadpspec.spec.monitoring.exploration.Sweep.Hop;
import org.uadpspec.spec.monitoring.table.Tables;

/**
 * Decides a property for every choice of the open points without trying each.
 *
 * <p>A point that is not fixed is free: each device may answer it either way at every step. That
 * includes every fixed answer, so a property that holds then holds for them all. A counterexample
 * names the options that it used; one of those points is fixed each way, and both halves are
 * searched again. One that used no free point is a counterexample to all that is left.
 */
public final class Explorer {
  private static final int NEVER = Integer.MAX_VALUE;

  private final NetworkGraph graph;
  private final Map<Integer, Sweep> sweeps = new HashMap<>();

  public Explorer(Tables tables, Network network) {
    this.graph = new NetworkGraph(tables, network);
  }

  public Network network() {
    return graph.network;
  }

  /** How many states the network can reach with every point free. */
  public int states() {
    reachable(0).find(state -> false);
    return reachable(0).size();
  }

  public Finding check(Property property) {
    Check check = new Check(property);
    check.decide(0);
    return check.finding();
  }

  private Sweep reachable(int fixed) {
    int banned = Options.opposite(fixed);
    return sweeps.computeIfAbsent(
        fixed,
        key ->
            new Sweep(
                NetworkGraph.START,
                (state, visitor) -> {
                  graph.actions(state, banned, visitor);
                  graph.cycles(state, (sender, receiver) -> Link.LOSSY, banned, visitor);
                }));
  }

  private final class Check {
    private final Property property;
    private final List<Integer> holding = new ArrayList<>();
    private final List<Integer> failing = new ArrayList<>();
    private List<Hop> shortest = List.of();
    private int loopAt = -1;
    private int bound = -1;

    Check(Property property) {
      this.property = property;
    }

    void decide(int fixed) {
      Distances distances =
          property instanceof Soon soon ? new Distances(soon, Options.opposite(fixed)) : null;
      LongPredicate bad =
          property instanceof Never never
              ? state ->
                  graph.nodes(state).stream().anyMatch(node -> node.slips().contains(never.slip()))
              : distances::neverArrives;
      // What is reachable with every point free is known already, and includes what is with fewer.
      int found = distances != null && reachable(0).find(bad) < 0 ? -1 : reachable(fixed).find(bad);
      if (found < 0) {
        holding.add(fixed);
        bound = distances == null ? bound : Math.max(bound, distances.longest);
        return;
      }
      List<Hop> trace = reachable(fixed).wayTo(found);
      int wayIn = trace.size();
      if (distances != null) {
        trace.addAll(distances.endless(reachable(fixed).state(found)));
      }
      int free = 0;
      // The options that came last are the likeliest to matter.
      for (Hop hop : trace) {
        free = (hop.options() & ~fixed) != 0 ? hop.options() & ~fixed : free;
      }
      if (free != 0) {
        int option = Integer.lowestOneBit(free);
        decide(fixed | option);
        decide(fixed | Options.opposite(option));
        return;
      }
      failing.add(fixed);
      if (shortest.isEmpty() || trace.size() < shortest.size()) {
        shortest = trace;
        loopAt = distances == null ? -1 : wayIn;
      }
    }

    Finding finding() {
      List<Integer> causes =
          failing.stream()
              .map(this::widened)
              .distinct()
              .sorted(
                  Comparator.comparing(Integer::bitCount).thenComparing(Comparator.naturalOrder()))
              .toList();
      List<Finding.Line> lines = new ArrayList<>();
      for (Hop hop : shortest) {
        String step = graph.describe(hop.what());
        if (loopAt >= 0 && lines.size() >= loopAt) {
          step = (lines.size() == shortest.size() - 1 ? "for ever: " : "then: ") + step;
        }
        lines.add(new Finding.Line(step, graph.nodes(hop.to())));
      }
      return new Finding(
          causes.stream()
              .filter(
                  cause ->
                      causes.stream()
                          .noneMatch(other -> !other.equals(cause) && (other & cause) == other))
              .map(Options::toList)
              .toList(),
          bound < 0 ? OptionalInt.empty() : OptionalInt.of(bound),
          lines);
    }

    /** Leaves out each option without which the choice still lies outside all that hold. */
    private int widened(int cause) {
      for (int option = Integer.highestOneBit(cause); option != 0; option >>>= 1) {
        int fewer = cause & ~option;
        if (holding.stream().allMatch(holds -> (holds & Options.opposite(fewer)) != 0)) {
          cause = fewer;
        }
      }
      return cause;
    }
  }

  /** The most cycles that it can take from a state to the goal. */
  private final class Distances {
    private final Soon property;
    private final int banned;
    private final Map<Long, Integer> known = new HashMap<>();
    private int longest;

    Distances(Soon property, int banned) {
      this.property = property;
      this.banned = banned;
    }

    boolean neverArrives(long state) {
      if (!property.from.test(graph.nodes(state))) {
        return false;
      }
      int distance = of(state);
      longest = distance == NEVER ? longest : Math.max(longest, distance);
      return distance == NEVER;
    }

    private int of(long state) {
      Integer distance = known.get(state);
      if (distance != null) {
        return distance;
      }
      int[] most = {0};
      if (!property.goal.test(graph.nodes(state))) {
        // Meeting this state again on the way down means a loop.
        known.put(state, NEVER);
        graph.cycles(
            state,
            property.channel,
            banned,
            (to, options, what) -> {
              int rest = most[0] == NEVER ? NEVER : of(to);
              most[0] = rest == NEVER ? NEVER : Math.max(most[0], rest + 1);
            });
      }
      known.put(state, most[0]);
      return most[0];
    }

    /** A shortest way from here to a state that can repeat for ever, and that repetition. */
    List<Hop> endless(long start) {
      Sweep.Steps avoidingGoal =
          (state, visitor) ->
              graph.cycles(
                  state,
                  property.channel,
                  banned,
                  (to, options, what) -> {
                    if (of(to) == NEVER) {
                      visitor.step(to, options, what);
                    }
                  });
      Sweep sweep = new Sweep(start, avoidingGoal);
      List<Hop> loop = new ArrayList<>();
      int found =
          sweep.find(
              state -> {
                avoidingGoal.from(
                    state,
                    (to, options, what) -> {
                      if (to == state && loop.isEmpty()) {
                        loop.add(new Hop(to, options, what));
                      }
                    });
                return !loop.isEmpty();
              });
      if (found < 0) {
        throw new IllegalStateException("the network never settles, which a trace cannot show");
      }
      List<Hop> way = sweep.wayTo(found);
      way.addAll(loop);
      return way;
    }
  }
}
