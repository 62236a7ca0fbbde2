package org.uadpspec.conformance.monitoring;

import static org.uadpspec.spec.catalogue.Requirement.SUB_SURVIVES;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.CaseMethod;
import org.uadpspec.conformance.bench.CaseRunner;
import org.uadpspec.conformance.bench.Recorder;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.cases.Cases;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.SimulatedDevice;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.wire.link.SimulatedNetwork;

/** Runs the extension's cases against the reference device, without jitter, until one fails. */
final class Trial {
  /** The outcome for a device whose known-good exchange does not hold, and so gets no verdict. */
  static final String NO_START = "no start";

  static final List<CaseMethod> CASES =
      Cases.ALL.stream()
          .filter(
              method ->
                  MonitoringCases.CLASSES.contains(method.method().getDeclaringClass())
                      && method.requirement() != SUB_SURVIVES)
          .toList();

  private Trial() {}

  /** Empty if all pass; else the name of the first case that fails, or {@link #NO_START}. */
  static Optional<String> firstFailure(Profile profile, Faults faults, List<CaseMethod> cases) {
    SimulatedNetwork network = new SimulatedNetwork(1);
    try (Rig rig =
        Rig.simulated(
            network, profile, new SimulatedDevice(network, profile, faults, 1), Recorder.none())) {
      Bench bench = new Bench(profile, rig, new Findings(profile.edition()), 1);
      Scene scene = Scene.attach(bench);
      CaseRunner runner = new CaseRunner(bench);
      bench.device().start();
      if (scene.steering().establish() != null) {
        return Optional.of(NO_START);
      }
      for (CaseMethod method : cases) {
        runner.run(method);
        if (runner.hasFailure()) {
          return Optional.of(method.name());
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
