package org.uadpspec.conformance.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.uadpspec.conformance.bench.Script;
import org.uadpspec.conformance.rules.Watch;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.VendorRequirement;

/** What a vendor adds to a run: requirements, and the rules and cases of the selected ones. */
public record Additions(
    List<VendorRequirement> requirements,
    List<BiConsumer<Message, Findings>> rules,
    List<Script> cases) {
  public static final Additions NONE = new Additions(List.of(), List.of(), List.of());

  void attach(Watch watch, Findings findings) {
    rules.forEach(rule -> watch.addListener(message -> rule.accept(message, findings)));
  }

  /** The catalogue's results, and then the vendor's. */
  List<Result> results(Findings findings, Selection selection) {
    List<Result> results = new ArrayList<>(Coverage.results(findings, selection));
    for (VendorRequirement requirement : requirements) {
      results.add(
          selection.includes(requirement)
              ? findings.result(requirement, this::whySkipped)
              : new Result(requirement, Verdict.SKIP, 0, List.of(), Selection.NOT_SELECTED));
    }
    return List.copyOf(results);
  }

  private String whySkipped(VendorRequirement requirement) {
    return cases.stream().anyMatch(script -> script.requirement().equals(requirement))
        ? "needs a live test"
        : "no message exercised it";
  }
}
