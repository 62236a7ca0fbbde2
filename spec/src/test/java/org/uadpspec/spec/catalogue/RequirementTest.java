package org.uadpspec.spec.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.spec.catalogue.Edition.V1_04;
import static org.uadpspec.spec.catalogue.Edition.V1_05;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class RequirementTest {
  private static final List<String> IDS =
      Arrays.stream(Requirement.values()).map(Requirement::id).toList();

  @Test
  void idsAreUniqueSlugsThatFindTheirRequirement() {
    assertThat(IDS).doesNotHaveDuplicates().allMatch(id -> id.matches("[a-z]+(-[a-z0-9]+)+"));
    for (Requirement requirement : Requirement.values()) {
      assertThat(Requirement.byId(requirement.id())).contains(requirement);
    }
    assertThat(Requirement.byId("NM_VERSION")).isEmpty();
  }

  @Test
  void noReleasedIdGoesAway() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("released-ids.txt")) {
      List<String> released =
          new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      assertThat(released).hasSizeGreaterThan(175);
      assertThat(IDS).containsAll(released);
    }
  }

  @Test
  void everyRequirementHasSentencesAndAClause() {
    for (Requirement requirement : Requirement.values()) {
      assertThat(requirement.text()).as(requirement.id()).matches("[A-Z].{15,}\\.");
      for (Edition edition : Edition.values()) {
        assertThat(requirement.clause(edition)).as(requirement.id()).matches("\\w.+ \\S+");
      }
    }
  }

  @Test
  void clauseFollowsTheEdition() {
    assertThat(Requirement.NM_VERSION.clause(V1_05)).isEqualTo("Part 14 v1.05 7.2.4.4.2");
    assertThat(Requirement.NM_VERSION.clause(V1_04)).isEqualTo("Part 14 v1.04 7.2.2.2.2");
    assertThat(Requirement.ENC_BOOL_ONE.clause(V1_04)).isEqualTo("Part 6 5.2.2.1");
  }

  @Test
  void aShallOrDefinitionThatWasReadCanFail() {
    assertCanFail(Requirement.NM_VERSION, true, true);
    assertCanFail(Requirement.NM_EXT1_NOT_ZERO, true, true);
    assertCanFail(Requirement.SEC_COUNTER_BLOCK, true, true);
    assertCanFail(Requirement.FIXED_NM_HEADER, true, true);
    assertCanFail(Requirement.MON_WRITER_ERROR, true, true);
    assertCanFail(Requirement.MON_LOSS_LIMIT, true, true);
  }

  @Test
  void aShouldOnlyWarnsInTheEditionThatSaysShould() {
    assertCanFail(Requirement.UDP_MTU, false, false);
    assertCanFail(Requirement.SEQ_IGNORE_OLDER, false, true);
    assertCanFail(Requirement.DISC_PROBE_BACKOFF, true, false);
  }

  @Test
  void whatWasNotReadAppliesButOnlyWarns() {
    assertCanFail(Requirement.NM_VERSION_SKIP, false, false);
    assertCanFail(Requirement.SEQ_START_ZERO, false, true);
    assertCanFail(Requirement.DSM_RESERVED_BITS_ZERO, false, false);
    assertCanFail(Requirement.NM_RESERVED_BITS_ZERO, false, false);
    assertCanFail(Requirement.NM_RESERVED_BITS_SKIP, false, false);
    assertCanFail(Requirement.SUB_ANY_HEADER, true, false);
    assertThat(Requirement.SEQ_START_ZERO.appliesTo(V1_04)).isTrue();
    assertThat(Requirement.SEQ_START_ZERO.basis(V1_04)).isEqualTo(Basis.UNVERIFIED);
  }

  @Test
  void whatIsNewIn105DoesNotApplyBefore() {
    assertThat(Requirement.DELTA_INDEX_UNIQUE.appliesTo(V1_04)).isFalse();
    assertCanFail(Requirement.DELTA_INDEX_UNIQUE, false, true);
  }

  private static void assertCanFail(Requirement requirement, boolean in104, boolean in105) {
    assertThat(List.of(requirement.canFail(V1_04), requirement.canFail(V1_05)))
        .as(requirement.id())
        .containsExactly(in104, in105);
  }
}
