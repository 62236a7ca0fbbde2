package org.uadpspec.spec.monitoring.oracle;

import java.util.List;
import java.util.Optional;
import org.uadpspec.spec.monitoring.State;
import org.uadpspec.spec.monitoring.table.Transition;

/**
 * The row that best explains an illegal observation.
 *
 * @param missed true if the part failed to take it, false if it took it without cause
 */
record Blame<S extends State>(Transition<S> row, boolean missed) {

  /**
   * Looks for a required row that the part missed, or else for one that leads to what it showed.
   *
   * @param before the states that it was last seen in
   * @param legal the states that it may be in
   * @param shown the states that fit the observation
   */
  static <S extends State> Optional<Blame<S>> find(
      List<Transition<S>> table,
      Tracker<S> tracker,
      StateSet before,
      StateSet legal,
      StateSet shown) {
    if (before.meets(shown)) {
      for (Transition<S> row : tracker.forced()) {
        if (shown.has(row.from()) && !shown.has(row.to())) {
          return Optional.of(new Blame<>(row, true));
        }
      }
    }
    for (StateSet from : List.of(before, legal)) {
      for (Transition<S> row : table) {
        if (!row.basis().isOpen()
            && from.has(row.from())
            && !shown.has(row.from())
            && shown.has(row.to())) {
          return Optional.of(new Blame<>(row, false));
        }
      }
    }
    // No row leads there from here, so it took a due row to the wrong place, or moved on its own.
    for (Transition<S> row : tracker.forced()) {
      if (before.has(row.from()) && legal.has(row.to()) && !before.has(row.to())) {
        return Optional.of(new Blame<>(row, true));
      }
    }
    return Optional.empty();
  }

  /** The first required row that ends in one of these states: the only legal way to get there. */
  static <S extends State> Blame<S> wayInto(List<Transition<S>> table, StateSet shown) {
    return new Blame<>(
        table.stream()
            .filter(row -> !row.basis().isOpen() && shown.has(row.to()))
            .findFirst()
            .orElseThrow(),
        false);
  }
}
