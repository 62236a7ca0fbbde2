package org.uadpspec.conformance.netload;

import static org.uadpspec.conformance.profile.Durations.SECOND;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.Exhibit.Measurement;
import org.uadpspec.conformance.verdict.Exhibit.Unit;
import org.uadpspec.conformance.verdict.Findings;

/** Finds the highest load of a scenario under which the exchange still holds. It judges nothing. */
final class Search {
  private static final double LEAST = 0.0001;

  /** Each halves the range of four decades, which leaves it at some 7 %. */
  private static final int STEPS = 7;

  private final Attempts attempts;
  private final Scenario scenario;
  private final long length;
  private final List<Attempt> made = new ArrayList<>();
  private @Nullable Attempt best;
  private String bound = "a full link";
  private boolean lost;

  private Search(Attempts attempts, Scenario scenario, long length) {
    this.attempts = attempts;
    this.scenario = scenario;
    this.length = length;
  }

  static void run(
      Attempts attempts, Scenario scenario, Plan plan, Profile profile, Findings findings) {
    Search search =
        new Search(attempts, scenario, Math.max(SECOND, 2 * Plan.shortestLength(profile)));
    double low = LEAST;
    double high = 1;
    // Just below a full link, so that the load is paced on a link without wire speed, too.
    boolean holdsAll = search.holds(Math.nextDown(1.0));
    for (int step = 0; !holdsAll && !search.lost && step < STEPS; step++) {
      double middle = Math.sqrt(low * high);
      if (search.holds(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    search.show(plan, findings);
  }

  /** A load that does not hold gets a second try. */
  private boolean holds(double share) {
    for (int tries = 0; tries < 2 && !lost; tries++) {
      Attempt attempt = attempts.under(scenario.at(new Rate.Share(share)), length, false);
      made.add(attempt);
      lost = !attempts.restore();
      Trouble trouble = attempt.trouble();
      if (trouble == null && attempt.reached()) {
        best = attempt;
        return true;
      }
      bound =
          trouble == null || trouble.excuse() != null
              ? "the tester's own limit"
              : "the device: " + trouble.observed();
    }
    return false;
  }

  private void show(Plan plan, Findings findings) {
    List<Measurement> figures =
        List.of(
            new Measurement(
                "load",
                best == null ? Double.NaN : 100 * best.bitsPerSecond() / plan.speed(),
                Unit.PERCENT),
            new Measurement(
                "frames", best == null ? Double.NaN : best.framesPerSecond(), Unit.PER_SECOND));
    String remark = (lost ? "cut short by " : "bounded by ") + bound;
    findings.exhibit(
        new Exhibit.Grid(
            "Highest load held: " + scenario.name(),
            List.of(new Exhibit.Grid.Row(scenario.name(), figures, remark))));
    findings.exhibit(LoadExhibits.gapsAgainstLoad("Search: " + scenario.name(), made));
  }
}
