package org.uadpspec.junit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.baseline.Baseline;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.report.ReportFolder;
import org.uadpspec.conformance.run.LiveTest;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.wire.capture.CaptureException;

/** The options that {@link Conformance} collects, and the way from them to a report. */
final class Run {
  final List<String> only = new ArrayList<>();
  final List<String> skip = new ArrayList<>();
  final Map<String, VendorCheck> checks = new LinkedHashMap<>();
  boolean strict;
  long seed = 1;
  @Nullable Long listening;
  @Nullable Path baseline;
  @Nullable Path folder;

  private final Profile profile;
  private final Subject subject;

  Run(Profile profile, Subject subject) {
    this.profile = profile;
    this.subject = subject;
  }

  ConformanceReport execute() {
    // Whatever can be refused is read first, so that it wastes no run.
    Baseline known = baseline == null ? Baseline.EMPTY : Baseline.read(baseline);
    VendorChecks own = new VendorChecks(profile, List.copyOf(checks.values()));
    Selection selection = Selection.of(only, skip, own.requirements());
    String capture = subject instanceof Subject.Captured it ? it.file().toString() : null;
    try {
      ReportFolder reports = folder == null ? null : ReportFolder.create(folder);
      if (reports != null) {
        String source = capture == null ? profile.transport().address() : capture;
        reports.write(Report.unfinished(profile.name(), source, profile.edition()));
      }
      Subject.Judged judged =
          subject.judge(
              profile,
              new LiveTest.Options(selection, seed, listening, doing -> {}),
              own.additions(selection),
              reports == null ? null : reports.evidence());
      Report waived = known.apply(judged.report().claiming(profile));
      Report report = strict ? waived.asStrict() : waived;
      String frames =
          capture == null && reports != null ? reports.evidence().toString() : report.source();
      if (reports != null) {
        reports.write(report, frames);
      }
      return new ConformanceReport(report, frames, judged.crash());
    } catch (CaptureException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
