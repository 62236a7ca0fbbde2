package org.uadpspec.junit;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.uadpspec.spec.catalogue.Requirement.SUB_SURVIVES;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;
import org.uadpspec.conformance.report.Printable;

/** Turns a finished run into tests. */
final class DynamicTests {
  private DynamicTests() {}

  static Stream<DynamicTest> of(ConformanceReport run, @Nullable Throwable crash) {
    boolean strict = run.report.run().strict();
    return Stream.concat(
        Stream.of(dynamicTest("run: the run has a verdict", () -> concludeRun(run, crash))),
        run.results().stream()
            .map(
                one ->
                    dynamicTest(
                        one.id() + ": " + Printable.of(one.result.requirement().text()),
                        () -> conclude(one, strict, crash))));
  }

  private static void concludeRun(ConformanceReport run, @Nullable Throwable crash) {
    if (!run.report.whyNoVerdict().isEmpty()) {
      throw brief(new AssertionFailedError(run.toString(), crash));
    }
    if (run.verdict() == Verdict.INCONCLUSIVE) {
      throw brief(new TestAbortedException(run.toString()));
    }
  }

  private static void conclude(RequirementResult one, boolean strict, @Nullable Throwable crash) {
    Verdict verdict = one.verdict();
    if (one.isWaived() || verdict == Verdict.SKIP || verdict == Verdict.INCONCLUSIVE) {
      throw brief(new TestAbortedException(one.toString()));
    }
    if (verdict == Verdict.FAIL || (verdict == Verdict.WARN && strict)) {
      Throwable cause = one.result.requirement() == SUB_SURVIVES ? crash : null;
      throw brief(new AssertionFailedError(one.toString(), cause));
    }
    if (verdict == Verdict.WARN) {
      System.out.println(one);
    } else if (one.result.isMended()) {
      System.out.println("mended: " + one.id() + " now passes; take it out of the baseline");
    }
  }

  /** The way here says nothing about the device, and would bury the evidence. */
  private static <T extends Throwable> T brief(T thrown) {
    thrown.setStackTrace(new StackTraceElement[0]);
    return thrown;
  }
}
