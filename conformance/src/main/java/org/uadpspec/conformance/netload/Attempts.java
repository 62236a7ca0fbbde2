package org.uadpspec.conformance.netload;

import static java.util.Objects.requireNonNull;
import static org.uadpspec.conformance.profile.Durations.MILLISECOND;
import static org.uadpspec.conformance.profile.Durations.SECOND;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_FORWARDING;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_MONITORING;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_NO_RESTART;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_RECOVERY;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.netload.frames.PubSubMessages;
import org.uadpspec.conformance.netload.frames.Traffic;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.timing.CyclicExchange;
import org.uadpspec.wire.load.Flood;
import org.uadpspec.wire.load.Load;

/** Puts the device under one load at a time, and tells what came of it. It judges nothing. */
final class Attempts {
  /** The share of the asked rate from which a load counts as reached. */
  private static final double REACHED = 0.95;

  /** A stall of the machine may hit the device this many times harder than the tester. */
  private static final int BAD_LUCK = 4;

  /** A gap of this many times the limit is no matter of scheduling. */
  private static final int GROSS = 4;

  /** After this many lost messages, a reader may rightly refuse the next one's number. */
  private static final long SEQUENCE_WINDOW = 16_000;

  private final Bench bench;
  private final CyclicExchange exchange;
  private final Vitals vitals;
  private final Generator generator;
  private final Loads loads;
  private final long recoveryTime;
  private boolean takesRepeats;
  private boolean working = true;

  Attempts(Bench bench, CyclicExchange exchange, Vitals vitals, Generator generator, Loads loads) {
    this.bench = bench;
    this.exchange = exchange;
    this.vitals = vitals;
    this.generator = generator;
    this.loads = loads;
    this.recoveryTime = bench.profile().netload().recoveryTime();
  }

  private PubSubMessages uadp() {
    int next = bench.subscribers().isEmpty() ? 0 : bench.subscribers().get(0).source().nextNumber();
    return new PubSubMessages(bench.profile(), next, bench.now());
  }

  Load build(Scenario scenario) {
    return prepare(scenario, 0).built().load();
  }

  /** Finds out whether the first reader takes old messages, whose values would hide the echo. */
  boolean takesRepeats() {
    Subscriber reader = bench.subscribers().isEmpty() ? null : bench.subscribers().get(0);
    try {
      takesRepeats =
          reader != null
              && reader.showsValues()
              && !isMonitored()
              && uadp().areNumbered()
              && reader.takes(Stimulus.keyFrame("with an old number").sequenceOffset(-3));
    } catch (CaseEnded.Failed | CaseEnded.Disturbed unclear) {
      takesRepeats = true;
    }
    return takesRepeats;
  }

  private boolean isMonitored() {
    return bench.profile().readers().stream().anyMatch(DataSetReader::isMonitoring);
  }

  private boolean keep(long nanos, BooleanSupplier done) {
    return exchange.keep(
        nanos,
        () -> {
          vitals.poll();
          generator.crowd().poll(bench.now());
          return done.getAsBoolean() || bench.control().exit() != null;
        });
  }

  /** Lets the exchange catch up after the tester was busy, and clears the slate. */
  private long begin(String name) {
    bench.begin(name);
    long start = bench.now();
    if (start - exchange.horizon() > 2 * MILLISECOND) {
      keep(SECOND, () -> vitals.missingSince(start) == null);
    }
    vitals.begin();
    generator.crowd().begin();
    return bench.link().dropped();
  }

  /** Watches the device without load. */
  Attempt idle(String name, long length, boolean learn) {
    long dropped = begin(name);
    exchange.takeWorstLateness();
    keep(length, () -> false);
    if (learn) {
      vitals.learnCycles();
    }
    long lateness = exchange.takeWorstLateness();
    long drops = bench.link().dropped() - dropped;
    Trouble trouble = breakdown();
    trouble = trouble == null ? monitoringError(lateness) : trouble;
    trouble = trouble == null ? gap(Vital::limit, lateness, drops) : trouble;
    // A gap that the tester's own stall explains says nothing of the device's habits.
    if (trouble == null || lateness * BAD_LUCK < vitals.worstGap()) {
      vitals.all().forEach(Vital::wasIdle);
    }
    working = bench.control().exit() == null && vitals.monitoringError() == null;
    return new Attempt(null, null, true, trouble, vitals.worstGap(), 0, lateness, drops);
  }

