package org.uadpspec.spec.monitoring.exploration;

import java.util.List;
import java.util.OptionalInt;
import org.uadpspec.spec.monitoring.table.Option;

/**
 * What the exploration of one property gave.
 *
 * @param failsWhen it fails if the devices take all options of any one of these lists
 * @param bound the most cycles that it takes under all other choices, for a property with a goal
 * @param trace a shortest counterexample; empty if it always holds
 */
public record Finding(List<List<Option>> failsWhen, OptionalInt bound, List<Line> trace) {

  /** A step of a trace, and the devices after it. */
  public record Line(String step, List<Node> devices) {}

  public boolean alwaysHolds() {
    return failsWhen.isEmpty();
  }
}
