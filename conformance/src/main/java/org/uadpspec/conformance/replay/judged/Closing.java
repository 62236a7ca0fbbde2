package org.uadpspec.conformance.replay.judged;

import static java.util.Objects.requireNonNull;
import static org.uadpspec.spec.catalogue.Requirement.SUB_SURVIVES;
import static org.uadpspec.spec.catalogue.Requirement.TIMEOUT_RECOVER;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.Diagnosis;
import org.uadpspec.conformance.bench.Source;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.replay.Outcome;
import org.uadpspec.conformance.verdict.Findings;

/**
 * The end of a judged replay: whether the device still publishes, and still takes a good message.
 */
final class Closing {
  private static final long LEAST_SILENCE = 2 * Durations.SECOND;

  private final Trial trial;
  private final Bench bench;
  private final Findings findings;

  Closing(Trial trial) {
    this.trial = trial;
    bench = trial.bench();
    findings = bench.findings();
  }

  /** Returns what keeps the run from a verdict, or null. */
  @Nullable String run(Outcome outcome) {
    if (outcome.sent() == 0) {
      return "Nothing was sent to the device.";
    }
    List<Trial.Reader> readers = trial.readers();
    List<Trial.Reader> starved =
        readers.stream().filter(reader -> reader.model().isStarved(bench.now())).toList();
    awaitLastValues(readers);
    trial.stopModelling();
    if (!trial.isGone() && hasFallenSilent()) {
      trial.brokeDown(SUB_SURVIVES, "it stopped publishing", "");
      return null;
    }
    bench.begin("the closing known-good exchange");
    for (Trial.Reader reader : readers) {
      if (!trial.isGone() && reader.subscriber().showsValues() && !listens(reader)) {
        trial.await(() -> true, 0);
        if (!trial.isGone()) {
          return judgeDeafness(reader, starved.contains(reader));
        }
      }
    }
    if (trial.isGone()) {
      boolean crashed = requireNonNull(bench.control().exit()).code() != 0;
      return crashed ? null : "The process ended by itself, with exit code 0.";
    }
    readers.forEach(this::release);
    return obstacle(outcome, readers);
  }

  private void awaitLastValues(List<Trial.Reader> readers) {
    long response =
        readers.stream()
            .mapToLong(Trial.Reader::responseTime)
            .max()
            .orElse(100 * Durations.MILLISECOND);
    long sampling =
        readers.stream()
            .mapToLong(reader -> reader.subscriber().testimony().samplingInterval())
            .max()
            .orElse(0);
    long patience = readers.stream().mapToLong(Trial.Reader::patience).max().orElse(0);
    trial.await(trial::isGone, Math.max(0, trial.lastSent() + response + sampling - bench.now()));
    trial.await(
        () -> trial.isGone() || readers.stream().noneMatch(reader -> reader.model().isOwed()),
        2 * patience);
  }

  private boolean hasFallenSilent() {
    if (trial.cycle() == 0 || trial.lastHeard() == Long.MIN_VALUE) {
      return false;
    }
    long since = bench.now();
    trial.await(() -> trial.lastHeard() >= since, Math.max(LEAST_SILENCE, 10 * trial.cycle()));
    return trial.lastHeard() < since && !trial.isGone();
  }

  private static boolean listens(Trial.Reader reader) {
    Source source = reader.subscriber().source();
    source.continueFrom(reader.model().nextNumber());
    source
        .keyring()
        .skipNumbers(Math.max(0, reader.model().highestNonce() - source.keyring().lastNumber()));
    return reader.subscriber().contact().regain();
  }

  /** A reader is blamed only if it has been seen to work: before, or after a restart. */
  private @Nullable String judgeDeafness(Trial.Reader reader, boolean starved) {
    Subscriber subscriber = reader.subscriber();

    String failed = "The closing known-good exchange did not hold";
    if (!reader.model().mustStillListen()) {
      return failed + ", but the capture may have changed the reader's keys, metadata or version.";
    }
    if (!reader.model().hasTakenValues()) {
      if (bench.control().launches()) {
        bench.device().restart();
      }
      if (!bench.control().launches() || !subscriber.contact().regain()) {
        return failed + ".\n" + Diagnosis.ofReader(subscriber);
      }
    }
    String how = subscriber.reader().name() + " took no good message any more";
    trial.brokeDown(
        starved ? TIMEOUT_RECOVER : SUB_SURVIVES,
        how,
        starved ? "A pause in the replay had let its MessageReceiveTimeout run out" : "");
    return null;
  }

  private void release(Trial.Reader reader) {
    String name = reader.subscriber().reader().name();
    if (reader.subscriber().showsValues()) {
      long dropped = bench.link().dropped();
      reader
          .model()
          .release(
              dropped > 0
                  ? "the tester dropped " + dropped + " frames"
                  : trial.refused() > 0 ? "the port refused some messages" : null);
      if (reader.model().wasProvoked()) {
        findings.pass(SUB_SURVIVES);
      }
    }
    if (!reader.model().seesValues()) {
      findings.note(
          "The values of "
              + name
              + " were not judged: that takes a witness that shows a field unconverted, and no Boolean.");
    }
    if (reader.model().addressed() == 0) {
      findings.note(
          "No message was for "
              + name
              + "; --new-publisher, --new-group and --new-writer change the ids.");
    }
  }

  private @Nullable String obstacle(Outcome outcome, List<Trial.Reader> readers) {
    if (!outcome.isComplete()) {
      return "The replay was incomplete: "
          + String.join("; ", outcome.complaints("the device"))
          + ".";
    }
    boolean witnessed = readers.stream().anyMatch(reader -> reader.subscriber().showsValues());
    return witnessed || bench.watch().hasHeardDevice()
        ? null
        : "The device was never heard from, and no reader has a witness.";
  }
}
