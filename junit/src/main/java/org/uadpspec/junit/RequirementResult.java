package org.uadpspec.junit;

import org.uadpspec.conformance.report.Printable;
import org.uadpspec.conformance.report.Wording;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Result;

/** The verdict on one requirement. */
public final class RequirementResult {
  final Result result;
  private final Report report;
  private final String frames;

  RequirementResult(Result result, Report report, String frames) {
    this.result = result;
    this.report = report;
    this.frames = frames;
  }

  /** The requirement's id, such as {@code nm-version}. */
  public String id() {
    return result.requirement().id();
  }

  /** What was found, which neither a baseline nor strictness changes. */
  public Verdict verdict() {
    return Verdict.valueOf(result.verdict().name());
  }

  /** Whether it failed or warned as the baseline said it would. */
  public boolean isWaived() {
    return result.isWaived();
  }

  /** The verdict and id, with the evidence or the reason. It is for people, and may be reworded. */
  @Override
  public String toString() {
    String heading = (isWaived() ? "WAIVED" : verdict().name()) + " " + id();
    return switch (verdict()) {
      case PASS -> heading;
      case SKIP -> heading + ": " + Printable.of(result.reason());
      case FAIL, WARN, INCONCLUSIVE ->
          heading
              + ": "
              + Wording.explanation(result, report.edition(), frames).replace("\n", "\n  ");
    };
  }
}
