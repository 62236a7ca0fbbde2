package org.uadpspec.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.uadpspec.conformance.profile.Profile;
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
    description = "Judge a capture; with a profile, only that device's traffic.",
    footer = {"%nExample:", "  uadpspec check line3.pcap --device press.yaml --report-dir out"})
final class CheckCommand implements Callable<Integer> {
  private static final int DATAGRAMS_PER_PROGRESS = 100_000;

  private final Console console;
  private long read;

  @Mixin private CaptureArguments capture = new CaptureArguments();
  @Mixin private JudgingOptions judging = new JudgingOptions();

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, CaptureException {
    Profile profile = judging.adjust(capture.profile());
    Selection selection = judging.selection();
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
}
