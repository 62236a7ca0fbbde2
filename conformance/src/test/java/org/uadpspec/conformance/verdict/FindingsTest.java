package org.uadpspec.conformance.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_GROUP_STEP;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.uadpspec.spec.catalogue.Edition;

class FindingsTest {
  private final Findings findings = new Findings(Edition.V1_05);

  private Verdict afterASuspicion() {
    findings.suspect(SEQ_GROUP_STEP, () -> Evidence.of(1, "a group", "1", "2"));
    return findings.result(SEQ_GROUP_STEP, unexercised -> "").verdict();
  }

  @Test
  void whatTheTesterHasProvokedIsNoStrike() {
    findings.overlook(Set.of(SEQ_GROUP_STEP));
    for (int i = 0; i < 5; i++) {
      assertThat(afterASuspicion()).isEqualTo(Verdict.SKIP);
    }
    findings.overlook(Set.of());

    assertThat(List.of(afterASuspicion(), afterASuspicion(), afterASuspicion()))
        .containsExactly(Verdict.WARN, Verdict.WARN, Verdict.FAIL);
  }
}
