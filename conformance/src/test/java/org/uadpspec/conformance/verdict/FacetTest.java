package org.uadpspec.conformance.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.spec.catalogue.Requirement.CHUNK_LAYOUT;
import static org.uadpspec.spec.catalogue.Requirement.CHUNK_REASSEMBLE;
import static org.uadpspec.spec.catalogue.Requirement.DELTA_INDEX_UNIQUE;
import static org.uadpspec.spec.catalogue.Requirement.DYNAMIC_NM_HEADER;
import static org.uadpspec.spec.catalogue.Requirement.NM_VERSION;
import static org.uadpspec.spec.catalogue.Requirement.SEC_SIGNATURE;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.catalogue.Requirement;

class FacetTest {
  private static FacetResult dynamic(Map<Requirement, Verdict> verdicts) {
    List<Result> results =
        Arrays.stream(Requirement.values())
            .map(r -> new Result(r, verdicts.getOrDefault(r, Verdict.SKIP), 0, List.of(), ""))
            .toList();
    Report report =
        new Report("", "", Edition.V1_05, new Report.Counts(0, 0, 0), results, List.of(), null);
    return FacetResult.of(
        Facet.PUBLISHER_DYNAMIC,
        report.claiming(
            ProfileReader.parse("{name: x, publisher: {writerGroups: [{layout: dynamic}]}}")));
  }

  @ParameterizedTest
  @EnumSource(Facet.class)
  void everyUnitNamesRealRequirements(Facet facet) {
    for (Facet.Unit unit : facet.units()) {
      assertThat(Requirement.values()).as(unit.name()).anyMatch(facet.within(unit));
      for (String id : unit.ids().split(" ", -1)) {
        assertThat(Requirement.values())
            .as(id)
            .anyMatch(r -> id.endsWith("-") ? r.id().startsWith(id) : r.id().equals(id));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Facet.class)
  void itsShippedProfileClaimsIt(Facet facet) {
    assertThat(
            Facet.claimedBy(
                ProfileReader.read(Path.of("../profiles/facets", facet.id() + ".yaml"))))
        .contains(facet);
  }

  @Test
  void holdsOnlyWhenEveryMandatoryUnitWasExercised() {
    FacetResult unchunked =
        dynamic(Map.of(NM_VERSION, Verdict.PASS, DYNAMIC_NM_HEADER, Verdict.PASS));

    assertThat(unchunked.status()).isEqualTo(FacetResult.Status.INCOMPLETE);
    assertThat(unchunked.untriedUnits()).containsExactly("chunking");
    assertThat(unchunked.held()).containsExactly(NM_VERSION, DYNAMIC_NM_HEADER);
    assertThat(unchunked.unexercised()).contains(CHUNK_LAYOUT).doesNotContain(CHUNK_REASSEMBLE);
    assertThat(
            dynamic(
                    Map.of(
                        NM_VERSION,
                        Verdict.PASS,
                        DYNAMIC_NM_HEADER,
                        Verdict.PASS,
                        CHUNK_LAYOUT,
                        Verdict.PASS))
                .status())
        .isEqualTo(FacetResult.Status.HELD);
  }

  @Test
  void failsByItsOwnRequirementsAlone() {
    assertThat(dynamic(Map.of(DELTA_INDEX_UNIQUE, Verdict.FAIL)).status())
        .isEqualTo(FacetResult.Status.FAILED);
    assertThat(dynamic(Map.of(SEC_SIGNATURE, Verdict.FAIL)).failed()).isEmpty();
  }
}
