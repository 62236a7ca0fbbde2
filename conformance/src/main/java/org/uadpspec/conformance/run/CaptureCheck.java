package org.uadpspec.conformance.run;

import java.util.function.BooleanSupplier;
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
    return run(capture, name, profile, selection, () -> false);
  }

  /** Reads the capture until it ends, or until {@code stop}, which is asked for each datagram. */
  public static Report run(
      CapturedDatagrams capture,
      String name,
      Profile profile,
      Selection selection,
      BooleanSupplier stop) {
    return run(capture, name, profile, selection, stop, Additions.NONE);
  }

  /** The same with a vendor's rules. */
  public static Report run(
      CapturedDatagrams capture,
      String name,
      Profile profile,
      Selection selection,
      BooleanSupplier stop,
      Additions additions) {
    Findings findings = new Findings(profile.edition());
    Watch watch = new Watch(profile, findings, message -> {});
    additions.attach(watch, findings);
    for (Datagram datagram = capture.next();
        datagram != null && !stop.getAsBoolean();
        datagram = capture.next()) {
      watch.accept(datagram);
    }
    watch.judge().finish();
    watch.judgeIdentity();
    capture.notes().forEach(findings::note);
    return findings
        .report(
            profile.name(),
            name,
            watch.counts(capture.frames()),
            additions.results(findings, selection),
            watch.hasHeardDevice() ? null : obstacle(watch, profile, capture.frames()))
        .claiming(profile);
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
