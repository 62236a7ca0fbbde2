package org.uadpspec.conformance.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.uadpspec.conformance.verdict.Report;

/** The folder that takes the reports of one run. Each file appears whole or not at all. */
public final class ReportFolder {
  private interface Format {
    void write(Report report, Writer out) throws IOException;
  }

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
    write("report.json", report, JsonReport::write);
    write("junit.xml", report, JunitReport::write);
  }

  private void write(String name, Report report, Format format) throws IOException {
    Path partial = directory.resolve(name + ".partial");
    try (Writer out = Files.newBufferedWriter(partial, UTF_8)) {
      format.write(report, out);
    }
    Files.move(partial, directory.resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }
}