  /** Sends a scenario's load, and waits until the device is seen to work again. */
  Attempt under(Scenario scenario, long length, boolean overload) {
    exchange.takeWorstLateness();
    Generator.Ready ready = prepare(scenario, length);
    Loads.Built built = ready.built();
    Flood flood = ready.flood();
    long dropped = begin(scenario.name());
    boolean echoHidden = takesRepeats && scenario.traffic() == Traffic.UADP_REPEATS;
    ToLongFunction<Vital> limit =
        vital ->
            overload && vital.requirement() == LOAD_FORWARDING
                ? Math.max(vital.limit(), Math.min(SECOND, length * 9 / 10))
                : overload || (echoHidden && vitals.isEcho(vital)) ? Long.MAX_VALUE : vital.limit();
    generator.start(flood);
    try {
      keep(2 * length + SECOND, () -> flood.isOver() || isHopeless(limit));
    } finally {
      generator.stop();
    }
    long end = bench.now();
    // Error stops the data until a reset, so a device that reports it is as far back as it can be.
    BooleanSupplier latched = () -> vitals.monitoringError() != null && bench.hasHeardSince(end);
    keep(recoveryTime, () -> vitals.missingSince(end) == null || latched.getAsBoolean());
    Vital missing = latched.getAsBoolean() ? null : vitals.missingSince(end);
    String crowded =
        (bench.control().launches() || !generator.hasWireSpeed(built))
            ? generator.crowd().excuse()
            : null;
    // On a crowded machine, only a device that stays away much longer is known to be gone.
    boolean gone =
        missing != null
            && (crowded == null
                || !keep(BAD_LUCK * recoveryTime, () -> vitals.missingSince(end) == null));
    if (missing != null && findsReadersAgain(length)) {
      missing = null;
    }
    Flood.Outcome sent = flood.outcome();
    long lateness = Math.max(exchange.takeWorstLateness(), sent.lateness());
    long drops = bench.link().dropped() - dropped;
    Trouble trouble = breakdown();
    if (trouble == null && !overload) {
      trouble = monitoringError(lateness);
    }
    if (trouble == null) {
      trouble =
          missing == null ? gap(limit, lateness, drops) : absence(missing, overload, lateness);
    }
    if (trouble != null && crowded != null && !gone && breakdown() == null) {
      trouble = trouble.excusedBy(crowded);
    }
    working = missing == null && bench.control().exit() == null && vitals.monitoringError() == null;
    boolean reached =
        sent.reached() >= REACHED
            || (overload && sent.frames() > 0 && !generator.hasWireSpeed(built));
    return new Attempt(
        built.load(),
        sent,
        reached,
        trouble,
        vitals.worstGap(),
        bench.now() - end,
        lateness,
        drops);
  }

