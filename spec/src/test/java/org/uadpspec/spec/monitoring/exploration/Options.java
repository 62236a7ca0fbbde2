package org.uadpspec.spec.monitoring.exploration;

import java.util.Arrays;
import java.util.List;
import org.uadpspec.spec.monitoring.table.Option;

/** Sets of options as bit masks, in which the two options of a point are neighbours. */
final class Options {
  private static final List<Option> ALL = Arrays.asList(Option.values());
  private static final int FIRST_OPTIONS = 0x55555555;

  private Options() {}

  static int bit(Option option) {
    return 1 << ALL.indexOf(option);
  }

  /** The other option of each. */
  static int opposite(int options) {
    return (options & FIRST_OPTIONS) << 1 | (options >>> 1 & FIRST_OPTIONS);
  }

  static List<Option> toList(int options) {
    return ALL.stream().filter(option -> (options & bit(option)) != 0).toList();
  }
}
