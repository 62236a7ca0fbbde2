package org.uadpspec.conformance.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.spec.catalogue.Requirement.DSM_INVALID_IGNORED;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.device.Simulation;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.wire.link.SimulatedNetwork;

/** A device may print more than the tester can read. */
class OutputTest {
  private final SimulatedNetwork network = new SimulatedNetwork(1);

  private Result judged(Profile profile, DeviceControl device) {
    Selection only = Selection.of(List.of(DSM_INVALID_IGNORED.id()), List.of());
    return Simulation.run(network, profile, device, new LiveTest.Options(only, 1, 0L, doing -> {}))
        .result(DSM_INVALID_IGNORED);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void endlessOutputDoesNotHoldUpTheRun() {
    Profile axis = ProfileReader.parse(KnownGoodExchangeTest.AXIS);
    Held chatty =
        new Held(network, axis) {
          @Override
          public String pollLine() {
            return "still here";
          }
        };

    assertThat(judged(axis, chatty).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aValueThatDidNotShowProvesNothingIfLinesWereLost() {
    Profile printing =
        ProfileReader.parse(
            KnownGoodExchangeTest.AXIS.replaceFirst(
                "witness:.*", "witness: {output: {pattern: 'setpoint=(.+)'}}"));
    Held lossy =
        new Held(network, printing) {
          private long lost;

          @Override
          public boolean launches() {
            return true;
          }

          @Override
          public String pollLine() {
            lost++;
            return device.pollLine();
          }

          @Override
          public long lostLines() {
            return lost;
          }
        };

    Result result = judged(printing, lossy);

    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.evidence().get(0).message()).contains("lines of output");
  }
}
