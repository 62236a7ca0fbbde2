package org.uadpspec.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.learn.ConfigurationFile;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.survey.TrafficSource;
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
      description = "The device's profile: its ids, layouts and keys. A .uabinary file serves too.")
  private @Nullable Path device;

  /** For a command that declares these arguments itself. */
  static CaptureArguments of(String capture, @Nullable Path device) {
    CaptureArguments arguments = new CaptureArguments();
    arguments.capture = capture;
    arguments.device = device;
    return arguments;
  }

  Profile profile() {
    return device == null ? Profile.NONE : ConfigurationFile.profile(device);
  }

  CapturedDatagrams open(Console console) throws CaptureException {
    return capture.equals(STANDARD_INPUT)
        ? CapturedDatagrams.open(console.in(), name())
        : CapturedDatagrams.open(Path.of(capture));
  }

  /** A capture for a command that goes through it more than once. */
  static TrafficSource traffic(String capture, Console console) throws CaptureException {
    boolean piped = capture.equals(STANDARD_INPUT);
    if (!piped && Files.isRegularFile(Path.of(capture))) {
      return TrafficSource.of(Path.of(capture));
    }
    try (CapturedDatagrams datagrams =
        piped
            ? CapturedDatagrams.open(console.in(), name(capture))
            : CapturedDatagrams.open(Path.of(capture))) {
      return TrafficSource.keep(
          datagrams::next,
          () -> console.note("only the start of a stream is read; a file is read whole"));
    }
  }

  /** The argument as a folder of captures; null if it is none. */
  @Nullable Path folder() {
    return Files.isDirectory(Path.of(capture)) && !capture.isEmpty() ? Path.of(capture) : null;
  }

  String name() {
    return name(capture);
  }

  static String name(String capture) {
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
