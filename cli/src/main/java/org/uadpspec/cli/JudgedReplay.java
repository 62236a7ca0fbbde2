package org.uadpspec.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.replay.Outcome;
import org.uadpspec.conformance.replay.judged.Trial;
import org.uadpspec.conformance.replay.rewrite.Keys;
import org.uadpspec.conformance.replay.source.Filter;
import org.uadpspec.conformance.replay.source.Recording;
import org.uadpspec.conformance.report.ReportFolder;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.link.NetworkUrl;

/** Replays captures at one device, each on a bench of its own. */
record JudgedReplay(ReplayRun run, Profile device, Filter filter, Selection selection) {

  /** {@code aloud}: whether to print what was sent. */
  Report run(
      CaptureFile file, Profile captured, ReportFolder reports, RunGuard guard, boolean aloud)
      throws IOException, CaptureException {
    refuseToOverwrite(file, reports);
    NetworkUrl url = requireNonNull(device.transport().subscribes());
    Profile known = captured.equals(Profile.NONE) ? device : captured;
    Recording recording =
        new Recording(
            file.path(), file.name(), known, filter.towards(device), Recording.Form.towards(url));
    guard.interruptOnStop();
    try (Rig rig = DeviceArguments.connect(device, reports, guard, run.console())) {
      Trial trial = new Trial(device, rig);
      String obstacle = trial.start();
      if (obstacle != null) {
        return trial.abandon(obstacle, file.name(), selection);
      }
      Outcome outcome =
          run.play(
              recording,
              new Keys(captured, device),
              trial,
              debugger -> trial.observe(debugger::heard, debugger.deviceFindings()));
      if (aloud) {
        run.conclude(outcome, recording, url.toString());
      }
      return trial.conclude(outcome, file.name(), selection);
    }
  }

  static void refuseToOverwrite(CaptureFile file, ReportFolder reports) throws IOException {
    if (Files.exists(reports.evidence()) && Files.isSameFile(reports.evidence(), file.path())) {
      throw new WrongCall(
          "this run would write its evidence over " + file.name() + "; give another --report-dir");
    }
  }
}
