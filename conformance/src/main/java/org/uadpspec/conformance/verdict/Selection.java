package org.uadpspec.conformance.verdict;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.uadpspec.conformance.profile.Spelling;
import org.uadpspec.spec.catalogue.Requirement;

/** The requirements that a run judges, chosen by id or glob. */
public final class Selection {
  /** The reason for skipping what was not chosen. Stored reports hold it, so it never changes. */
  public static final String NOT_SELECTED = "not selected";

  public static final Selection ALL = new Selection(EnumSet.allOf(Requirement.class));

  private final Set<Requirement> chosen;

  private Selection(Set<Requirement> chosen) {
    this.chosen = chosen;
  }

  /**
   * Chooses what {@code only} matches, or all, less what {@code skip} matches.
   *
   * @throws IllegalArgumentException if a pattern matches nothing, or nothing is left
   */
  public static Selection of(List<String> only, List<String> skip) {
    Set<Requirement> chosen =
        only.isEmpty() ? EnumSet.allOf(Requirement.class) : EnumSet.noneOf(Requirement.class);
    only.forEach(glob -> chosen.addAll(matching(glob)));
    skip.forEach(glob -> matching(glob).forEach(chosen::remove));
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException("--only and --skip leave no requirement to judge");
    }
    return new Selection(chosen);
  }

  private static List<Requirement> matching(String glob) {
    Pattern pattern =
        Pattern.compile(
            Pattern.quote(glob.strip()).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"),
            Pattern.CASE_INSENSITIVE);
    List<Requirement> found =
        Arrays.stream(Requirement.values()).filter(r -> pattern.matcher(r.id()).matches()).toList();
    if (found.isEmpty()) {
      String nearest =
          Spelling.nearest(glob, Arrays.stream(Requirement.values()).map(Requirement::id).toList());
      throw new IllegalArgumentException(
          "'" + glob + "' matches no requirement; did you mean '" + nearest + "'?");
    }
    return found;
  }

  public boolean includes(Requirement requirement) {
    return chosen.contains(requirement);
  }
}
