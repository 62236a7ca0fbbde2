package org.uadpspec.conformance.verdict;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * How one facet fared. All lists are empty for a facet that is not claimed.
 *
 * @param failed with those that a baseline waives: a waiver excuses a build, not a device
 * @param doubtful those that warned or were inconclusive
 * @param untriedUnits the mandatory units of which nothing was exercised
 */
public record FacetResult(
    Facet facet,
    Status status,
    List<Requirement> held,
    List<Requirement> failed,
    List<Requirement> doubtful,
    List<Requirement> unexercised,
    List<String> untriedUnits) {

  /** The facet as a whole. */
  public enum Status {
    NOT_CLAIMED,
    /**
     * Nothing failed, but a mandatory unit was never exercised, or the run was partial or could not
     * tell.
     */
    INCOMPLETE,
    /** Each mandatory unit was exercised, and nothing failed. */
    HELD,
    FAILED;

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public boolean isClaimed() {
    return status != Status.NOT_CLAIMED;
  }

  static FacetResult of(Facet facet, Report report) {
    if (!report.run().claimed().contains(facet)) {
      return new FacetResult(
          facet, Status.NOT_CLAIMED, List.of(), List.of(), List.of(), List.of(), List.of());
    }
    Map<Requirement, Verdict> verdicts = new EnumMap<>(Requirement.class);
    List<String> untried = new ArrayList<>();
    boolean leftOut = false;
    for (Facet.Unit unit : facet.units()) {
      Predicate<Requirement> within = facet.within(unit);
      boolean tried = false;
      for (Result result : report.results()) {
        if (result.requirement() instanceof Requirement requirement
            && within.test(requirement)
            && requirement.appliesTo(report.edition())) {
          verdicts.put(requirement, result.verdict());
          leftOut |= result.reason().equals(Selection.NOT_SELECTED);
          tried |= result.verdict() != Verdict.SKIP;
        }
      }
      if (unit.mandatory() && !tried) {
        untried.add(unit.name());
      }
    }
    boolean complete =
        untried.isEmpty()
            && !leftOut
            && !verdicts.containsValue(Verdict.INCONCLUSIVE)
            && report.whyNoVerdict().isEmpty();
    return new FacetResult(
        facet,
        verdicts.containsValue(Verdict.FAIL)
            ? Status.FAILED
            : complete ? Status.HELD : Status.INCOMPLETE,
        with(verdicts, Verdict.PASS),
        with(verdicts, Verdict.FAIL),
        with(verdicts, Verdict.WARN, Verdict.INCONCLUSIVE),
        with(verdicts, Verdict.SKIP),
        List.copyOf(untried));
  }

  private static List<Requirement> with(Map<Requirement, Verdict> verdicts, Verdict... wanted) {
    List<Verdict> any = List.of(wanted);
    return verdicts.keySet().stream().filter(r -> any.contains(verdicts.get(r))).toList();
  }
}
