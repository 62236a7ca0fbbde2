package org.uadpspec.spec.monitoring.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.uadpspec.spec.monitoring.Setup;
import org.uadpspec.spec.monitoring.machine.Machine;
import org.uadpspec.spec.monitoring.oracle.Bench.View;
import org.uadpspec.spec.monitoring.table.Mutation;

class MutatedDevicesTest {
  private static final List<Mutation> ALL = Mutation.all();

  @Test
  void everyMutationThatIsNotHarmlessIsCaught() {
    assertThat(
            ALL.stream()
                .filter(each -> each.harmless().isEmpty() && hunt(each, View.SERVER, 40).isEmpty())
                .map(Mutation::id))
        .isEmpty();
  }

  @Test
  void thoseOfTheReaderNeedNoServer() {
    assertThat(
            ALL.stream()
                .filter(
                    each ->
                        each.id().startsWith("r")
                            && each.harmless().isEmpty()
                            && hunt(each, View.WIRE, 40).isEmpty())
                .map(Mutation::id))
        .isEmpty();
  }

  @Test
  void theHarmlessOnesPass() {
    assertThat(
            ALL.stream()
                .filter(
                    each -> each.harmless().isPresent() && hunt(each, View.SERVER, 1).isPresent())
                .map(Mutation::id))
        .isEmpty();
  }

  private static Optional<Violation> hunt(Mutation mutation, View view, int runs) {
    Random random = new Random(3);
    for (int run = 0; run < runs; run++) {
      Setup setup = Setup.withPeers(mutation.id().contains("-on-any-") ? 2 : 1, 3);
      Device device = Device.running(new Machine(mutation.tables(), mutation.choices(), setup));
      Optional<Violation> violation =
          new Bench(device, setup, view, random).aimingAt(mutation.row()).run(300);
      if (violation.isPresent()) {
        return violation;
      }
    }
    return Optional.empty();
  }
}
