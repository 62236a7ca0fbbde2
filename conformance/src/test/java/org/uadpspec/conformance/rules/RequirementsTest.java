package org.uadpspec.conformance.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.uadpspec.conformance.run.Coverage;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.catalogue.Seen;
import org.uadpspec.spec.catalogue.Side;

/**
 * Each rule passes traffic that keeps its requirement, and names the fault in traffic that does
 * not.
 */
class RequirementsTest {
  static List<Example> examples() {
    return Stream.of(
            HeaderExamples.all(),
            DataSetExamples.all(),
            LayoutExamples.all(),
            StreamExamples.all(),
            SecurityExamples.all(),
            TransportExamples.all())
        .flatMap(List::stream)
        .toList();
  }

  static Stream<Arguments> inEachEdition() {
    return examples().stream()
        .flatMap(
            example ->
                Arrays.stream(Edition.values())
                    .filter(example.requirement::appliesTo)
                    .filter(edition -> example.onlyIn == null || example.onlyIn == edition)
                    .map(edition -> Arguments.of(example, edition)));
  }

  @ParameterizedTest
  @MethodSource("inEachEdition")
  void passesWhatConforms(Example example, Edition edition) {
    Findings findings =
        Wires.judge(example.profile(edition, false), example.good, example.sawStart);

    Result result = Wires.result(findings, example.requirement);
    assertThat(result.verdict()).as("%s", result).isEqualTo(Verdict.PASS);
    assertThat(Wires.failures(findings)).as("%s", example).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("inEachEdition")
  void namesTheBreach(Example example, Edition edition) {
    Findings findings = Wires.judge(example.profile(edition, true), example.bad, example.sawStart);

    Result result = Wires.result(findings, example.requirement);
    boolean fails = example.requirement.canFail(edition) && !example.onlyWarns;
    assertThat(result.verdict())
        .as("%s in %s, beside %s", example, edition, Wires.failures(findings))
        .isEqualTo(fails ? Verdict.FAIL : Verdict.WARN);
    Evidence evidence = result.evidence().get(0);
    assertThat(evidence.excerpt() == null ? null : evidence.excerpt().field())
        .as("%s", example)
        .isEqualTo(example.field);
    if (example.text != null) {
      assertThat(evidence.message()).contains(example.text);
    }
  }

  @Test
  void everyRuleHasAnExample() {
    assertThat(examples().stream().map(example -> example.requirement))
        .containsAll(standard().filter(Coverage::hasRule).toList());
  }

  @Test
  void everyPublisherRequirementThatTrafficShowsHasARule() {
    assertThat(standard().filter(r -> r.side() != Side.SUBSCRIBER && r.seen() != Seen.STIMULUS))
        .isNotEmpty()
        .allMatch(Coverage::hasRule);
  }

  private static Stream<Requirement> standard() {
    return Arrays.stream(Requirement.values())
        .filter(r -> !r.id().startsWith("mon-") && Coverage.ownCommand(r) == null);
  }
}
