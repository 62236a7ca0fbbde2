package org.uadpspec.conformance.bench;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.CaseEnded.Disturbed;
import org.uadpspec.conformance.bench.CaseEnded.Failed;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.witness.Testimony;

/** Makes and keeps contact with one reader, and knows how long it takes to answer. */
public final class Contact {
  /** A step within every reader's window; five of them go round the circle of numbers. */
  private static final int STRIDE = 15_000;

  private static final int STRIDES = 5;

  /** How often a good message is sent before the reader is taken not to want it. */
  private static final int LEAST_TRIES = 3;

  private static final int MEASUREMENTS = 6;
  private static final long LEAST_RESPONSE = 10 * Durations.MILLISECOND;
  private static final long LEAST_PATIENCE = 100 * Durations.MILLISECOND;
  private static final long MARKER_PATIENCE = Durations.SECOND;

  private final Subscriber subscriber;
  private long slowest;
  private @Nullable Sent lastStimulus;
  private boolean starting;

  Contact(Subscriber subscriber) {
    this.subscriber = subscriber;
  }

  private Bench bench() {
    return subscriber.bench();
  }

  /** The time within which a message that the reader takes shows in a witness. */
  public long responseTime() {
    Long stated = bench().profile().timing().responseTime();
    // The reader may look for messages once a cycle, and the witness once in a cycle of its own.
    long cycles = subscriber.interval() + subscriber.testimony().samplingInterval();
    Long timeout = subscriber.reader().messageReceiveTimeout();
    long assumed =
        Math.max(LEAST_RESPONSE, timeout == null ? cycles : Math.min(cycles, timeout / 3));
    return Math.max(stated == null ? assumed : stated, slowest + slowest / 4);
  }

  /** How long to wait for a value: generous, but if possible not until the reader times out. */
  private long patience() {
    long generous = Math.max(LEAST_PATIENCE, 4 * responseTime());
    Long timeout = subscriber.reader().messageReceiveTimeout();
    return timeout == null ? generous : Math.max(responseTime(), Math.min(generous, timeout / 2));
  }

  /** The known-good exchange: whether the reader takes a key frame within the start-up time. */
  public boolean establish() {
    long startupTime = bench().profile().control().startupTime();
    if (!greet(startupTime, !bench().control().launches())) {
      return false;
    }
    starting = false;
    long[] times = new long[MEASUREMENTS];
    for (int i = 0; i < MEASUREMENTS; i++) {
      // Uneven pauses meet the device's cycle in different phases.
      bench().idle(bench().random().nextLong(Math.min(subscriber.interval(), responseTime()) + 1));
      long start = bench().now();
      // A device may answer once, and then be busy with the rest of its start.
      if (!greet(Math.max(startupTime, MARKER_PATIENCE + 4 * responseTime()), false)) {
        return false;
      }
      times[i] = bench().now() - start;
    }
    // One slow answer is a hiccup, and would make every wait of the run as long.
    Arrays.sort(times);
    slowest = times[MEASUREMENTS - 2];
    return true;
  }

  /** Whether the reader takes a good message again, wherever its sequence window has got to. */
  public boolean regain() {
    long limit =
        starting ? bench().profile().control().startupTime() : MARKER_PATIENCE + 4 * responseTime();
    boolean regained = greet(limit, !(starting && bench().control().launches()));
    starting &= !regained;
    return regained;
  }

  private boolean greet(long limit, boolean search) {
    long sample = subscriber.freshSample();
    long deadline = bench().now() + limit;
    if (!search) {
      return repeat(sample, deadline, false);
    }
    if (repeat(sample, bench().now() + Math.min(limit, MARKER_PATIENCE + responseTime()), false)) {
      return true;
    }
    for (int i = 0; i < STRIDES && bench().control().exit() == null; i++) {
      subscriber.source().continueFrom(subscriber.source().nextNumber() + STRIDE);
      subscriber.source().keyring().skipNumbers(1L << (12 + 3 * i));
      if (repeat(sample, 0, true)) {
        return true;
      }
    }
    Long keepAliveTime = subscriber.reader().group().keepAliveTime();
    if (keepAliveTime != null) {
      // After this silence it must have forgotten its numbers.
      bench().await(() -> bench().control().exit() != null, 5 * keepAliveTime / 2);
    }
    return repeat(sample, deadline, true);
  }

