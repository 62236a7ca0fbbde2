package org.uadpspec.conformance.report;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Writer;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.spec.catalogue.Criterion;

/** Writes results.csv: a row for each requirement, for a spreadsheet. */
final class CsvReport {
  private CsvReport() {}

  static void write(Report report, String frames, Writer out) throws IOException {
    row(
        out,
        "id",
        "verdict",
        "count",
        "level",
        "clause",
        "requirement",
        "detail",
        "where",
        "waiver");
    for (Result result : report.results()) {
      Criterion requirement = result.requirement();
      Evidence first = result.evidence().isEmpty() ? null : result.evidence().get(0);
      row(
          out,
          requirement.id(),
          result.verdict().label(),
          Long.toString(result.count()),
          Wording.level(requirement, report.edition()),
          requirement.clause(report.edition()),
          requirement.text(),
          first == null ? result.reason() : first.message(),
          first == null ? "" : Wording.place(first, frames),
          requireNonNullElse(result.waiver(), ""));
    }
  }

  private static void row(Writer out, String... cells) throws IOException {
    for (int i = 0; i < cells.length; i++) {
      out.write(i == 0 ? "" : ",");
      out.write(Printable.csvCell(cells[i]));
    }
    out.write("\r\n");
  }
}
