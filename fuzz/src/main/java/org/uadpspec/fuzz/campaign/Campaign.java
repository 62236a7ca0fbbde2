package org.uadpspec.fuzz.campaign;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.fuzz.finding.Finding;
import org.uadpspec.fuzz.finding.FindingFolder;
import org.uadpspec.fuzz.input.Input;
import org.uadpspec.fuzz.input.Numbered;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.fuzz.input.Traits;
import org.uadpspec.fuzz.search.Strategy;
import org.uadpspec.fuzz.session.Session;
import org.uadpspec.fuzz.session.Symptom;
import org.uadpspec.fuzz.triage.DeviceLost;
import org.uadpspec.fuzz.triage.KnownFaults;
import org.uadpspec.fuzz.triage.Triage;
import org.uadpspec.fuzz.triage.Trials;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.configuration.WriterGroup;

/** Sends inputs in batches, checks the device after each, and has every symptom looked into. */
public final class Campaign {
  private static final int SMALLEST_BATCH = 16;
  private static final int LARGEST_BATCH = 16_384;
  private static final long BATCH_TIME = 250 * Durations.MILLISECOND;

  /** How long after its time is up a campaign may still shrink what it has found. */
  private static final long OVERTIME = 10 * Durations.SECOND;

  /** Batches of the sweep that come before the first errand, as errands are slow. */
  private static final int BATCHES_BEFORE_ERRANDS = 12;

  /** A monitoring reader that has latched in Error looks at less, so it is restarted this often. */
  private static final long LATCHED_LIFE = 5 * Durations.SECOND;

  /**
   * How to run.
   *
   * @param time how long to search, in nanoseconds
   * @param rateLimit the most messages a second; may be infinite
   * @param mostFindings after how many findings to stop
   */
  public record Options(
      long seed, long time, double rateLimit, int mostFindings, Selection selection) {
    public static Options of(long seed, long time) {
      return new Options(seed, time, Double.POSITIVE_INFINITY, Integer.MAX_VALUE, Selection.ALL);
    }
  }

  /** Hears how a run is going. */
  public interface Listener {
    default void progress(String text) {}

    /** A finding has been saved; {@code soFar} is the report if the run were to end now. */
    default void found(Path file, Finding finding, Report soFar) {}
  }

  private final Options options;
  private final Strategy strategy;
  private final Listener listener;
  private final Session session;
  private final Trials trials;
  private final Ledger ledger;
  private final KnownFaults known;
  private final FindingFolder folder;
  private final History history = new History();
  private final Deque<Input> waiting = new ArrayDeque<>();
  private final Tally tally = new Tally();
  private final long life;
  private int batchSize = SMALLEST_BATCH;
  private boolean resending;

  /** {@code targets} are the readers of the profile, as the strategy knows them. */
  public Campaign(
      Rig rig,
      List<Target> targets,
      Strategy strategy,
      FindingFolder folder,
      Options options,
      Listener listener) {
    Profile profile = targets.get(0).profile();
    this.options = options;
    this.strategy = strategy;
    this.listener = listener;
    this.folder = folder;
    this.session = new Session(profile, rig, targets, options.seed(), options.rateLimit());
    this.trials = new Trials(session);
    this.ledger = new Ledger(session.bench(), options.selection(), options.seed());
    this.known = new KnownFaults(targets);
    this.life = keysLife(profile);
  }

  /** How long the profile's keys last. A device is restarted before, as it would rightly stop. */
  private static long keysLife(Profile profile) {
    return Stream.concat(
            profile.writerGroups().stream(), profile.readers().stream().map(DataSetReader::group))
        .map(WriterGroup::security)
        .mapToLong(
            s ->
                s == null || s.keyLifetime() == null || s.keyLifetime() == 0 || s.keys().isEmpty()
                    ? Long.MAX_VALUE
                    : s.keyLifetime() * s.keys().size())
        .min()
        .orElse(Long.MAX_VALUE);
  }

  /** Starts the device if the rig can, and runs the campaign. The caller closes the rig. */
  public Outcome run() {
    try {
      listener.progress("waiting for the device");
      String obstacle = session.open();
      if (obstacle == null) {
        search();
      }
      return new Outcome(report(obstacle), ledger.files());
    } catch (CaseEnded.Interrupted interrupted) {
      return new Outcome(report(null).asInterrupted(), ledger.files());
    } catch (DeviceLost lost) {
      return new Outcome(
          report("The campaign ended early: the device stopped working, and did not come back."),
          ledger.files());
    }
  }

  private Report report(@Nullable String obstacle) {
    ledger.findings().exhibit(tally.table(session, strategy, ledger));
    return ledger.report(obstacle);
  }

  private void search() {
    tally.start = session.now();
    long end = session.now() + options.time();
    long bytesTime =
        Math.min(30 * Durations.SECOND, Math.max(3 * Durations.SECOND, options.time() / 20));
    Triage triage = new Triage(session, trials, known, bytesTime, end + OVERTIME);
    Inquiry inquiry =
        new Inquiry(
            session,
            triage,
            ledger,
            folder,
            tally,
            (file, finding) -> listener.found(file, finding, report(null).asInterrupted()));
    calibrate(inquiry);
    Deque<Errand> errands = Errand.all(strategy, session, options.selection());
    for (int batch = 0; session.now() < end && ledger.found() < options.mostFindings(); batch++) {
      inquiry.recover();
      if (!renewIfWorn(inquiry)) {
        return;
      }
      if (batch >= BATCHES_BEFORE_ERRANDS && batch % 2 == 0 && !errands.isEmpty()) {
        run(errands, inquiry);
      } else {
        sendBatch(Math.min(end, session.now() + BATCH_TIME), inquiry);
      }
      listener.progress(tally.line(session, strategy, ledger));
    }
  }

