package org.uadpspec.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.uadpspec.conformance.report.StoredReport;
import org.uadpspec.conformance.verdict.Merge;
import org.uadpspec.conformance.verdict.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Merges stored reports. */
@Command(
    name = "merge",
    description = "Make one report of several runs or shards; the worst result wins.",
    footer = {"%nExample:", "  uadpspec merge out/check out/test --report-dir out/all"})
final class MergeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "REPORT",
      arity = "1..*",
      description = "A report.json, or the folder that holds one.")
  private List<Path> files = new ArrayList<>();

  @Mixin private ReportOptions reporting = new ReportOptions();

  MergeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    // Each is gated by itself, or a waived result could win over one that nothing waives.
    List<Report> parts = StoredReport.readAll(files).stream().map(reporting::gate).toList();
    Report merged;
    try {
      merged = Merge.of(parts);
    } catch (IllegalArgumentException e) {
      throw new WrongCall(e.getMessage());
    }
    return reporting.conclude(merged, console, merged.source(), result -> "");
  }
}
