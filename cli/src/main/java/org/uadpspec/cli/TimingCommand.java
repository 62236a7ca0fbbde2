package org.uadpspec.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.conformance.profile.Durations.SECOND;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.report.ReportFolder;
import org.uadpspec.conformance.timing.CaptureTiming;
import org.uadpspec.conformance.timing.LiveTiming;
import org.uadpspec.conformance.timing.TimingClasses;
import org.uadpspec.conformance.timing.TimingOptions;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.framing.CapturedDatagrams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures cycle, jitter and round trips. */
@Command(
    name = "timing",
    description = "Measure cycle, jitter and round trips, of a live device or in a capture.",
    footer = {
      "%nExamples:",
      "  uadpspec timing --device axis.yaml --time 30s --csv samples.csv",
      "  uadpspec timing line3.pcap --device axis.yaml"
    })
final class TimingCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "CAPTURE",
      arity = "0..1",
      description = "A capture to measure, or - for standard input; without one, the live device.")
  private @Nullable String capture;

  @Option(names = "--device", paramLabel = "PROFILE", description = "The device's profile.")
  private @Nullable Path device;

  @Mixin private JudgingOptions judging = new JudgingOptions();

  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = "How long to measure a live device (default: 10s).")
  private @Nullable Long time;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Write every gap and round trip here.")
  private @Nullable Path csv;

  @Option(
      names = "--classes",
      paramLabel = "FILE",
      description = "Compare with the classes of this file.")
  private @Nullable Path classes;

  @Option(
      names = "--noise-floor",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = "Trust no timestamp to be finer than this.")
  private long noiseFloor;

  TimingCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, CaptureException {
    if (capture == null && device == null) {
      throw new WrongCall("timing needs a CAPTURE, or --device PROFILE for a live device");
    }
    if (time != null && (capture != null || time == 0)) {
      throw new WrongCall("--time is for a live device, and must be longer than 0");
    }
    refuseToOverwriteAnInput();
    return capture == null ? live(requireNonNull(device)) : captured(capture);
  }

  private void refuseToOverwriteAnInput() throws IOException {
    for (Path input :
        Stream.of(capture == null ? null : Path.of(capture), device, classes)
            .filter(Objects::nonNull)
            .toList()) {
      if (csv != null && Files.exists(csv) && Files.exists(input) && Files.isSameFile(csv, input)) {
        throw new WrongCall("--csv would overwrite " + input);
      }
    }
  }

  /** Opened last, so that a run which cannot start leaves an earlier file as it is. */
  private @Nullable Writer openSamples() throws IOException {
    try {
      return csv == null ? null : Files.newBufferedWriter(csv);
    } catch (IOException e) {
      throw new IOException("cannot write " + csv + "; check its folder and the rights", e);
    }
  }

  private int live(Path file) throws IOException {
    Profile profile = judging.adjust(ProfileReader.read(file));
    Selection selection = judging.selection();
    TimingClasses known = TimingClasses.read(classes);
    profile.transport().requireAddress();
    ReportFolder folder = judging.liveFolder();
    long length = requireNonNullElse(time, 10 * SECOND);
    try (RunGuard guard = judging.guard(profile, profile.transport().address())) {
      Report report;
      try (Rig rig = DeviceArguments.connect(profile, folder, guard, console);
          Writer samples = openSamples()) {
        TimingOptions options = new TimingOptions(selection, known, samples, noiseFloor);
        console.progress("measuring for " + Durations.format(length));
        report = LiveTiming.run(profile, rig, length, options);
      }
      return judging.concludeMeasurement(
          report, console, folder.evidence().toString(), result -> "");
    }
  }

  private int captured(String argument) throws IOException, CaptureException {
    CaptureArguments file = CaptureArguments.of(argument, device);
    Profile profile = judging.adjust(file.profile());
    Selection selection = judging.selection();
    TimingClasses known = TimingClasses.read(classes);
    try (CapturedDatagrams datagrams = file.open(console);
        RunGuard guard = judging.guard(profile, file.name())) {
      Report report;
      try (Writer samples = openSamples()) {
        TimingOptions options = new TimingOptions(selection, known, samples, noiseFloor);
        report = CaptureTiming.run(datagrams, file.name(), profile, options, guard::stopRequested);
      }
      return judging.concludeMeasurement(report, console, file.name(), file::decodeCommand);
    }
  }
}
