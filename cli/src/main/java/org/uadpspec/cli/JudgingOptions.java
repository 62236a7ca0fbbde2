package org.uadpspec.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.Timing;
import org.uadpspec.conformance.report.ConsoleReport;
import org.uadpspec.conformance.report.Printable;
import org.uadpspec.conformance.report.ReportFolder;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Selection;
import picocli.CommandLine.Option;

/** What every judging command takes: what to judge, how strictly, and where to report. */
final class JudgingOptions {
  @Option(
      names = "--report-dir",
      paramLabel = "DIR",
      description = "Write the reports into this folder.")
  private @Nullable Path reportDirectory;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "ID",
      description = "Judge just these requirements; * and ? match.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--skip",
      split = ",",
      paramLabel = "ID",
      description = "Leave these requirements out.")
  private List<String> skip = new ArrayList<>();

  @Option(
      names = "--tolerance",
      paramLabel = "PERCENT",
      converter = Converters.Share.class,
      description = "How far the rate and a gap may miss the interval (default: 5%%).")
  private @Nullable Double tolerance;

  @Option(
      names = "--jitter",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = "How far a gap may miss it, if that is more (default: 2ms).")
  private @Nullable Long jitter;

  @Option(
      names = {"-v", "--verbose"},
      description = "Also list what passed, and why the rest was skipped.")
  private boolean verbose;

  /** The profile with the tolerances of the command line. */
  Profile adjust(Profile profile) {
    Timing timing = profile.timing();
    return profile.withTiming(
        new Timing(
            requireNonNullElse(tolerance, timing.tolerance()),
            requireNonNullElse(jitter, timing.jitter()),
            timing.sharedClock(),
            timing.responseTime()));
  }

  Selection selection() {
    try {
      return Selection.of(only, skip);
    } catch (IllegalArgumentException e) {
      throw new WrongCall(e.getMessage());
    }
  }

  /** Null if no reports are asked for. */
  @Nullable ReportFolder folder() throws IOException {
    return reportDirectory == null ? null : ReportFolder.create(reportDirectory);
  }

  /** Prints and saves the report, and returns the exit code. */
  int conclude(Report report, Console console, String frames, Function<Result, String> rerun)
      throws IOException {
    ConsoleReport.print(report, console.out(), frames, rerun, verbose);
    ReportFolder folder = folder();
    if (folder != null) {
      folder.write(report);
      console.out().println("reports in " + Printable.of(folder.directory().toString()));
    }
    return report.exitCode();
  }
}
