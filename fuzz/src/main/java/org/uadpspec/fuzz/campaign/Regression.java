package org.uadpspec.fuzz.campaign;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileException;
import org.uadpspec.fuzz.finding.Finding;
import org.uadpspec.fuzz.finding.StoredFinding;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.fuzz.session.Session;
import org.uadpspec.fuzz.session.Symptom;
import org.uadpspec.fuzz.triage.DeviceLost;
import org.uadpspec.fuzz.triage.Triage;
import org.uadpspec.fuzz.triage.Trials;
import org.uadpspec.wire.framing.Datagram;

/** Sends old findings again, each to a device that has just started. */
public final class Regression {
  private static final long LONGEST_GAP = Durations.SECOND;

  /** How often a symptom must show, unless it is proof by itself. */
  private static final int SHOWINGS = 3;

  private final Session session;
  private final Trials trials;
  private final Ledger ledger;

  private Regression(Session session, Ledger ledger) {
    this.session = session;
    this.trials = new Trials(session);
    this.ledger = ledger;
  }

  /** Fails on each finding that still shows a fault. The caller closes the rig. */
  public static Outcome run(
      Profile profile,
      Rig rig,
      List<StoredFinding> findings,
      Campaign.Options options,
      Campaign.Listener listener) {
    if (!rig.control().canRestart()) {
      throw new ProfileException(
          "findings are numbered for a device that has just started; a rerun needs control.launch or control.restart");
    }
    for (StoredFinding finding : findings) {
      if (finding.reader() >= profile.readers().size()) {
        throw new ProfileException(
            finding.file() + " is for a reader that the profile does not have");
      }
    }
    Session session =
        new Session(profile, rig, Target.of(profile), options.seed(), options.rateLimit());
    Ledger ledger = new Ledger(session.bench(), options.selection(), options.seed());
    try {
      String obstacle = session.open();
      session.useLaps();
      for (int i = 0; obstacle == null && i < findings.size(); i++) {
        listener.progress("finding " + (i + 1) + " of " + findings.size());
        new Regression(session, ledger).judge(findings.get(i));
      }
      return new Outcome(ledger.report(obstacle), ledger.files());
    } catch (CaseEnded.Interrupted interrupted) {
      return new Outcome(ledger.report(null).asInterrupted(), ledger.files());
    } catch (DeviceLost lost) {
      return new Outcome(ledger.report("The device did not start again."), ledger.files());
    }
  }

  private void judge(StoredFinding stored) {
    for (int showings = 1; ; showings++) {
      List<Datagram> tape = new ArrayList<>();
      Symptom symptom = send(stored, tape);
      if (symptom == null) {
        ledger.findings().pass(stored.requirement());
        ledger
            .findings()
            .note(
                stored.file()
                    + (showings == 1
                        ? " no longer shows a fault."
                        : " showed a symptom that did not repeat."));
        return;
      }
      if (symptom.isProof() || showings == SHOWINGS) {
        Finding finding =
            new Finding(symptom, Finding.Standing.REPRODUCED, stored.reader(), tape, List.of());
        if (symptom.kind() == Symptom.Kind.DEAF
            && (stored.kind() != Symptom.Kind.DEAF || session.excuses(symptom))) {
          // The messages may rightly have moved its key or its window.
          ledger
              .findings()
              .inconclusive(stored.requirement(), () -> ledger.evidence(finding, stored.file()));
        } else {
          ledger.fail(finding, stored.file());
        }
        return;
      }
    }
  }

  private @Nullable Symptom send(StoredFinding stored, List<Datagram> tape) {
    trials.restart(false);
    session.prohibit(
        stored.reader(), stored.kind() == Symptom.Kind.TAKEN ? stored.requirement() : null);
    session.tapeTo(tape);
    long previous = stored.messages().get(0).time();
    for (Datagram message : stored.messages()) {
      session.listen(Math.min(LONGEST_GAP, Math.max(0, message.time() - previous)), false);
      previous = message.time();
      session.sendAsItIs(message.payload());
    }
    session.tapeTo(null);
    // A symptom may come late, so it is looked for twice.
    if (session.check() == null) {
      session.listen(Triage.LINGER, true);
    }
    return session.check();
  }
}
