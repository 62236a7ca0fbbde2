package org.uadpspec.fuzz.campaign;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.fuzz.finding.Finding;
import org.uadpspec.fuzz.finding.FindingFolder;
import org.uadpspec.fuzz.input.Input;
import org.uadpspec.fuzz.input.Numbered;
import org.uadpspec.fuzz.session.Session;
import org.uadpspec.fuzz.session.Symptom;
import org.uadpspec.fuzz.triage.DeviceLost;
import org.uadpspec.fuzz.triage.Triage;

/** Decides what a symptom means for the run, and sees that nothing of it is lost meanwhile. */
final class Inquiry {

  /** How often inputs may rightly deafen a reader before their like is no longer sent. */
  private static final int MOST_UNSETTLED = 2;

  private final Session session;
  private final Triage triage;
  private final Ledger ledger;
  private final FindingFolder folder;
  private final Tally tally;
  private final BiConsumer<Path, Finding> announce;
  private int unsettled;

  private boolean broken;

  Inquiry(
      Session session,
      Triage triage,
      Ledger ledger,
      FindingFolder folder,
      Tally tally,
      BiConsumer<Path, Finding> announce) {
    this.session = session;
    this.triage = triage;
    this.ledger = ledger;
    this.folder = folder;
    this.tally = tally;
    this.announce = announce;
  }

  /** Whether an input would only make a sound reader stop listening. */
  boolean avoids(List<Numbered> messages) {
    return (unsettled >= MOST_UNSETTLED && messages.stream().anyMatch(Numbered::mayUnsettle))
        || (!session.runsLaps() && messages.stream().anyMatch(Numbered::strays));
  }

  /** Makes the device work again, if a symptom has been looked into since. */
  void recover() {
    if (broken) {
      broken = false;
      triage.recover();
    }
  }

  /** Looks into a symptom, and returns the input that caused it if that is known. */
  @Nullable Input open(Symptom symptom, List<Input> history, boolean cold) {
    broken = true;

    long seenAt = session.now();
    List<Input> suspects = history;
    if (symptom.kind() == Symptom.Kind.DEAF) {
      suspects =
          history.stream()
              .filter(input -> session.number(input).stream().noneMatch(Numbered::mayUnsettle))
              .toList();
    }
    if (suspects.isEmpty() && symptom.kind() != Symptom.Kind.CRASH) {
      return excuse(true);
    }
    if (symptom.kind() == Symptom.Kind.DEAF && !session.runsLaps()) {
      return excuse(false);
    }
    boolean rightful = session.excuses(symptom) || suspects.size() < history.size();
    Finding first = unconfirmed(symptom, history);
    Path provisional = folder.write(first);
    Triage.Outcome outcome = investigate(first, provisional, suspects, cold);
    if (outcome instanceof Triage.Vanished && !rightful && ledger.vanished(first, provisional)) {
      return null;
    }
    folder.delete(provisional);
    if (outcome instanceof Triage.Found found) {
      Path file = folder.write(found.finding());
      ledger.fail(found.finding(), file);
      tally.firstFinding = tally.firstFinding == 0 ? seenAt - tally.start : tally.firstFinding;
      announce.accept(file, found.finding());
      return found.culprit();
    }
    if (outcome instanceof Triage.Again again) {
      tally.repeats++;
      return again.culprit();
    }
    if (outcome instanceof Triage.Unprovoked unprovoked) {
      session.distrust(unprovoked.symptom());
      ledger
          .findings()
          .note(
              "No finding, as good messages alone do the same: "
                  + unprovoked.symptom().observed()
                  + ".");
    }
    unsettled += outcome instanceof Triage.Vanished && suspects.size() < history.size() ? 1 : 0;
    tally.excused++;
    return null;
  }

  private @Nullable Input excuse(boolean byInputs) {
    unsettled += byInputs ? 1 : 0;
    tally.excused++;
    triage.dismiss();
    return null;
  }

  private Triage.Outcome investigate(Finding first, Path file, List<Input> suspects, boolean cold) {
    long refused = session.bench().link().refused();
    try {
      return triage.investigate(first.symptom(), suspects, cold);
    } catch (CaseEnded.Interrupted interrupted) {
      ledger.vanished(first, file);
      throw interrupted;
    } catch (DeviceLost lost) {
      // A closed port shows that the device has gone, and not the way to it.
      if (first.symptom().isProof()
          || (!session.bench().control().canRestart()
              && session.bench().link().refused() > refused)) {
        ledger.fail(first, file);
      } else {
        ledger
            .findings()
            .inconclusive(first.symptom().requirement(), () -> ledger.evidence(first, file));
      }
      throw lost;
    }
  }

  /** The last messages before a symptom, kept in case that nothing better comes of it. */
  private Finding unconfirmed(Symptom symptom, List<Input> history) {
    int reader = history.isEmpty() ? 0 : history.get(history.size() - 1).reader();
    return new Finding(
        symptom, Finding.Standing.UNCONFIRMED, reader, session.lastSent(), List.of());
  }
}
