package org.uadpspec.conformance.verdict;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.catalogue.Criterion;

/**
 * The verdict on one requirement.
 *
 * @param count how often that verdict was reached
 * @param evidence the first few occasions, for a verdict worse than a pass
 * @param reason why it was skipped; else empty
 * @param waiver the reason with which a baseline lists it; else null
 */
public record Result(
    Criterion requirement,
    Verdict verdict,
    long count,
    List<Evidence> evidence,
    String reason,
    @Nullable String waiver) {

  public Result(
      Criterion requirement, Verdict verdict, long count, List<Evidence> evidence, String reason) {
    this(requirement, verdict, count, evidence, reason, null);
  }

  public Result withWaiver(@Nullable String why) {
    return new Result(requirement, verdict, count, evidence, reason, why);
  }

  /** Whether it failed or warned as a baseline said it would. */
  public boolean isWaived() {
    return waiver != null && (verdict == Verdict.FAIL || verdict == Verdict.WARN);
  }

  /** Whether it passed although a baseline lists it. */
  public boolean isMended() {
    return waiver != null && verdict == Verdict.PASS;
  }

  /** What it means for the run: a waived result only warns, and under strict rules others fail. */
  public Verdict weight(boolean strict) {
    if (isWaived()) {
      return Verdict.WARN;
    }
    return strict && verdict == Verdict.WARN ? Verdict.FAIL : verdict;
  }
}
