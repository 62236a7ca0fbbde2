package org.uadpspec.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.report.ReportFolder;
import org.uadpspec.conformance.run.LiveTest;
import org.uadpspec.conformance.verdict.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Judges a live device. */
@Command(
    name = "test",
    description = "Judge a live device: what it publishes, and what it makes of each case.",
    footer = {"%nExample:", "  uadpspec test --device axis.yaml --only 'seq-*' --report-dir out"})
final class TestCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private DeviceArguments device = new DeviceArguments();
  @Mixin private JudgingOptions judging = new JudgingOptions();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides the random choices of the run (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description =
          "How long to watch the publisher at least (default: 3s, or what its profile needs).")
  private @Nullable Long time;

  TestCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Profile profile = judging.adjust(device.profile());
    LiveTest.Options options =
        new LiveTest.Options(judging.selection(), seed, time, console::progress);
    profile.transport().requireAddress();
    ReportFolder folder = judging.liveFolder();
    try (RunGuard guard = judging.guard(profile, profile.transport().address())) {
      Report report;
      try (Rig rig = DeviceArguments.connect(profile, folder, guard, console)) {
        report = LiveTest.run(profile, rig, options);
      }
      return judging.conclude(
          report,
          console,
          folder.evidence().toString(),
          result ->
              device.command("test") + " --only " + result.requirement().id() + " --seed " + seed);
    }
  }
}
