package org.uadpspec.junit;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.uadpspec.conformance.profile.Spelling;
import org.uadpspec.conformance.report.ConsoleReport;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;

/** The outcome of one run. */
public final class ConformanceReport {
  final Report report;
  private final String frames;
  private final @Nullable Throwable crash;
  private final List<RequirementResult> results;

  ConformanceReport(Report report, String frames, @Nullable Throwable crash) {
    this.report = report;
    this.frames = frames;
    this.crash = crash;
    this.results =
        report.results().stream()
            .filter(result -> !result.reason().equals(Selection.NOT_SELECTED))
            .map(result -> new RequirementResult(result, report, frames))
            .toList();
  }

  /**
   * The worst result, with the baseline and strictness applied. A run in which nothing passed, or
   * that never heard the device, is inconclusive at best.
   */
  public Verdict verdict() {
    return Verdict.valueOf(report.verdict().name());
  }

  /** A result for each selected requirement: the catalogue's in its order, then your own. */
  public List<RequirementResult> results() {
    return results;
  }

  /**
   * The result for one requirement.
   *
   * @throws IllegalArgumentException if the run selected none with this id
   */
  public RequirementResult result(String id) {
    for (RequirementResult result : results) {
      if (result.id().equals(id)) {
        return result;
      }
    }
    throw new IllegalArgumentException(
        "the run has no requirement '%s'; did you mean '%s'?"
            .formatted(
                id, Spelling.nearest(id, results.stream().map(RequirementResult::id).toList())));
  }

  /**
   * A test for each result, named by its id and text.
   *
   * <ul>
   *   <li>A failure fails, with its evidence.
   *   <li>A warning is printed and succeeds; in a strict run it fails.
   *   <li>What was skipped, inconclusive or waived is aborted, with the reason.
   * </ul>
   *
   * <p>The first test, {@code run}, fails if nothing passed or the device was never heard, so that
   * a build cannot be green on aborted tests alone.
   */
  public Stream<DynamicTest> tests() {
    return DynamicTests.of(this, crash);
  }

  /** The summary that the command line prints. */
  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    ConsoleReport.print(report, new PrintWriter(text), frames, result -> "", false);
    return text.toString().strip();
  }
}
