package org.uadpspec.conformance.netload;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.uadpspec.conformance.profile.Spelling;
import org.uadpspec.conformance.verdict.Selection;

/**
 * A netload class.
 *
 * @param overload whether the device may drop out while the load lasts
 * @param full the nanoseconds of a full run
 */
public record LoadClass(String name, boolean overload, long full, List<Scenario> scenarios) {
  /**
   * The scenarios whose names these globs match; all if there is none.
   *
   * @throws IllegalArgumentException if one matches nothing
   */
  public List<Scenario> matching(List<String> globs) {
    Set<Scenario> chosen = new HashSet<>(globs.isEmpty() ? scenarios : List.of());
    for (String glob : globs) {
      Pattern pattern = Selection.pattern(glob);
      List<Scenario> found =
          scenarios.stream().filter(s -> pattern.matcher(s.name()).matches()).toList();
      if (found.isEmpty()) {
        String nearest = Spelling.nearest(glob, scenarios.stream().map(Scenario::name).toList());
        throw new IllegalArgumentException(
            "'" + glob + "' matches no scenario; did you mean '" + nearest + "'?");
      }
      chosen.addAll(found);
    }
    return scenarios.stream().filter(chosen::contains).toList();
  }
}
