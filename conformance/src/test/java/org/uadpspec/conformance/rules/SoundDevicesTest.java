package org.uadpspec.conformance.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.rules.Simulation.Pace;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.wire.framing.Datagram;

/** No sound publisher fails, whatever its machine or the capture does. */
class SoundDevicesTest {
  /** {@code -Dseeds=3000} searches longer. */
  private static final int SEEDS = Integer.getInteger("seeds", 60);

  /** Restarts that come back to the number at which the count stood, or fall on its wrap. */
  private static final int[] UNLUCKY = {334, 379, 599, 634, 814};

  @ParameterizedTest
  @EnumSource
  void neverFail(Mishap mishap) {
    List<String> wrong = new ArrayList<>();
    for (int seed : IntStream.concat(IntStream.range(0, SEEDS), IntStream.of(UNLUCKY)).toArray()) {
      Random random = new Random(new Random(seed + 1_000_003L * mishap.name().length()).nextLong());
      Design design = Design.random(random);
      Pace pace = List.of(Pace.values()).get(seed % Pace.values().length);
      List<Datagram> sent = new Simulation(design, random).run(pace);
      if (seed % 7 == 0) {
        Simulation neighbour = new Simulation(Design.random(random), random);
        neighbour.publisherId = 8;
        sent.addAll(neighbour.run(Pace.JITTER));
        sent.sort(Comparator.comparingLong(Datagram::time));
      }
      List<Datagram> seen = mishap.befall(sent, random);
      for (Profile profile : List.of(design.profile(), Profile.NONE)) {
        for (String failure : Wires.failures(Wires.judge(profile, seen, false))) {
          wrong.add(
              "%s%n  seed %d, %s, profile '%s', %s%n"
                  .formatted(failure, seed, pace, profile.name(), design));
        }
      }
    }
    assertThat(String.join("", wrong)).isEmpty();
  }

  @Test
  void getAVerdictFromASoundCapture() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      Design design = Design.random(random);
      Findings findings =
          Wires.judge(design.profile(), new Simulation(design, random).run(Pace.EXACT), false);
      assertThat(Requirement.values())
          .as(design.toString())
          .filteredOn(r -> Wires.result(findings, r).verdict() == Verdict.INCONCLUSIVE)
          .isEmpty();
    }
  }
}
