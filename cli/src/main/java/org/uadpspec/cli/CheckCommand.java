package org.uadpspec.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.replay.expected.Expected;
import org.uadpspec.conformance.run.CaptureCheck;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.framing.CapturedDatagrams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Judges a capture. */
@Command(
    name = "check",
    description =
        "Judge a capture, or a folder of them; with a profile, only that device's traffic.",
    footer = {"%nExample:", "  uadpspec check line3.pcap --device press.yaml --report-dir out"})
final class CheckCommand implements Callable<Integer> {
  private static final int DATAGRAMS_PER_PROGRESS = 100_000;

  private final Console console;
  private long read;

  @Mixin private CaptureArguments capture = new CaptureArguments();
  @Mixin private JudgingOptions judging = new JudgingOptions();

  @Mixin private FolderRun folders = new FolderRun();

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, CaptureException {
    Profile profile = judging.adjust(capture.profile());
    Selection selection = judging.selection();
    Path folder = capture.folder();
    if (folder != null) {
      return checkAll(folder, profile, selection);
    }
    folders.requireUnused();
    try (CapturedDatagrams datagrams = capture.open(console);
        RunGuard guard = judging.guard(profile, capture.name())) {
      Report report =
          CaptureCheck.run(
              datagrams,
              capture.name(),
              profile,
              selection,
              () -> {
                showProgress(datagrams);
                return guard.stopRequested();
              });
      return judging.conclude(report, console, capture.name(), capture::decodeCommand);
    }
  }

  private void showProgress(CapturedDatagrams datagrams) {
    if (++read % DATAGRAMS_PER_PROGRESS == 0) {
      console.progress(datagrams.frames() + " frames");
    }
  }

  /** A capture's own profile comes before that of --device. */
  private int checkAll(Path folder, Profile fallback, Selection selection) throws IOException {
    return folders.run(
        folder,
        Expected.Job.CHECK,
        judging,
        judging.folder(),
        console,
        (specimen, reports, guard) -> {
          Profile profile = judging.adjust(requireNonNullElse(specimen.readProfile(), fallback));
          String name = specimen.capture().toString();
          try (CapturedDatagrams datagrams = CapturedDatagrams.open(specimen.capture())) {
            Report report =
                CaptureCheck.run(datagrams, name, profile, selection, guard::stopRequested);
            return new FolderRun.Judged(report, profile, name);
          }
        });
  }
}
