package org.uadpspec.conformance.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.uadpspec.conformance.verdict.Report;

/** The folder that takes the reports of one run. Each file appears whole or not at all. */
public final class ReportFolder {
  private final Path directory;

  private ReportFolder(Path directory) {
    this.directory = directory;
  }

  /** Makes the folder, so that a run which could not save its report does not start. */
  public static ReportFolder create(Path directory) throws IOException {
    if (Files.exists(directory) && !Files.isDirectory(directory)) {
      throw new IOException(directory + " is a file, not a folder for reports");
    }
    try {
      Files.createDirectories(directory);
    } catch (IOException e) {
      throw new IOException("cannot create the report folder " + directory, e);
    }
    if (!Files.isWritable(directory)) {
      throw new IOException("cannot write to the report folder " + directory);
    }
    return new ReportFolder(directory);
  }

  public Path directory() {
    return directory;
  }

  /** Where a live run records its traffic. */
  public Path evidence() {
    return directory.resolve("evidence.pcapng");
  }

  public void write(Report report) throws IOException {
    write(report, report.source());
  }

  /** {@code frames} names the file whose frames the evidence numbers. */
  public void write(Report report, String frames) throws IOException {
    WholeFile.write(directory.resolve(StoredReport.FILE), out -> JsonReport.write(report, out));
    WholeFile.write(directory.resolve("junit.xml"), out -> JunitReport.write(report, frames, out));
    WholeFile.write(directory.resolve("report.html"), out -> HtmlReport.write(report, frames, out));
    WholeFile.write(directory.resolve("results.csv"), out -> CsvReport.write(report, frames, out));
  }
}
