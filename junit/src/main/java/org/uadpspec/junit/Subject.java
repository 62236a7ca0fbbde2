package org.uadpspec.junit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Recorder;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.run.Additions;
import org.uadpspec.conformance.run.CaptureCheck;
import org.uadpspec.conformance.run.LiveTest;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.framing.CapturedDatagrams;
import org.uadpspec.wire.link.SimulatedNetwork;

/** What a run judges. */
sealed interface Subject {
  /**
   * A run's findings.
   *
   * @param crash the first exception that an in-JVM device threw
   */
  record Judged(Report report, @Nullable Throwable crash) {}

  /** {@code evidence} is where to record a device's traffic, if anywhere. */
  Judged judge(Profile profile, LiveTest.Options options, Additions own, @Nullable Path evidence)
      throws IOException, CaptureException;

  /** A device on a real link. */
  record Live() implements Subject {
    @Override
    public Judged judge(
        Profile profile, LiveTest.Options options, Additions own, @Nullable Path evidence)
        throws IOException {
      // No person attends a build, so nobody restarts a device when asked.
      DeviceControl control = DeviceControl.of(profile.control(), request -> false);
      try (Rig rig = Rig.open(profile, control, evidence, () -> false)) {
        return new Judged(LiveTest.run(profile, rig, options, own), null);
      }
    }
  }

  /** A stack on a simulated link. */
  record InJvm(InJvmDevice.Factory stack) implements Subject {
    @Override
    public Judged judge(
        Profile profile, LiveTest.Options options, Additions own, @Nullable Path evidence)
        throws IOException {
      if (profile.control().opcua() != null
          || profile.readers().stream().anyMatch(reader -> reader.witnesses().output() != null)) {
        throw new IllegalArgumentException(
            "an in-JVM device has neither an OPC UA server nor output; use the echo witness");
      }
      SimulatedNetwork network = new SimulatedNetwork(options.seed());
      InJvmHost host = new InJvmHost(network, profile.transport(), stack);
      try (Rig rig = Rig.simulated(network, profile, host, Recorder.to(evidence))) {
        Report report = LiveTest.run(profile, rig, options, own);
        Throwable crash = host.firstCrash();
        List<String> notes =
            crash == null ? List.of() : List.of("The device threw " + InJvmHost.describe(crash));
        return new Judged(report.withResults(report.results(), notes), crash);
      }
    }
  }

  /** A capture file. */
  record Captured(Path file) implements Subject {
    @Override
    public Judged judge(
        Profile profile, LiveTest.Options options, Additions own, @Nullable Path evidence)
        throws CaptureException {
      try (CapturedDatagrams capture = CapturedDatagrams.open(file)) {
        return new Judged(
            CaptureCheck.run(
                capture, file.toString(), profile, options.selection(), () -> false, own),
            null);
      }
    }
  }
}
