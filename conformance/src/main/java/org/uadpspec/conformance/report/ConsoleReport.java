package org.uadpspec.conformance.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Verdict;

/** The summary that a judging command prints: what needs attention, the worst last. */
public final class ConsoleReport {
  private ConsoleReport() {}

  /**
   * Prints the report.
   *
   * @param frames the file whose frames the evidence numbers
   * @param rerun the command that shows a result again, or an empty string
   * @param verbose whether to list what passed and what was skipped, too
   */
  public static void print(
      Report report,
      PrintWriter out,
      String frames,
      Function<Result, String> rerun,
      boolean verbose) {
    if (verbose) {
      listQuiet(report, out);
    }
    report
        .exhibits()
        .forEach(
            exhibit -> ExhibitText.lines(exhibit).forEach(line -> out.println(Printable.of(line))));
    if (!report.exhibits().isEmpty()) {
      out.println();
    }
    for (Verdict verdict : List.of(Verdict.WARN, Verdict.INCONCLUSIVE, Verdict.FAIL)) {
      for (Result result : report.results()) {
        if (result.verdict() == verdict) {
          out.printf(
              "%s %s (%s)%n",
              verdict,
              result.requirement().id(),
              Wording.source(result.requirement(), report.edition()));
          Wording.explain(result, frames).forEach(line -> out.println("  " + line));
          String command = rerun.apply(result);
          if (!command.isEmpty()) {
            out.println("  rerun     " + Printable.of(command));
          }
          out.println();
        }
      }
    }
    report.notes().forEach(note -> out.println("note: " + Printable.of(note)));
    report.whyNoVerdict().lines().forEach(line -> out.println(Printable.of(line)));
    printTotals(report, out);
  }

  private static void listQuiet(Report report, PrintWriter out) {
    for (Result result : report.results()) {
      if (result.verdict() == Verdict.PASS) {
        out.printf("pass %s (%d times)%n", result.requirement().id(), result.count());
      } else if (result.verdict() == Verdict.SKIP) {
        out.printf("skip %s: %s%n", result.requirement().id(), Printable.of(result.reason()));
      }
    }
    out.println();
  }

  private static void printTotals(Report report, PrintWriter out) {
    Report.Counts counts = report.counts();
    out.printf(
        Locale.ROOT,
        "%s, v%s: %d frames, %d NetworkMessages, %d DataSetMessages%s%n",
        Printable.of(report.device().isEmpty() ? report.source() : report.device()),
        report.edition().label(),
        counts.frames(),
        counts.networkMessages(),
        counts.dataSetMessages(),
        report.seed() == null ? "" : ", seed " + report.seed());
    out.printf(
        Locale.ROOT,
        "%s: %d passed, %d failed, %d warned, %d inconclusive, %d skipped%n",
        report.verdict(),
        report.count(Verdict.PASS),
        report.count(Verdict.FAIL),
        report.count(Verdict.WARN),
        report.count(Verdict.INCONCLUSIVE),
        report.count(Verdict.SKIP));
  }
}
