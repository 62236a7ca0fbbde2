package org.uadpspec.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.Timing;
import org.uadpspec.conformance.report.ReportFolder;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Selection;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What every judging command takes: what to judge, how strictly, and where to report. */
final class JudgingOptions {
  @Mixin private ReportOptions reporting = new ReportOptions();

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

  private @Nullable Profile judged;
  private @Nullable RunGuard guard;

  /** The profile with the tolerances of the command line. */
  Profile adjust(Profile profile) {
    judged = profile;
    Timing timing = profile.timing();
    return profile.withTiming(
        new Timing(
            requireNonNullElse(tolerance, timing.tolerance()),
            requireNonNullElse(jitter, timing.jitter()),
            timing.sharedClock(),
            timing.responseTime(),
            timing.limits()));
  }

  Selection selection() {
    reporting.readBaselines();
    try {
      return Selection.of(only, skip);
    } catch (IllegalArgumentException e) {
      throw new WrongCall(e.getMessage());
    }
  }

  /** The folder of a live run, which always has one: its findings point into its evidence. */
  ReportFolder liveFolder() throws IOException {
    reporting.defaultTo(Path.of("uadpspec-report"));
    return requireNonNull(folder());
  }

  /** Null if no reports are asked for. */
  @Nullable ReportFolder folder() throws IOException {
    return reporting.folder();
  }

  /**
   * Starts a run, which is to {@link #conclude} before it closes the guard. Until then the folder
   * holds reports that say it has not finished, which is what a killed run leaves.
   */
  RunGuard guard(Profile profile, String source) throws IOException {
    ReportFolder reports = folder();
    if (reports != null) {
      reports.write(Report.unfinished(profile.name(), source, profile.edition()));
    }
    guard = RunGuard.install();
    return guard;
  }

  void requireNoBaselineToWrite() {
    if (reporting.writesBaseline()) {
      throw new WrongCall("a folder has no one baseline; --write-expected records its results");
    }
  }

  /** The report of one capture among several, which is neither printed nor a baseline. */
  Report gate(Report found) {
    return reporting.gate(judged == null ? found : found.claiming(judged));
  }

  /** Concludes a run that measures, and so has nothing to say about the standard's facets. */
  int concludeMeasurement(
      Report found, Console console, String frames, Function<Result, String> rerun)
      throws IOException {
    judged = null;
    return conclude(found, console, frames, rerun);
  }

  /** Prints and saves the report, and returns the exit code. */
  int conclude(Report found, Console console, String frames, Function<Result, String> rerun)
      throws IOException {
    Report report = guard != null && guard.stopRequested() ? found.asInterrupted() : found;
    return reporting.conclude(
        judged == null ? report : report.claiming(judged), console, frames, rerun);
  }
}
