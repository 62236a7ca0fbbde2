package org.uadpspec.junit;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.assertj.core.api.AbstractObjectAssert;

/** Assertions on a {@link ConformanceReport}. An id that the run has not is an error. */
public final class ReportAssert extends AbstractObjectAssert<ReportAssert, ConformanceReport> {
  ReportAssert(ConformanceReport actual) {
    super(actual, ReportAssert.class);
  }

  /** Something passed, and nothing failed or was inconclusive: the command line's exit code 0. */
  public ReportAssert conforms() {
    isNotNull();
    if (actual.report.exitCode() != 0) {
      throw failure("Expected a conforming device, but:%n%s", actual);
    }
    return this;
  }

  /** Each of these requirements was exercised, and held. A skip is not enough. */
  public ReportAssert passes(String id, String... more) {
    hasVerdict(id, Verdict.PASS);
    for (String next : more) {
      hasVerdict(next, Verdict.PASS);
    }
    return this;
  }

  /** These requirements failed, waived or not, and no other did. */
  public ReportAssert failsExactly(String id, String... more) {
    isNotNull();
    Set<String> expected = new TreeSet<>(List.of(more));
    expected.add(id);
    expected.forEach(one -> hasVerdict(one, Verdict.FAIL));
    for (RequirementResult result : actual.results()) {
      if (result.verdict() == Verdict.FAIL && !expected.contains(result.id())) {
        throw failure("Expected only %s to fail, but also found%n%s", expected, result);
      }
    }
    return this;
  }

  /** This requirement has this verdict. */
  public ReportAssert hasVerdict(String id, Verdict expected) {
    isNotNull();
    RequirementResult result = actual.result(id);
    if (result.verdict() != expected) {
      throw failureWithActualExpected(
          result.verdict(), expected, "Expected %s, but found %s", expected, result);
    }
    return this;
  }
}
