package org.uadpspec.spec.monitoring.exploration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;

/**
 * A breadth-first search, with the shortest way to each state. On arrays, for millions of steps.
 */
final class Sweep {
  /** A step on a way through the graph. */
  record Hop(long to, int options, int what) {}

  /** Tells a visitor the steps from a state. */
  interface Steps {
    void from(long state, NetworkGraph.Visitor visitor);
  }

  private final Steps steps;
  private long[] states = new long[1024];
  private int[] ways = new int[3 * 1024];
  private int[] table = new int[4096];
  private int size;
  private int expanded;

  Sweep(long start, Steps steps) {
    this.steps = steps;
    add(start, 0, 0);
  }

  /** The number of the nearest such state, or -1. Searches no further than it must. */
  int find(LongPredicate wanted) {
    for (int index = 0; ; index++) {
      while (index == size && expanded < size) {
        steps.from(states[expanded], this::add);
        expanded++;
      }
      if (index == size) {
        return -1;
      }
      if (wanted.test(states[index])) {
        return index;
      }
    }
  }

  long state(int index) {
    return states[index];
  }

  int size() {
    return size;
  }

  List<Hop> wayTo(int index) {
    List<Hop> way = new ArrayList<>();
    for (; index > 0; index = ways[3 * index]) {
      way.add(0, new Hop(states[index], ways[3 * index + 1], ways[3 * index + 2]));
    }
    return way;
  }

  private void add(long state, int options, int what) {
    int slot = slot(state);
    if (table[slot] != 0) {
      return;
    }
    if (size == states.length) {
      states = Arrays.copyOf(states, 2 * size);
      ways = Arrays.copyOf(ways, 6 * size);
      table = new int[8 * size];
      for (int index = 0; index < size; index++) {
        table[slot(states[index])] = index + 1;
      }
      slot = slot(state);
    }
    states[size] = state;
    ways[3 * size] = expanded;
    ways[3 * size + 1] = options;
    ways[3 * size + 2] = what;
    table[slot] = ++size;
  }

  private int slot(long state) {
    int slot = (int) ((state * 0x9E3779B97F4A7C15L) >>> 36) & (table.length - 1);
    while (table[slot] != 0 && states[table[slot] - 1] != state) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }
}
