package org.uadpspec.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileException;
import org.uadpspec.conformance.replay.expected.Expected;
import org.uadpspec.conformance.replay.expected.Specimen;
import org.uadpspec.conformance.replay.expected.SpecimenResult;
import org.uadpspec.conformance.replay.expected.SpecimenResult.State;
import org.uadpspec.conformance.report.Printable;
import org.uadpspec.conformance.report.ReportFolder;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.wire.capture.CaptureException;
import picocli.CommandLine.Option;

/** Runs each capture of a folder, and holds its result against the one that stands beside it. */
final class FolderRun {
  private static final int DIFFERS = 1;

  /**
   * The result of one capture.
   *
   * @param profile by which its messages are read
   * @param frames the file whose frames the evidence numbers
   */
  record Judged(Report report, Profile profile, String frames) {}

  /** Judges one capture; {@code reports} is a folder of its own. */
  interface Judge {
    Judged judge(Specimen specimen, @Nullable ReportFolder reports, RunGuard guard)
        throws IOException, CaptureException;
  }

  @Option(
      names = "--write-expected",
      description = "For a folder: write each result into NAME.expected.json.")
  private boolean write;

  void requireUnused() {
    if (write) {
      throw new WrongCall("--write-expected is for a folder of captures");
    }
  }

  /** Prints a line for each capture, and returns the exit code. */
  int run(
      Path folder,
      Expected.Job job,
      JudgingOptions judging,
      @Nullable ReportFolder reports,
      Console console,
      Judge judge)
      throws IOException {
    judging.requireNoBaselineToWrite();
    List<Specimen> specimens = Specimen.in(folder, job);
    if (specimens.isEmpty()) {
      throw new WrongCall(folder + " is a directory without a .pcap, .pcapng or .cap file");
    }
    List<SpecimenResult> all = new ArrayList<>();
    try (RunGuard guard = RunGuard.install()) {
      saveJunit(reports, folder, specimens, all);
      replaceOldReports(reports, specimens);
      for (Specimen specimen : specimens) {
        console.progress(specimen.name());
        ReportFolder own = reports == null ? null : folderOf(specimen, reports);
        SpecimenResult result = compare(specimen, job, own, judging, guard, judge);
        if (guard.stopRequested()) {
          break;
        }
        all.add(result);
        console.endProgress();
        console.out().println(Printable.of("%-8s %s".formatted(result.state(), result.name())));
        result.details().forEach(line -> console.out().println("           " + Printable.of(line)));
        console.out().flush();
      }
      saveJunit(reports, folder, specimens, all);
      long different = SpecimenResult.count(all, State.DIFFERENT);
      long unknown = SpecimenResult.count(all, State.UNKNOWN) + specimens.size() - all.size();
      console
          .out()
          .println(
              "%s captures: %s %s, %s differ, %s unknown%s"
                  .formatted(
                      specimens.size(),
                      specimens.size() - different - unknown,
                      write ? "written" : "as expected",
                      different,
                      unknown,
                      reports == null
                          ? ""
                          : "; reports in " + Printable.of(reports.directory().toString())));
      console.out().flush();
      return different > 0 ? DIFFERS : unknown > 0 ? Main.NO_VERDICT : 0;
    }
  }

  private static ReportFolder folderOf(Specimen specimen, ReportFolder reports) throws IOException {
    return ReportFolder.create(reports.directory().resolve(specimen.name()));
  }

  /** Else a capture that cannot be read, or is never reached, would keep an earlier verdict. */
  private static void replaceOldReports(@Nullable ReportFolder reports, List<Specimen> specimens)
      throws IOException {
    if (reports != null) {
      for (Specimen specimen : specimens) {
        folderOf(specimen, reports)
            .write(Report.unfinished("", specimen.capture().toString(), Profile.NONE.edition()));
      }
    }
  }

  /** A capture that has not run stands as an error, so that a run that is cut off is not green. */
  private static void saveJunit(
      @Nullable ReportFolder reports,
      Path folder,
      List<Specimen> specimens,
      List<SpecimenResult> done)
      throws IOException {
    if (reports != null) {
      Stream<SpecimenResult> rest =
          specimens.stream().skip(done.size()).map(specimen -> unknown(specimen, "it did not run"));
      SpecimenResult.writeJunit(
          reports.directory().resolve("junit.xml"),
          folder.toString(),
          Stream.concat(done.stream(), rest).toList());
    }
  }

  private SpecimenResult compare(
      Specimen specimen,
      Expected.Job job,
      @Nullable ReportFolder reports,
      JudgingOptions judging,
      RunGuard guard,
      Judge judge)
      throws IOException {
    Expected expected = Expected.read(specimen.expected(), job);
    try {
      Judged judged = judge.judge(specimen, reports, guard);
      Report report =
          judging.gate(guard.stopRequested() ? judged.report().asInterrupted() : judged.report());
      if (reports != null) {
        reports.write(report, judged.frames());
      }
      boolean blind = report.exitCode() == Main.NO_VERDICT || report.interrupted();
      String noVerdict = "no verdict. " + report.whyNoVerdict();
      if (write && !blind) {
        expected.write(report);
        return new SpecimenResult(specimen.name(), State.WRITTEN, List.of());
      }
      if (write || !expected.exists()) {
        return unknown(
            specimen,
            write ? noVerdict : "it has no expected result; --write-expected records one");
      }
      List<String> differences =
          expected.differences(
              report, expected.wantsFirst() ? specimen.firstMessage(judged.profile()) : null);
      if (differences.isEmpty()) {
        return new SpecimenResult(specimen.name(), State.SAME, differences);
      }
      return blind
          ? unknown(specimen, noVerdict)
          : new SpecimenResult(specimen.name(), State.DIFFERENT, differences);
    } catch (CaptureException | ProfileException e) {
      return unknown(specimen, String.valueOf(e.getMessage()));
    }
  }

  private static SpecimenResult unknown(Specimen specimen, String why) {
    return new SpecimenResult(specimen.name(), State.UNKNOWN, why.strip().lines().toList());
  }
}
