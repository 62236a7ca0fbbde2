package org.uadpspec.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.baseline.Baseline;
import org.uadpspec.conformance.report.ConsoleReport;
import org.uadpspec.conformance.report.Printable;
import org.uadpspec.conformance.report.ReportFolder;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Result;
import picocli.CommandLine.Option;

/** What becomes of a report: how it gates a build, and where it is saved. */
final class ReportOptions {
  @Option(
      names = "--report-dir",
      paramLabel = "DIR",
      description = "Write report.html, report.json, junit.xml and results.csv here.")
  private @Nullable Path reportDirectory;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Waive the known findings that this file lists.")
  private @Nullable Path baselineFile;

  @Option(
      names = "--write-baseline",
      paramLabel = "FILE",
      description = "List this run's findings in that file, keeping its reasons.")
  private @Nullable Path nextBaselineFile;

  @Option(names = "--strict", description = "Let warnings fail the run.")
  private boolean strict;

  @Option(
      names = {"-v", "--verbose"},
      description = "Also list what passed, and why the rest was skipped.")
  private boolean verbose;

  private @Nullable ReportFolder folder;
  private @Nullable Baseline baseline;
  private @Nullable Baseline toUpdate;

  /** Reads them once, and best before the run, which a wrong file would otherwise waste. */
  void readBaselines() {
    if (baseline == null && baselineFile != null) {
      baseline = Baseline.read(baselineFile);
    }
    if (toUpdate == null && nextBaselineFile != null) {
      Path parent = nextBaselineFile.toAbsolutePath().getParent();
      if (parent == null || !Files.isDirectory(parent)) {
        throw new WrongCall("cannot write " + nextBaselineFile + ": its folder does not exist");
      }
      toUpdate =
          Files.exists(nextBaselineFile)
              ? Baseline.read(nextBaselineFile)
              : requireNonNullElse(baseline, Baseline.EMPTY);
    }
  }

  /** Null if no reports are asked for. */
  @Nullable ReportFolder folder() throws IOException {
    if (folder == null && reportDirectory != null) {
      folder = ReportFolder.create(reportDirectory);
    }
    return folder;
  }

  /** The report as --baseline and --strict make it. */
  Report gate(Report found) {
    readBaselines();
    Report waived = baseline == null ? found : baseline.apply(found);
    return strict ? waived.asStrict() : waived;
  }

  boolean writesBaseline() {
    return nextBaselineFile != null;
  }

  /** Prints and saves the report, and returns the exit code. */
  int conclude(Report found, Console console, String frames, Function<Result, String> rerun)
      throws IOException {
    Report report = gate(found);
    console.endProgress();
    new ConsoleReport(report, console.out(), console.colour()).print(frames, rerun, verbose);
    ReportFolder reports = folder();
    if (reports != null) {
      reports.write(report, frames);
      console.out().println("reports in " + Printable.of(reports.directory().toString()));
    }
    if (nextBaselineFile != null && toUpdate != null) {
      console.out().println(Printable.of(writeBaseline(report, toUpdate, nextBaselineFile)));
    }
    console.out().flush();
    return report.exitCode();
  }

  private static String writeBaseline(Report report, Baseline old, Path file) throws IOException {
    if (report.interrupted() || report.obstacle() != null) {
      return file + " was not written, because the run is incomplete";
    }
    Baseline next = old.updatedBy(report);
    next.write(file);
    return "baseline with "
        + next.size()
        + (next.size() == 1 ? " entry" : " entries")
        + " in "
        + file
        + "; use it with --baseline";
  }

  /** Names the folder for a run that was given none. */
  void defaultTo(Path directory) {
    reportDirectory = requireNonNullElse(reportDirectory, directory);
  }
}