  private Generator.Ready prepare(Scenario scenario, long length) {
    PubSubMessages uadp = uadp();
    CompletableFuture<Generator.Ready> ready =
        generator.prepare(() -> loads.build(scenario, uadp), length);
    keep(recoveryTime, ready::isDone);
    try {
      return ready.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private boolean isHopeless(ToLongFunction<Vital> limit) {
    return vitals.restart() != null
        || vitals.all().stream()
            .anyMatch(vital -> (vital.worst() - SECOND) / GROSS > limit.applyAsLong(vital));
  }

  private boolean findsReadersAgain(long length) {
    List<Subscriber> readers =
        bench.subscribers().stream().filter(Subscriber::showsValues).toList();
    if (readers.stream()
            .noneMatch(reader -> length / reader.interval() > SEQUENCE_WINDOW / readers.size())
        || !readers.stream().allMatch(reader -> reader.contact().regain())) {
      return false;
    }
    vitals.resume();
    return true;
  }

  private @Nullable Trouble breakdown() {
    DeviceControl.Exit exit = bench.control().exit();
    Vitals.Event event =
        exit == null
            ? vitals.restart()
            : new Vitals.Event("the process ended with " + exit, bench.frames());
    return event == null
        ? null
        : new Trouble(
            LOAD_NO_RESTART,
            Trouble.Kind.BREAKDOWN,
            "the device keeps running",
            event.what(),
            event.frame(),
            null);
  }

  private Trouble absence(Vital missing, boolean overload, long lateness) {
    return new Trouble(
        overload && missing.requirement() != LOAD_FORWARDING
            ? LOAD_RECOVERY
            : missing.requirement(),
        Trouble.Kind.BREAKDOWN,
        overload
            ? "the device is back within " + Durations.format(recoveryTime)
            : expected(missing),
        missing.name() + " had not come back " + Durations.format(recoveryTime) + " after the load",
        missing.worstFrame(),
        lateness * BAD_LUCK > recoveryTime
            ? late(lateness)
            : isMonitored() && (overload || couldTripMonitoring(lateness))
                ? "a monitored writer in Error may be silent"
                : null);
  }

  private static String expected(Vital vital) {
    return vital.name() + " never stops for more than " + Durations.format(vital.watchdog());
  }

  private static String late(long lateness) {
    return "the tester itself ran " + Durations.format(lateness) + " late";
  }

  /** The gap that goes furthest beyond its limit, if any does. */
  private @Nullable Trouble gap(ToLongFunction<Vital> limit, long lateness, long drops) {
    Vital vital =
        vitals.all().stream()
            .filter(v -> v.worst() > limit.applyAsLong(v))
            .max(Comparator.comparingLong(v -> v.worst() - limit.applyAsLong(v)))
            .orElse(null);
    if (vital == null) {
      return null;
    }
    long beyondNoise = vital.worst() - BAD_LUCK * lateness;
    String excuse = null;
    if (drops > 0) {
      excuse = "the tester dropped " + drops + " frames";
    } else if (beyondNoise <= limit.applyAsLong(vital)) {
      excuse = late(lateness);
    } else if (2 * vital.worst() <= 3 * vital.worstWithoutLoad()) {
      excuse = "without load it had a gap of " + Durations.format(vital.worstWithoutLoad());
    }
    boolean gross = beyondNoise > Math.max(GROSS * vital.limit(), 250 * MILLISECOND);
    return new Trouble(
        vital.requirement(),
        gross ? Trouble.Kind.STALL : Trouble.Kind.GAP,
        expected(vital),
        vital.name() + " stopped for " + Durations.format(vital.worst()),
        vital.worstFrame(),
        excuse);
  }

  private @Nullable Trouble monitoringError(long lateness) {
    Vitals.Event error = vitals.monitoringError();
    return error == null
        ? null
        : new Trouble(
            LOAD_MONITORING,
            Trouble.Kind.GAP,
            "no monitoring reader reaches Error",
            error.what(),
            error.frame(),
            couldTripMonitoring(lateness) ? late(lateness) : null);
  }

  private boolean couldTripMonitoring(long lateness) {
    long slack =
        bench.subscribers().stream()
            .filter(reader -> reader.reader().toleratedLosses() != null)
            .mapToLong(
                reader ->
                    reader.interval()
                        * (2L * requireNonNull(reader.reader().toleratedLosses()) + 1)
                        / 2)
            .min()
            .orElse(0);
    return lateness * BAD_LUCK > slack;
  }

  boolean canRestart() {
    return bench.control().canRestart();
  }

  /** Gets the exchange going again if it has broken, by a restart if it can. False if it cannot. */
  boolean restore() {
    if (!working) {
      try {
        if (canRestart()) {
          bench.device().restart();
        }
        working = exchange.open() == null;
      } catch (CaseEnded.Skipped nobodyRestartedIt) {
        return false;
      }
      vitals.resume();
      long start = bench.now();
      working = working && keep(recoveryTime, () -> vitals.missingSince(start) == null);
    }
    return working;
  }
}
