package org.uadpspec.conformance.bench;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.CaseEnded.Failed;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Criterion;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * Runs cases. A failure counts only when it repeats and the tester was on time, and reaches the
 * findings only once the closing known-good exchange has held.
 */
public final class CaseRunner {
  private static final int FAILURES_NEEDED = 3;
  private static final int MOST_DISTURBANCES = 8;
  private static final long MOST_LATENESS = 50 * Durations.MILLISECOND;

  /** How long the OPC UA server may be silent in a case that passes. */
  private static final long LONGEST_BLINK = Durations.SECOND / 2;

  private record Breach(Criterion requirement, boolean certain, Evidence evidence) {}

  private final Bench bench;
  private final Findings findings;
  private final List<Breach> breaches = new ArrayList<>();
  private @Nullable String lostIn;

  public CaseRunner(Bench bench) {
    this.bench = bench;
    this.findings = bench.findings();
  }

  /** Runs one case on each reader, or once if it is about the whole device. */
  public void run(Script method) {
    if (!method.isPerReader()) {
      run(method, bench, null);
    } else if (bench.subscribers().isEmpty()) {
      findings.skip(method.requirement(), "needs subscriber.readers and transport.subscribes");
    } else {
      bench.subscribers().forEach(subscriber -> run(method, subscriber, subscriber));
    }
  }

  private void run(Script method, Object target, @Nullable Subscriber subscriber) {
    Criterion requirement = method.requirement();
    if (lostIn != null) {
      findings.skip(requirement, "the device had stopped answering");
      return;
    }
    if (subscriber != null && subscriber.reader().isMonitoring() && !method.byState()) {
      findings.skip(
          requirement,
          "a monitoring reader must hear its peer in every cycle; this case needs a plain one");
      return;
    }
    Failed failure = null;
    int failures = 0;
    int disturbances = 0;
    while (failures < FAILURES_NEEDED && lostIn == null) {
      bench.begin(method.name());
      String disturbance;
      try {
        method.run(target);
        String blind = blindSpell(subscriber, LONGEST_BLINK);
        if (blind != null) {
          throw new CaseEnded.Disturbed(blind);
        }
        passed(method, failure);
        return;
      } catch (CaseEnded.Skipped skipped) {
        findings.skip(requirement, skipped.reason());
        if (failure != null) {
          inconclusive(
              method,
              failure.evidence().message() + "; it could not be tried again: " + skipped.reason());
        }
        return;
      } catch (CaseEnded.Disturbed disturbed) {
        disturbance = disturbed.reason();
      } catch (Failed failed) {
        disturbance = bench.ownFault(tolerableLateness(subscriber));
        // A device that has broken down takes its server with it.
        if (disturbance == null && failed.kind() != Failed.Kind.BROKE_DOWN) {
          disturbance = blindSpell(subscriber, tolerableLateness(subscriber));
        }
        failure = disturbance == null ? failed : failure;
        // A fault that is proven already need not be proven by every case that meets it.
        failures += disturbance != null ? 0 : isProven(failed.blamed()) ? FAILURES_NEEDED : 1;
      }
      if (disturbance != null) {
        suspectCrash();
      }
      recover(subscriber, method);
      if (disturbance != null && ++disturbances == MOST_DISTURBANCES) {
        inconclusive(method, disturbance + "; tried " + disturbances + " times");
        return;
      }
    }
    if (failures >= FAILURES_NEEDED) {
      failed(method, requireNonNull(failure));
    } else {
      unrepeated(method, failure);
    }
  }

  /** A link that is down for a while looks the same, so the device is not failed. */
  private void unrepeated(Script method, @Nullable Failed failure) {
    inconclusive(method, "the device stopped answering, so the case could not be tried again");
    if (failure != null) {
      findings.inconclusive(
          requireNonNullElse(failure.blamed(), method.requirement()), failure::evidence);
    }
  }

