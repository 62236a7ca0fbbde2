package org.uadpspec.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.report.ReportFolder;
import picocli.CommandLine.Option;

/** A live device, by its profile. */
final class DeviceArguments {
  @Option(
      names = "--device",
      paramLabel = "PROFILE",
      required = true,
      description = "The device's profile: what it claims, and how to reach it.")
  private Path file = Path.of("");

  Profile profile() {
    return ProfileReader.read(file);
  }

  /** Joins the tester to the device; a restart by hand is asked for on the console. */
  static Rig connect(Profile profile, ReportFolder folder, RunGuard guard, Console console)
      throws IOException {
    DeviceControl control =
        DeviceControl.of(profile.control(), new Operator(console, guard::stopRequested)::ask);
    return Rig.open(profile, control, folder.evidence(), guard::stopRequested);
  }

  /** The start of a command line for this device. */
  String command(String name) {
    return "uadpspec " + name + " --device " + Shell.quote(file);
  }
}
