package org.uadpspec.conformance.monitoring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.CaseEnded.Failed;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.control.MonitoringAccess;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Monitoring;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Incoming;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.oracle.Arrival;
import org.uadpspec.spec.monitoring.oracle.Assumptions;
import org.uadpspec.spec.monitoring.oracle.Oracle;
import org.uadpspec.spec.monitoring.oracle.Readiness;
import org.uadpspec.spec.monitoring.oracle.Violation;

/**
 * The monitored exchange with one device. It locks to the device's cycle, has each {@link Peer}
 * send in the middle of it, and has the oracle judge each cycle. It goes on in the background of
 * the bench, because a reader that is left alone latches in Error.
 */
final class Exchange {
  /**
   * A device whose reader's cycle ends just where the tester sends gets other phases on a retry.
   */
  private static final double[] PHASES = {0.5, 0.33, 0.67};

  private static final long USUAL_INTERVAL = 100 * Durations.MILLISECOND;
  private static final long CALL_TIME = 150 * Durations.MILLISECOND;
  private static final int MOST_CALL_CYCLES = 8;

  /** A disturbance explains a violation this many cycles later, beyond the tolerated losses. */
  private static final int AFTERMATH = 8;

  private record Call(CompletableFuture<Boolean> result, long dueCycle) {}

  private final Bench bench;
  private final Monitoring parts;
  private final long interval;
  private final List<Peer> peers = new ArrayList<>();
  private final Measurements measurements;
  private final List<Call> calls = new ArrayList<>();
  private final Map<Integer, Long> lastFresh = new HashMap<>();
  private PhaseLock lock;
  private Observer observer;
  private @Nullable Oracle oracle;
  private long due = Long.MAX_VALUE;
  private long cycle;
  private int phase;
  private long disturbedAt = Long.MIN_VALUE / 2;
  private String disturbance = "";
  private boolean timedOut;
  private boolean startAfresh;
  private boolean exact;
  private Observer.@Nullable Breach breach;

  Exchange(Bench bench, Measurements measurements) {
    this.bench = bench;
    this.parts = bench.profile().monitoring();
    this.measurements = measurements;
    Long published =
        parts.writers().isEmpty() ? null : parts.writers().get(0).group().publishingInterval();
    this.interval =
        requireNonNullElse(
            published,
            requireNonNullElse(
                parts.readers().get(0).group().publishingInterval(), USUAL_INTERVAL));
    this.lock = new PhaseLock(interval);
    this.observer = new Observer(parts, measurements.lanes());
    bench.subscribers().stream()
        .filter(s -> s.reader().isMonitoring())
        .forEach(s -> peers.add(new Peer(s, bench.profile(), peers.size())));
  }

  long interval() {
    return interval;
  }

  List<Peer> peers() {
    return peers;
  }

  int mostToleratedLosses() {
    return peers.stream().mapToInt(Peer::toleratedLosses).max().orElse(0);
  }

  Observer observer() {
    return observer;
  }

  Oracle oracle() {
    return requireNonNull(oracle);
  }

  boolean isRunning() {
    return oracle != null;
  }

  /** Whether the oracle has followed the device from its start, and so excuses the least. */
  boolean isExact() {
    return exact;
  }

  boolean isLocked() {
    return lock.isSteady();
  }

  /** Starts to count cycles; until now the peers have been silent. */
  void begin() {
    disturbedAt = Long.MIN_VALUE / 2;
    follow(bench.control().launches() ? assumptions() : assumptions().alreadyRunning());
    due = lock.next(bench.now() - interval / 2, PHASES[phase]);
    observer.skipUntil(due - interval);
  }

  /** A server shows that the device has become Operational, which it may then not do unasked. */
  private Assumptions assumptions() {
    if (bench.monitoring() != null) {
      return new Assumptions(true, parts.selfStarting() ? Set.of(Event.START) : Set.of(), 1);
    }
    return parts.selfStarting() ? Assumptions.SELF_STARTING : Assumptions.COMMANDED;
  }

  private void follow(Assumptions assumptions) {
    if (oracle != null) {
      measurements.cover(oracle.covered());
    }
    Oracle fresh = new Oracle(parts.setup(), assumptions);
    exact = assumptions.fromInit();
    if (exact) {
      if (bench.monitoring() != null) {
        parts.setup().parts().forEach(part -> fresh.command(part, Event.OPERATIONAL));
      }
      fresh.cycles(2, 4);
    }
    startAfresh = false;
    for (Part part : parts.setup().parts()) {
      if (part.isReader() || parts.writers().get(part.index()).hasData()) {
        fresh.application(part, Readiness.READY);
      }
    }
    oracle = fresh;
  }

  long due() {
    return due;
  }

  void heard(Message message) {
    for (DataSetMessage published : message.dataSetMessages()) {
      int writer = parts.writerIndex(published.dataSetWriterId());
      if (writer >= 0 && !observer.heard(message.datagram(), writer, published)) {
        disturb("the device published many times in one cycle");
      }
      if (writer == 0 && !lock.observe(message.datagram().time())) {
        disturb("the device published out of step with its cycle");
      }
    }
    if (oracle == null) {
      observer.skipUntil(message.datagram().time() - interval);
    }
  }

