package org.uadpspec.spec.monitoring.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** One option for every open point. */
public record Choices(Set<Option> options) {
  /** The first option of each point. */
  public static final Choices REFERENCE =
      new Choices(
          Set.copyOf(
              Arrays.stream(OpenPoint.values()).map(point -> point.options().get(0)).toList()));

  public Choices {
    int points = OpenPoint.values().length;
    if (options.size() != points
        || options.stream().map(Option::point).distinct().count() != points) {
      throw new IllegalArgumentException("not one option for each open point: " + options);
    }
    options = Collections.unmodifiableSet(EnumSet.copyOf(options));
  }

  /** Every legal mix, the reference first. */
  public static List<Choices> all() {
    List<Choices> all = new ArrayList<>(List.of(REFERENCE));
    for (OpenPoint point : OpenPoint.values()) {
      Option second = point.options().get(1);
      all.addAll(all.stream().map(choices -> choices.with(second)).toList());
    }
    return all;
  }

  /** These choices, with this option in place of the one for its point. */
  public Choices with(Option option) {
    Set<Option> changed = EnumSet.copyOf(options);
    changed.removeIf(other -> other.point() == option.point());
    changed.add(option);
    return new Choices(changed);
  }

  public boolean takes(Option option) {
    return options.contains(option);
  }
}
