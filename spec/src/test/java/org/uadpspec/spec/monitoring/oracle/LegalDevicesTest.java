package org.uadpspec.spec.monitoring.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uadpspec.spec.monitoring.Setup;
import org.uadpspec.spec.monitoring.machine.Machine;
import org.uadpspec.spec.monitoring.oracle.Bench.View;
import org.uadpspec.spec.monitoring.table.Choices;
import org.uadpspec.spec.monitoring.table.Option;
import org.uadpspec.spec.monitoring.table.Tables;
import org.uadpspec.spec.monitoring.table.Transition;

/**
 * The oracle never objects to a legal device. For a longer hunt, set -Dmonitoring.devices=20000.
 */
class LegalDevicesTest {
  private static final int DEVICES = Integer.getInteger("monitoring.devices", 16);

  @Test
  void everyMixOfTheOpenPointsPasses() {
    Random random = new Random(1);
    for (Choices choices : Choices.all()) {
      Setup setup = Setup.withPeers(1, random.nextInt(4));
      Device device = Device.running(new Machine(Tables.SPECIFIED, choices, setup));
      assertThat(new Bench(device, setup, View.SERVER, random).run(25)).as("%s", choices).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void devicesWrittenWithoutTheTablesPass(View view) {
    for (int seed = 0; seed < DEVICES; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      int peers = 1 + seed % 2;
      int tolerated = seed / 2 % 4;
      Device device = new FreehandDevice(peers, tolerated, random);
      assertThat(new Bench(device, Setup.withPeers(peers, tolerated), view, random).run(150))
          .as("seed %d: %s", seed, device)
          .isEmpty();
    }
  }

  @Test
  void aLongRunCoversEveryRowOfTheDevicesChoicesAndNoOtherOpenRow() {
    Choices others =
        new Choices(
            new HashSet<>(
                List.of(Option.values()).stream()
                    .filter(option -> !Choices.REFERENCE.takes(option))
                    .toList()));
    for (Choices choices : List.of(Choices.REFERENCE, others.with(Option.IDLE_REPORTS))) {
      Setup setup = Setup.withPeers(1, 3);
      Bench bench =
          new Bench(
              Device.running(new Machine(Tables.SPECIFIED, choices, setup)),
              setup,
              View.SERVER,
              new Random(2));

      List<Transition<?>> chosen = new ArrayList<>(Tables.SPECIFIED.writer());
      chosen.addAll(Tables.SPECIFIED.reader());
      chosen.removeIf(row -> !row.basis().option().map(choices::takes).orElse(true));
      for (Transition<?> row : chosen) {
        for (int tries = 0; tries < 100 && !bench.oracle().covered().contains(row); tries++) {
          assertThat(bench.aimingAt(row).run(50)).isEmpty();
        }
      }
      assertThat(bench.oracle().covered()).containsExactlyInAnyOrderElementsOf(chosen);
    }
  }
}
