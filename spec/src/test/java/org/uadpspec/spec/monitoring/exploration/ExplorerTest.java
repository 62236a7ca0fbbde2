package org.uadpspec.spec.monitoring.exploration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.uadpspec.spec.monitoring.exploration.Node.Slip;
import org.uadpspec.spec.monitoring.exploration.Property.Cut;
import org.uadpspec.spec.monitoring.table.Mutation;
import org.uadpspec.spec.monitoring.table.OpenPoint;
import org.uadpspec.spec.monitoring.table.Option;
import org.uadpspec.spec.monitoring.table.Tables;

/**
 * The explorer finds what is wrong in spoiled tables. What it finds in ours is in the
 * specification.
 */
class ExplorerTest {
  private static final Network PAIR = Network.bothWays(1, true);
  private static final Property B_NOTICES = Property.notices(PAIR, new Cut(0, 1, false), 1);

  @Test
  void aWriterThatWaitsForNobodyProducesUntold() {
    Finding finding = check("w3-without-all-ready", new Property.Never(Slip.PRODUCED_UNTOLD));
    assertThat(finding.failsWhen()).containsExactly(List.of());
    assertThat(finding.trace())
        .extracting(Finding.Line::step)
        .containsExactly("A has its application ready", "cycle");
  }

  @Test
  void aReaderThatResetsItselfLeavesError() {
    assertThat(check("r15-unprompted", new Property.Never(Slip.LEFT_ERROR)).alwaysHolds())
        .isFalse();
  }

  @Test
  void aReaderThatNeverGivesUpMayNeverNotice() {
    Finding finding = check("r11-dropped", B_NOTICES);
    assertThat(finding.alwaysHolds()).isFalse();
    assertThat(finding.trace())
        .last()
        .extracting(Finding.Line::step)
        .asString()
        .startsWith("for ever");
  }

  @Test
  void aFindingNamesOnlyTheOptionsThatMatter() {
    Finding finding = new Explorer(Tables.SPECIFIED, PAIR).check(Property.startsUp(PAIR));
    assertThat(finding.failsWhen()).containsExactly(List.of(Option.INVALID_STAYS));
  }

  @Test
  void theTwoOptionsOfAPointAreOpposites() {
    for (OpenPoint point : OpenPoint.values()) {
      assertThat(Options.toList(Options.opposite(Options.bit(point.options().get(0)))))
          .containsExactly(point.options().get(1));
    }
  }

  private static Finding check(String mutation, Property property) {
    return new Explorer(Mutation.byId(mutation).orElseThrow().tables(), PAIR).check(property);
  }
}