  /** Tries whether the readers follow sequence numbers round their circle, as they shall. */
  private void calibrate(Inquiry inquiry) {
    if (!session.marksAllReaders()) {
      ledger
          .findings()
          .note(
              "A reader has no witness, or is a monitoring one, so it may have gone deaf unseen.");
    }
    List<Input> laps = session.laps();
    for (int tries = 0; tries < 2 && ledger.found() == 0; tries++) {
      inquiry.recover();
      laps.forEach(lap -> session.send(lap, session.number(lap)));
      Symptom symptom = session.check();
      if (symptom == null) {
        session.useLaps();
        return;
      }
      inquiry.open(symptom, laps, false);
    }
    ledger
        .findings()
        .note(
            "The device did not follow sequence numbers round their range, so deafness is not judged.");
  }

  private boolean renewIfWorn(Inquiry inquiry) {
    boolean restarts = session.bench().control().canRestart();
    boolean latches =
        session.bench().profile().readers().stream().anyMatch(DataSetReader::isMonitoring);
    boolean expiring = session.age() > life / 4 * 3;
    if (expiring && !restarts) {
      ledger.findings().note("The campaign ended early, before the profile's last key expires.");
      return false;
    }
    if (expiring
        || (latches && session.bench().control().launches() && session.age() > LATCHED_LIFE)) {
      restart(true);
      run(
          new ArrayDeque<>(List.of(new Errand(Errand.Manner.DWELLING, strategy.handshake()))),
          inquiry);
      inquiry.recover();
    }
    return true;
  }

  private void restart(boolean greet) {
    trials.restart(greet);
    history.clear();
  }

  private void run(Deque<Errand> errands, Inquiry inquiry) {
    Errand errand = errands.remove();
    boolean cold = errand.manner() == Errand.Manner.COLD;
    if (cold) {
      restart(false);
    }
    Batch batch = new Batch();
    int done = 0;
    boolean well = true;
    while (well && done < errand.inputs().size()) {
      well =
          offer(errand.inputs().get(done++), batch, inquiry)
              && (errand.manner() != Errand.Manner.DWELLING || session.dwell());
    }
    if (done < errand.inputs().size()) {
      errands.add(
          new Errand(errand.manner(), errand.inputs().subList(done, errand.inputs().size())));
    }
    conclude(batch, cold, inquiry);
  }

  private void sendBatch(long until, Inquiry inquiry) {
    Batch batch = new Batch();
    boolean well = true;
    for (int offered = 0; well && offered < batchSize && session.now() < until; offered++) {
      well = offer(waiting.isEmpty() ? strategy.next() : waiting.remove(), batch, inquiry);
    }
    long sent = session.now();
    boolean survived = conclude(batch, false, inquiry);
    // A slow check means a backlog that we cannot see, in which inputs may be lost.
    boolean prompt = survived && session.now() - sent < 2 * BATCH_TIME;
    batchSize =
        prompt
            ? Math.min(LARGEST_BATCH, 2 * batchSize)
            : Math.max(SMALLEST_BATCH, batch.inputs.size() / 2);
  }

  /** The inputs since the last check. */
  private static final class Batch {
    final List<Input> inputs = new ArrayList<>();
    final List<BitSet> traits = new ArrayList<>();
  }

  /** Sends an input unless it is to be avoided; false if the device has shown a symptom. */
  private boolean offer(Input input, Batch batch, Inquiry inquiry) {
    List<Numbered> messages = session.number(input);
    BitSet traits = Traits.of(session.target(input.reader()), messages);
    if (known.avoids(input, messages, traits) || inquiry.avoids(messages)) {
      tally.avoided++;
      return true;
    }
    tally.inputs++;
    batch.inputs.add(input);
    batch.traits.add(traits);
    strategy.sent(input, messages, traits);
    return session.send(input, messages);
  }

  private boolean conclude(Batch batch, boolean cold, Inquiry inquiry) {
    Symptom symptom = session.check();
    history.add(session.now(), batch.inputs);
    if (symptom != null) {
      int culprit = batch.inputs.indexOf(inquiry.open(symptom, history.inputs(), cold));
      history.clear();
      if (culprit >= 0) {
        batch.traits.subList(0, culprit).forEach(known::survived);
        sendAgain(batch.inputs.subList(culprit + 1, batch.inputs.size()));
      }
      return false;
    }
    if (!batch.inputs.isEmpty()) {
      ledger
          .findings()
          .pass(requireNonNullElse(batch.inputs.get(0).forbiddenBy(), Requirement.SUB_SURVIVES));
    }
    if (session.takeNews()) {
      strategy.stirred(batch.inputs);
    }
    boolean lost = session.takeLoss();
    if (!lost) {
      batch.traits.forEach(known::survived);
    } else if (!resending) {
      sendAgain(batch.inputs);
    }
    resending = lost && !resending;
    return true;
  }

  private void sendAgain(List<Input> inputs) {
    List<Input> ordinary = inputs.stream().filter(input -> input.forbiddenBy() == null).toList();
    tally.inputs -= ordinary.size();
    waiting.addAll(ordinary);
  }
}
