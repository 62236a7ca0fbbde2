package org.uadpspec.spec.monitoring.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.WriterState;

class TablesTest {
  @Test
  void thereIsOneChoiceForEveryMixOfTheTenOpenPoints() {
    assertThat(Choices.all()).hasSize(1024).startsWith(Choices.REFERENCE);
    assertThat(Set.copyOf(Choices.all())).hasSize(1024);
    assertThat(Choices.REFERENCE.with(Option.IMAGE_KEPT).options())
        .contains(Option.IMAGE_KEPT)
        .doesNotContain(Option.IMAGE_FOLLOWS);
    assertThatIllegalArgumentException().isThrownBy(() -> new Choices(Set.of(Option.IMAGE_KEPT)));
  }

  @Test
  void aRowRestsOnARequirementOrOnAnOption() {
    assertThat(rows(Tables.SPECIFIED)).extracting(Row::id).doesNotHaveDuplicates();
    for (Row row : rows(Tables.SPECIFIED)) {
      assertThat(row.basis().option().isPresent()).as("%s", row).isEqualTo(row.basis().isOpen());
      assertThat(row.basis().requirement().isEmpty()).as("%s", row).isEqualTo(row.basis().isOpen());
    }
  }

  @Test
  void everyMutationHasItsOwnNameAndChangesOneRow() {
    assertThat(Mutation.all()).extracting(Mutation::id).doesNotHaveDuplicates();
    for (Mutation mutation : Mutation.all()) {
      List<Row> gone = rows(Tables.SPECIFIED);
      gone.removeAll(rows(mutation.tables()));
      assertThat(gone).as(mutation.id()).containsExactly(mutation.row());
    }
    assertThat(Mutation.byId("w3-on-any-ready").orElseThrow().kind())
        .isEqualTo(Mutation.Kind.GUARD_WEAKENED);
  }

  @Test
  void statesAreFoundByTheirCodes() {
    for (ReaderState state : ReaderState.values()) {
      assertThat(ReaderState.byCode(state.code())).contains(state);
    }
    for (WriterState state : WriterState.values()) {
      assertThat(WriterState.byCode(state.code())).contains(state);
    }
    assertThat(ReaderState.byCode(9)).isEmpty();
    assertThat(WriterState.byCode(7)).isEmpty();
  }

  private static List<Row> rows(Tables tables) {
    List<Row> rows = new ArrayList<>(tables.writer());
    rows.addAll(tables.reader());
    rows.addAll(tables.virtualReader());
    return rows;
  }
}
