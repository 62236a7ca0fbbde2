package org.uadpspec.conformance.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.uadpspec.spec.catalogue.Requirement.NM_VERSION;
import static org.uadpspec.spec.catalogue.Requirement.NM_WELL_FORMED;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.catalogue.Requirement;

class MergeTest {
  private static Result result(Requirement requirement, Verdict verdict) {
    boolean finding = verdict.compareTo(Verdict.PASS) > 0;
    return new Result(
        requirement,
        verdict,
        1,
        finding ? List.of(Evidence.of(3, "writer 1", "a", "b")) : List.of(),
        "");
  }

  private static Report run(String source, Result... results) {
    List<Result> all = new ArrayList<>(List.of(result(NM_WELL_FORMED, Verdict.PASS)));
    all.addAll(List.of(results));
    return new Report(
        "press", source, Edition.V1_05, new Report.Counts(10, 10, 20), all, List.of(), null);
  }

  @Test
  void theWorstVerdictWinsInAnyOrder() {
    for (Verdict a : Verdict.values()) {
      for (Verdict b : Verdict.values()) {
        assertThat(
                Merge.of(List.of(run("a", result(NM_VERSION, a)), run("b", result(NM_VERSION, b))))
                    .result(NM_VERSION)
                    .verdict())
            .isEqualTo(a.worse(b));
      }
    }
  }

  @Test
  void evidenceNamesItsRunAndCountsAddUp() {
    Report merged =
        Merge.of(
            List.of(
                run("a", result(NM_VERSION, Verdict.FAIL)),
                run("b", result(NM_VERSION, Verdict.FAIL))));

    assertThat(merged.result(NM_VERSION).evidence())
        .extracting(Evidence::source)
        .containsExactly("a", "b");
    assertThat(merged.result(NM_VERSION).count()).isEqualTo(2);
    assertThat(merged.counts().frames()).isEqualTo(20);
  }

  @Test
  void aWaiverInOneRunHidesNothingInAnother() {
    Report waived = run("a", result(NM_VERSION, Verdict.FAIL).withWaiver("known"));

    assertThat(Merge.of(List.of(waived, run("b", result(NM_VERSION, Verdict.PASS)))).exitCode())
        .isZero();
    assertThat(Merge.of(List.of(waived, run("b", result(NM_VERSION, Verdict.FAIL)))).exitCode())
        .isEqualTo(1);
    assertThat(
            Merge.of(List.of(waived, run("b", result(NM_VERSION, Verdict.INCONCLUSIVE))))
                .exitCode())
        .isEqualTo(3);
    assertThat(
            Merge.of(List.of(waived, run("b", result(NM_VERSION, Verdict.WARN)).asStrict()))
                .exitCode())
        .isEqualTo(1);
  }

  @Test
  void aShardThatDidNotFinishLeavesNoVerdict() {
    Report merged = Merge.of(List.of(run("a"), Report.unfinished("press", "b", Edition.V1_05)));

    assertThat(merged.exitCode()).isEqualTo(3);
    assertThat(merged.whyNoVerdict()).contains("interrupted", "b: ");
  }

  @Test
  void refusesToMixEditions() {
    assertThatThrownBy(
            () -> Merge.of(List.of(run("a"), Report.unfinished("old", "b", Edition.V1_04))))
        .hasMessageContaining("old by v1.04");
  }
}
