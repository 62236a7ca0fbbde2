package org.uadpspec.conformance.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.spec.catalogue.Requirement.TIME_INTERVAL;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.Recorder;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.device.Simulation;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.rules.Judge;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.wire.link.Delay;
import org.uadpspec.wire.link.SimulatedNetwork;

/** What is judged of a publisher whose messages end, by a restart or by its own exit. */
class PublisherEndingTest {
  private static final String AXIS = KnownGoodExchangeTest.AXIS;

  private final SimulatedNetwork network = new SimulatedNetwork(1);
  private final Profile publisher =
      ProfileReader.parse(AXIS.substring(0, AXIS.indexOf("subscriber:")));

  private Verdict intervalOfUnsteadyCycles(int cycles, Consumer<Judge> ending) throws IOException {
    network.stationLateness(Delay.between(0, 15_000_000));
    Findings findings = new Findings(publisher.edition());
    try (Rig rig =
        Rig.simulated(network, publisher, new Held(network, publisher), Recorder.none())) {
      Bench bench = new Bench(publisher, rig, findings, 1);
      bench.idle(cycles * publisher.writerGroups().get(0).publishingInterval());
      ending.accept(bench.watch().judge());
    }
    return findings.result(TIME_INTERVAL, any -> "").verdict();
  }

  @Test
  void aShortStretchBeforeARestartIsNotTimed() throws IOException {
    assertThat(intervalOfUnsteadyCycles(50, Judge::interrupt)).isEqualTo(Verdict.SKIP);
  }

  @Test
  void aLongOneIs() throws IOException {
    assertThat(intervalOfUnsteadyCycles(300, Judge::interrupt)).isEqualTo(Verdict.FAIL);
  }

  @Test
  void soIsAShortOneThatEndsTheRun() throws IOException {
    assertThat(intervalOfUnsteadyCycles(50, Judge::finish)).isEqualTo(Verdict.FAIL);
  }

  @Test
  void whatIsStillQueuedAtItsExitIsJudged() {
    AtomicReference<DeviceControl.Exit> ended = new AtomicReference<>();
    Held device =
        new Held(network, publisher) {
          @Override
          public DeviceControl.Exit exit() {
            return ended.get();
          }
        };
    long interval = publisher.writerGroups().get(0).publishingInterval();
    Consumer<String> lookAway =
        doing -> {
          if (doing.startsWith("listening")) {
            network.clock().sleepUntil(network.clock().now() + 100 * interval);
            device.device.stop();
            ended.set(new DeviceControl.Exit(0));
          }
        };

    Report report =
        Simulation.run(
            network, publisher, device, new LiveTest.Options(Selection.ALL, 1, null, lookAway));

    assertThat(report.counts().networkMessages()).isGreaterThanOrEqualTo(100);
  }
}
