package org.uadpspec.conformance.report;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.function.Function;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.FacetResult;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Verdict;

/** The summary that a judging command prints: what needs attention, the worst last. */
public final class ConsoleReport {
  private final Report report;
  private final PrintWriter out;
  private final boolean colour;

  public ConsoleReport(Report report, PrintWriter out, boolean colour) {
    this.report = report;
    this.out = out;
    this.colour = colour;
  }

  /** Prints the report without colour. */
  public static void print(
      Report report,
      PrintWriter out,
      String frames,
      Function<Result, String> rerun,
      boolean verbose) {
    new ConsoleReport(report, out, false).print(frames, rerun, verbose);
  }

  /**
   * Prints the report.
   *
   * @param frames the file whose frames the evidence numbers
   * @param rerun the command that shows a result again, or an empty string
   * @param verbose whether to list what passed and what was skipped, too
   */
  public void print(String frames, Function<Result, String> rerun, boolean verbose) {
    if (verbose) {
      listQuiet();
    }
    for (Exhibit exhibit : report.exhibits()) {
      ExhibitText.lines(exhibit).forEach(this::line);
      out.println();
    }
    report.results().stream()
        .filter(result -> result.verdict().compareTo(Verdict.PASS) > 0)
        .sorted(
            Comparator.comparing((Result result) -> !result.isWaived())
                .thenComparing(Result::verdict))
        .forEach(result -> finding(result, frames, rerun.apply(result)));
    report.notes().forEach(note -> line("note: " + note));
    for (Result result : report.results()) {
      if (result.isMended()) {
        line("mended: " + result.requirement().id() + " now passes; take it out of the baseline");
      }
    }
    report.facets().stream()
        .filter(FacetResult::isClaimed)
        .forEach(facet -> line("facet " + Wording.facet(facet)));
    report.whyNoVerdict().lines().forEach(this::line);

    line(
        report.subject()
            + ", v"
            + report.edition().label()
            + ": "
            + Wording.counts(report.counts())
            + (report.seed() == null ? "" : ", seed " + report.seed()));
    out.println(painted(report.verdict(), report.verdict().name()) + ": " + Wording.totals(report));
  }

  private void finding(Result result, String frames, String rerun) {
    String heading =
        result.isWaived()
            ? painted(Verdict.SKIP, "WAIVED")
            : painted(result.verdict(), result.verdict().name());
    out.println(
        heading
            + " "
            + result.requirement().id()
            + " ("
            + Wording.source(result.requirement(), report.edition())
            + ")");
    Wording.explain(result, frames).forEach(line -> out.println("  " + line));
    if (!rerun.isEmpty()) {
      line("  rerun     " + rerun);
    }
    out.println();
  }

  private void listQuiet() {
    for (Result result : report.results()) {
      if (result.verdict() == Verdict.PASS) {
        line("pass " + result.requirement().id() + " (" + result.count() + " times)");
      } else if (result.verdict() == Verdict.SKIP) {
        line("skip " + result.requirement().id() + ": " + result.reason());
      }
    }
    out.println();
  }

  private void line(String text) {
    out.println(Printable.of(text));
  }

  private String painted(Verdict verdict, String word) {
    int code =
        switch (verdict) {
          case FAIL -> 31;
          case PASS -> 32;
          case WARN -> 33;
          case INCONCLUSIVE -> 35;
          case SKIP -> 36;
        };
    return colour ? "\033[1;" + code + "m" + word + "\033[0m" : word;
  }
}