  void tick() {
    Oracle judge = requireNonNull(oracle);
    long now = bench.now();
    judge.cycle();
    cycle++;
    if (!observer.show(judge, due)) {
      disturb("the device published twice in one cycle");
    }
    long start = due;
    due = lock.next(due, PHASES[phase]);
    if (now - start > interval / 5) {
      disturb(
          "the tester ran "
              + Durations.format(now - start)
              + " late in a cycle of "
              + Durations.format(interval));
    }
    if (startAfresh) {
      // What the oracle made of a violation must not decide the next case.
      follow(assumptions().alreadyRunning());
      observer.takeBreaches();
    } else {
      MonitoringAccess server = bench.monitoring();
      observer.show(judge, server == null ? null : server.latest(), now, interval);
    }
    if (due > now) {
      peers.forEach(peer -> send(peer, oracle(), now));
    }
    if (calls.removeIf(
        call ->
            cycle > call.dueCycle()
                && (!call.result().isDone() || call.result().isCompletedExceptionally()))) {
      disturb("a method call did not return in time");
    }
    calls.removeIf(call -> cycle > call.dueCycle());
    observer.takeBreaches().stream()
        .filter(found -> !isExcused(found))
        .findFirst()
        .ifPresent(found -> breach = breach == null ? found : breach);
  }

  private void send(Peer peer, Oracle judge, long now) {
    Incoming message = peer.send();
    measurements
        .lanes()
        .note(
            "tester: peer of " + peer.subscriber().reader().name(),
            message == null
                ? "silent"
                : message.fresh() ? "reports " + peer.reports.displayName() : "old number",
            now);
    Long timeout = peer.subscriber().reader().messageReceiveTimeout();
    timedOut |=
        timeout != null && now + interval - lastFresh.getOrDefault(peer.index(), now) >= timeout;
    if (message != null) {
      judge.message(peer.index(), message, peer.doubtful ? Arrival.MAYBE_LOST : Arrival.CERTAIN);
      if (message.fresh() && !peer.doubtful) {
        lastFresh.put(peer.index(), now);
      }
    }
  }

  /** After MessageReceiveTimeout a reader leaves Operational, and may start again from Init. */
  private boolean isExcused(Observer.Breach found) {
    return timedOut && found.shown() != null && found.shown().code() <= ReaderState.WAITING.code();
  }

  private void disturb(String how) {
    disturbedAt = cycle;
    disturbance = how;
  }

  void deviceRestarted() {
    if (oracle != null) {
      measurements.cover(oracle.covered());
    }
    oracle = null;
    due = Long.MAX_VALUE;
    lock = new PhaseLock(interval);
    observer = new Observer(parts, measurements.lanes());
    breach = null;
    timedOut = false;
    disturbedAt = Long.MIN_VALUE / 2;
    lastFresh.clear();
    calls.clear();
    peers.forEach(peer -> peer.sending = Peer.Sending.NOTHING);
  }

  /** Calls a method of the device's server, in this cycle. */
  void call(Part part, Event method) {
    CompletableFuture<Boolean> result = requireNonNull(bench.monitoring()).call(part, method);
    int cycles =
        result.isDone()
            ? 0
            : (int) Math.min(MOST_CALL_CYCLES, (CALL_TIME + interval - 1) / interval);
    if (oracle != null) {
      oracle.command(part, method, cycles);
      calls.add(new Call(result, cycle + cycles));
    }
  }

  /** Whether a method call is still under way. */
  boolean isCalling() {
    return !calls.isEmpty();
  }

  /** Forgets violations from before a case. */
  void clear() {
    breach = null;
  }

  /** Lets one cycle pass, and ends the case if the device has shown what no legal one could. */
  void step() {
    long target = cycle + 1;
    bench.await(
        () -> cycle >= target || bench.control().exit() != null, 3 * interval + Durations.SECOND);
    DeviceControl.Exit exit = bench.control().exit();
    if (exit != null) {
      throw new Failed(
          Failed.Kind.BROKE_DOWN,
          Evidence.of(
              bench.frames(),
              "case " + bench.label(),
              "the device goes on",
              "the process ended with " + exit));
    }
    Observer.Breach found = breach;
    if (found != null) {
      throw verdictOn(found);
    }
  }

  private CaseEnded verdictOn(Observer.Breach found) {
    long at = cycle;
    // A silence may turn out to be a late message.
    bench.await(() -> cycle >= at + 2, 3 * interval);
    breach = null;
    phase = (phase + 1) % PHASES.length;

    String excuse = disturbedAt >= at - AFTERMATH - mostToleratedLosses() ? disturbance : null;
    startAfresh = true;
    bench.await(() -> !startAfresh, 3 * interval);
    if (excuse != null) {

      return new CaseEnded.Disturbed(excuse);
    }
    Violation violation = found.violation();
    Part part = violation.part();
    String name =
        part.isReader()
            ? parts.readers().get(part.index()).name()
            : "writer " + parts.writers().get(part.index()).id();
    Evidence evidence =
        Evidence.of(
                found.frame() == 0 ? bench.frames() : found.frame(),
                name + ", case " + bench.label(),
                violation.expected(),
                violation.observed())
            .advising(
                violation
                    .row()
                    .map(row -> "See row " + row + " of the extension's specification")
                    .orElse(""));
    return new Failed(Failed.Kind.MISSING, evidence).blaming(violation.requirement());
  }

  /** Whether the last so many cycles went by without a disturbance. */
  boolean wasUndisturbed(int cycles) {
    return disturbedAt < cycle - cycles;
  }

  String disturbance() {
    return disturbance;
  }
}