  /** Sends one value until it shows or the device ends: a few times, and more if time is left. */
  private boolean repeat(long sample, long deadline, boolean repeated) {
    Sent first = null;
    int tries = 0;
    do {
      bench().feedAllBut(subscriber);
      Sent sent = subscriber.send(Stimulus.keyFrame("that is good"), sample);
      Sent earliest = requireNonNullElse(first, sent);
      if (bench().await(() -> subscriber.isShown(earliest), patience())) {
        if (first == null && !repeated) {
          subscriber.confirm(sent);
        } else {
          // Which of them it took is not known.
          subscriber.confirmValues(sent);
        }
        return true;
      }
      first = earliest;
    } while ((++tries < LEAST_TRIES || bench().now() < deadline)
        && bench().control().exit() == null);
    return false;
  }

  void stimulated(Sent sent) {
    lastStimulus = sent;
  }

  /** The last message that was not just a good one. */
  public Sent lastStimulus() {
    return requireNonNull(lastStimulus);
  }

  /** Waits for a message's values, for as long as a reader that takes it could need. */
  public boolean awaitShown(Sent sent) {
    BooleanSupplier shown = () -> subscriber.isShown(sent);
    if (!bench().await(shown, patience())) {
      leaveTime(sent, shown);
    }
    return shown.getAsBoolean();
  }

  /**
   * Waits until the witness has had its chance to show a message, or until {@code enough}.
   *
   * @return false if a witness that shows a value in every cycle has shown none
   */
  public boolean leaveTime(Sent sent, BooleanSupplier enough) {
    long due = sent.time() + responseTime();
    Testimony testimony = subscriber.testimony();
    return bench().await(enough, due - bench().now())
        || !testimony.isSteady()
        || bench()
            .await(
                () -> testimony.hasLookedSince(due) || bench().control().exit() != null,
                patience() + testimony.samplingInterval());
  }

  void mark(Sent stimulus) {
    mark(stimulus, stimulus.stimulus().toString());
  }

  /** Sends the marker. A reader that no longer takes one has broken down. */
  void mark(Sent stimulus, String what) {
    Long timeout = subscriber.reader().messageReceiveTimeout();
    boolean starved = timeout != null && bench().now() - subscriber.lastFed() > timeout;
    long since = bench().now();
    if (regain()) {
      return;
    }
    DeviceControl.Exit exit = bench().control().exit();
    boolean silent =
        subscriber.testimony().isSteady()
            && !bench().hasHeardSince(since + MARKER_PATIENCE / 2)
            && !subscriber.testimony().hasLookedSince(since + MARKER_PATIENCE / 2);
    if (starved && exit == null && !silent) {
      throw new Disturbed("the reader timed out while the tester waited, and did not recover");
    }
    String state =
        exit != null
            ? "the process ended with " + exit
            : silent ? "it stopped publishing" : "it took no good message any more";
    throw new Failed(
        Failed.Kind.BROKE_DOWN,
        subscriber
            .evidence(stimulus.frame(), "the device goes on after " + what, state)
            .advising(bench().device().lastWords()));
  }

  /** After a breakdown, tries the messages of a batch one by one on a fresh device. */
  void findCulprit(List<Stimulus> batch, Consumer<Stimulus> check) {
    if (batch.size() > 1 && bench().control().canRestart()) {
      bench().device().restart();
      batch.forEach(check);
    }
  }

  void deviceRestarted() {
    starting = true;
  }
}
