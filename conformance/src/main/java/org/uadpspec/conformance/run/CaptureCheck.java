package org.uadpspec.conformance.run;

import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.rules.Watch;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.wire.framing.CapturedDatagrams;
import org.uadpspec.wire.framing.Datagram;

/** Judges a capture. */
public final class CaptureCheck {
  private CaptureCheck() {}

  /** Reads the capture to its end; {@code name} stands for it in the report. */
  public static Report run(
      CapturedDatagrams capture, String name, Profile profile, Selection selection) {
    Findings findings = new Findings(profile.edition());
    Watch watch = new Watch(profile, findings, message -> {});
    for (Datagram datagram = capture.next(); datagram != null; datagram = capture.next()) {
      watch.accept(datagram);
    }
    watch.judge().finish();
    watch.judgeIdentity();
    capture.notes().forEach(findings::note);
    return new Report(
        profile.name(),
        name,
        profile.edition(),
        watch.counts(capture.frames()),
        Coverage.results(findings, selection),
        findings.notes(),
        watch.hasHeardDevice() ? null : obstacle(watch, profile, capture.frames()));
  }

  private static String obstacle(Watch watch, Profile profile, long frames) {
    if (watch.others().isEmpty() || profile.publisherId() == null) {
      return "None of the capture's "
          + frames
          + " packets is UADP"
          + (profile.readers().isEmpty() ? "." : " from the device.");
    }
    return "The capture has no message of publisher %s, only of: %s."
        .formatted(profile.publisherId(), String.join("; ", watch.others()));
  }
}
