package org.uadpspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.uadpspec.spec.catalogue.Requirement;

class RulesCommandTest {
  @Test
  void jsonListsTheCatalogueAndWhatIsChecked() throws IOException {
    JsonNode list = Invocation.JSON.readTree(Invocation.of("rules", "--format", "json").out());

    assertThat(
            list.valueStream().map(entry -> entry.get("id").asText() + " " + entry.get("checked")))
        .hasSameSizeAs(Requirement.values())
        .contains("nm-version true", "id-ranges false");
  }

  @Test
  void textNamesEveryRequirement() {
    Invocation rules = Invocation.of("rules");

    assertThat(rules.exit()).isZero();
    assertThat(rules.out())
        .contains(Arrays.stream(Requirement.values()).map(Requirement::id).toList());
  }
}
