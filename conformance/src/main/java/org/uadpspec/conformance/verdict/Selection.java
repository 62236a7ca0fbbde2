package org.uadpspec.conformance.verdict;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.uadpspec.conformance.profile.Spelling;
import org.uadpspec.spec.catalogue.Criterion;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.catalogue.VendorRequirement;

/** The requirements that a run judges, chosen by id or glob. */
public final class Selection {
  /** The reason for skipping what was not chosen. Stored reports hold it, so it never changes. */
  public static final String NOT_SELECTED = "not selected";

  public static final Selection ALL = new Selection(Set.of());

  private final Set<Criterion> leftOut;

  private Selection(Set<Criterion> leftOut) {
    this.leftOut = leftOut;
  }

  /**
   * Chooses what {@code only} matches, or all, less what {@code skip} matches.
   *
   * @throws IllegalArgumentException if a pattern matches nothing, or nothing is left
   */
  public static Selection of(List<String> only, List<String> skip) {
    return of(only, skip, List.of());
  }

  /** The same among the catalogue's requirements and these. */
  public static Selection of(List<String> only, List<String> skip, List<VendorRequirement> more) {
    List<Criterion> all = new ArrayList<>(List.of(Requirement.values()));
    all.addAll(more);
    Set<Criterion> chosen = new HashSet<>(only.isEmpty() ? all : List.of());
    only.forEach(glob -> chosen.addAll(matching(glob, all)));
    skip.forEach(glob -> matching(glob, all).forEach(chosen::remove));
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException("--only and --skip leave no requirement to judge");
    }
    all.removeAll(chosen);
    return new Selection(Set.copyOf(all));
  }

  /** What a glob matches: * any text, and ? one character, in any letter case. */
  public static Pattern pattern(String glob) {
    return Pattern.compile(
        Pattern.quote(glob.strip().replaceAll("\\*+", "*"))
            .replace("*", "\\E.*\\Q")
            .replace("?", "\\E.\\Q"),
        Pattern.CASE_INSENSITIVE);
  }

  private static List<Criterion> matching(String glob, List<Criterion> all) {
    Pattern pattern = pattern(glob);
    List<Criterion> found = all.stream().filter(r -> pattern.matcher(r.id()).matches()).toList();
    if (found.isEmpty()) {
      String nearest = Spelling.nearest(glob, all.stream().map(Criterion::id).toList());
      throw new IllegalArgumentException(
          "'" + glob + "' matches no requirement; did you mean '" + nearest + "'?");
    }
    return found;
  }

  public boolean includes(Criterion requirement) {
    return !leftOut.contains(requirement);
  }
}