  private @Nullable String blindSpell(@Nullable Subscriber subscriber, long tolerable) {
    return subscriber == null || subscriber.reader().witnesses().opcua() == null
        ? null
        : bench.blindSpell(tolerable);
  }

  private boolean isProven(@Nullable Criterion requirement) {
    return breaches.stream()
        .anyMatch(breach -> breach.certain() && breach.requirement().equals(requirement));
  }

  /** Whether some case has failed for good. */
  public boolean hasFailure() {
    return breaches.stream().anyMatch(Breach::certain);
  }

  private static long tolerableLateness(@Nullable Subscriber subscriber) {
    Long timeout = subscriber == null ? null : subscriber.reader().messageReceiveTimeout();
    return timeout == null ? MOST_LATENESS : Math.min(MOST_LATENESS, timeout / 4);
  }

  private void passed(Script method, @Nullable Failed earlier) {
    findings.pass(method.requirement());
    if (earlier != null && earlier.kind() != Failed.Kind.MISSING) {
      Criterion blamed = requireNonNullElse(earlier.blamed(), method.requirement());
      breaches.add(
          new Breach(blamed, false, earlier.evidence().advising("It did not happen on every try")));
    }
  }

  private void failed(Script method, Failed failure) {
    boolean brokeDown = failure.kind() == Failed.Kind.BROKE_DOWN;
    Criterion blamed = requireNonNullElse(failure.blamed(), method.requirement());
    breaches.add(new Breach(blamed, true, failure.evidence()));
    if (brokeDown && !blamed.equals(method.requirement())) {
      inconclusive(method, "the device broke down in it; see " + blamed.id());
    } else if (!blamed.equals(method.requirement())) {
      findings.skip(method.requirement(), "its case ended when the device broke " + blamed.id());
    }
  }

  private void inconclusive(Script method, String reason) {
    findings.inconclusive(
        method.requirement(),
        () -> Evidence.of(0, "case " + method.name(), "an undisturbed run of the case", reason));
  }

  /** Warns of a crash that no stimulus can be blamed for, before a restart hides it. */
  public void suspectCrash() {
    DeviceControl.Exit exit = bench.control().exit();
    if (exit != null) {
      Evidence evidence =
          Evidence.of(
              bench.frames(),
              bench.label(),
              "the device runs until the tester stops it",
              "the process ended with " + exit);
      breaches.add(
          new Breach(
              Requirement.SUB_SURVIVES, false, evidence.advising(bench.device().lastWords())));
    }
  }

  /** Brings the device back to where the next attempt can start, by a restart if need be. */
  private void recover(@Nullable Subscriber subscriber, Script method) {
    if (isWorking(subscriber)) {
      return;
    }
    try {
      bench.device().restart();
      bench.device().awaitServer();
      if ((subscriber != null && subscriber.showsValues())
          ? subscriber.contact().regain()
          : bench.device().awaitSignOfLife()) {
        return;
      }
    } catch (CaseEnded.Skipped cannotRestart) {
      findings.note("The device cannot be restarted: " + cannotRestart.reason() + ".");
    }
    lostIn = method.name();
  }

  private boolean isWorking(@Nullable Subscriber subscriber) {
    return bench.control().exit() == null
        && (subscriber == null || !subscriber.showsValues() || subscriber.contact().regain());
  }

  /** The case after which the device no longer answered, if there is one. */
  public @Nullable String lostIn() {
    return lostIn;
  }

  /** Reports the failures; if the closing exchange did not hold, as inconclusive. */
  public void report(boolean exchangeHeld) {
    for (Breach breach : breaches) {
      if (exchangeHeld) {
        findings.failIf(breach.certain(), breach.requirement(), breach::evidence);
      } else if (breach.certain()) {
        findings.inconclusive(
            breach.requirement(),
            () ->
                breach
                    .evidence()
                    .advising(
                        "The closing known-good exchange did not hold, so no case is blamed"));
      }
    }
  }
}
