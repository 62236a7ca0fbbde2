import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.uadpspec.conformance.bench.Recorder;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.SimulatedDevice;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.run.LiveTest;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.wire.link.SimulatedNetwork;

/** Tests the reference device on a virtual clock. Takes a profile and the minutes to run. */
public final class Simulated {
  public static void main(String[] args) throws IOException {
    Profile profile = ProfileReader.read(Path.of(args[0]));
    long nanos = Long.parseLong(args[1]) * 60_000_000_000L;
    SimulatedNetwork network = new SimulatedNetwork(1);
    SimulatedDevice device = new SimulatedDevice(network, profile, Faults.of(List.of()), 1);
    try (Rig rig = Rig.simulated(network, profile, device, Recorder.none())) {
      Report report =
          LiveTest.run(profile, rig, new LiveTest.Options(Selection.ALL, 1, nanos, doing -> {}));
      System.out.println(report.verdict() + " " + report.counts());
    }
  }
}
