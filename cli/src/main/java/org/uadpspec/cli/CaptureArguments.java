package org.uadpspec.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.framing.CapturedDatagrams;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A capture, and the profile by which to read it. */
final class CaptureArguments {
  private static final String STANDARD_INPUT = "-";

  @Parameters(
      paramLabel = "CAPTURE",
      description = "A pcap or pcapng file, gzipped or not; - for standard input.")
  private String capture = "";

  @Option(
      names = "--device",
      paramLabel = "PROFILE",
      description = "The device's profile: its ids, layouts and keys.")
  private @Nullable Path device;

  Profile profile() {
    return device == null ? Profile.NONE : ProfileReader.read(device);
  }

  CapturedDatagrams open(Console console) throws CaptureException {
    return capture.equals(STANDARD_INPUT)
        ? CapturedDatagrams.open(console.in(), name())
        : CapturedDatagrams.open(Path.of(capture));
  }

  String name() {
    return capture.equals(STANDARD_INPUT) ? "standard input" : capture;
  }

  /** The command that shows the first frame of a result's evidence. */
  String decodeCommand(Result result) {
    long frame = result.evidence().get(0).frame();
    if (frame == 0 || capture.equals(STANDARD_INPUT)) {
      return "";
    }
    return "uadpspec decode "
        + Shell.quote(capture)
        + (device == null ? "" : " --device " + Shell.quote(device))
        + " --frame "
        + frame;
  }
}
