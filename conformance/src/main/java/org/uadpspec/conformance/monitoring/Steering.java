package org.uadpspec.conformance.monitoring;

import static org.uadpspec.conformance.monitoring.Scene.SETTLE;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_RECEIVE;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.control.MonitoringAccess;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Monitoring;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Output;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.WriterState;

/**
 * Brings a monitored device into the state from which a case starts, by the shortest way: going on
 * from where it is, by its methods, or by a restart. The oracle judges every cycle of the way.
 */
public final class Steering {
  private static final String NEEDS_RESET =
      "needs control.launch, control.restart or control.opcua, to bring the device back to its start";

  private final Scene scene;
  private final Bench bench;
  private final Monitoring parts;
  private final Exchange exchange;

  /** Whether the device is as it started, or has heard only peers that are not ready. */
  private boolean untouched = true;

  private boolean unspoiled = true;
  private boolean judging = true;

  Steering(Scene scene, Bench bench, Exchange exchange) {
    this.scene = scene;
    this.bench = bench;
    this.parts = bench.profile().monitoring();
    this.exchange = exchange;
  }

  /**
   * No verdict rests on the way, so a restart is not worth the exact oracle that it gives. A device
   * that is irregular just after its start would else be restarted again and again.
   */
  public void withoutJudging() {
    judging = false;
  }

  void deviceRestarted() {
    untouched = true;
    unspoiled = true;
  }

  /** Skips a case that may leave the device in Error, unless it can be got out again. */
  void requireWayBack() {
    bench.require(bench.control().canRestart() || scene.offers(Event.RESET), NEEDS_RESET);
  }

  /** Calls a method on these parts, and waits until the calls have returned. */
  void call(List<Part> called, Event method) {
    untouched = false;
    unspoiled = false;
    called.forEach(part -> exchange.call(part, method));
    scene.holdUntil(() -> !exchange.isCalling(), 4 * SETTLE);
  }

  /**
   * The device as it starts: its peers have not been heard, and no Start method has been called.
   */
  void fresh() {
    if (!untouched) {
      requireWayBack();
      boolean restartIsBetter = judging && !exchange.isExact() && bench.control().launches();
      if (restartIsBetter || !(exchange.isRunning() && backByMethods())) {
        bench.device().restart();
      }
    }
    if (!exchange.isRunning()) {
      join();
    }
  }

  private boolean backByMethods() {
    if (scene.offers(Event.NOT_OPERATIONAL) && scene.offers(Event.OPERATIONAL)) {
      scene.peers().forEach(peer -> peer.behave(false, ReaderState.WAITING));
      scene.hold(2);
      call(scene.all(), Event.NOT_OPERATIONAL);
      scene.silencePeers();
      scene.hold(3);
      call(scene.all(), Event.OPERATIONAL);
    } else if (scene.offers(Event.RESET) && !bench.control().canRestart()) {
      scene.peers().forEach(peer -> peer.behave(false, ReaderState.ERROR));
      scene.hold(SETTLE);
      scene.silencePeers();
      scene.hold(SETTLE + exchange.mostToleratedLosses());
      call(scene.all(), Event.RESET);
      call(scene.all(), Event.LEAVE_STOPPED);
    } else {
      return false;
    }
    scene.hold(3);
    untouched =
        allReaders(state -> state == ReaderState.PREPARE || state == ReaderState.WAITING)
            && !scene.allWriters(Output.DATA);
    unspoiled = untouched;
    return untouched;
  }

  /** Waits for a device that has just started, and locks to its cycle if it has one yet. */
  private void join() {
    long limit = bench.profile().control().startupTime();
    MonitoringAccess server = bench.monitoring();
    // A writer that waits for its Start method may be silent.
    BooleanSupplier waits =
        () -> server != null && !parts.selfStarting() && server.latest() != null;
    bench.await(
        () ->
            exchange.isLocked()
                || bench.control().exit() != null
                || waits.getAsBoolean()
                || parts.writers().isEmpty(),
        limit);
    bench.await(exchange::isLocked, SETTLE * exchange.interval());
    if (!exchange.isLocked() && !waits.getAsBoolean() && !parts.writers().isEmpty()) {
      throw new CaseEnded.Disturbed(
          "the device's monitored writer kept no steady cycle of "
              + Durations.format(exchange.interval()));
    }
    if (server != null) {
      bench.await(() -> server.latest() != null, limit);
      bench.await(() -> isOperational(server.latest()), 2 * Durations.SECOND);
    }
    exchange.begin();
    scene.holdUntil(
        () ->
            allReaders(
                state ->
                    state.code()
                        >= (parts.selfStarting() ? ReaderState.WAITING : ReaderState.PREPARE)
                            .code()),
        (int) Math.min(10_000, Math.min(limit, 2 * Durations.SECOND) / exchange.interval() + 2));
    // By now it has had its time: from here on, not having started is a fault.
    if (server == null) {
      scene.all().forEach(part -> exchange.oracle().command(part, Event.OPERATIONAL));
    }
    scene.hold(2);
  }

  private static boolean isOperational(MonitoringAccess.@Nullable Snapshot states) {
    return states != null
        && !states.readers().contains(ReaderState.INIT)
        && !states.writers().contains(WriterState.INIT);
  }

  /** The readers are in Waiting and the writers in Creating; the peers are silent. */
  void waiting() {
    fresh();
    if (parts.selfStarting()) {
      scene.all().forEach(part -> exchange.oracle().command(part, Event.START));
    } else {
      bench.require(
          scene.offers(Event.START), "needs control.opcua, as the device is not selfStarting");
      call(scene.all(), Event.START);
    }
    scene.hold(2);
    scene.holdUntil(exchange::isLocked, SETTLE);
    reach(
        () ->
            scene.peers().stream()
                .allMatch(
                    peer ->
                        scene.stateOf(peer.index()) == ReaderState.WAITING || !isReported(peer)),
        "its readers in Waiting");
    unspoiled = true;
  }

  private boolean isReported(Peer peer) {
    return bench.monitoring() != null
        || parts.writers().stream().anyMatch(writer -> writer.reports().contains(peer.index()));
  }

  private boolean readersAre(Predicate<ReaderState> test) {
    return scene.peers().stream()
        .filter(this::isReported)
        .map(peer -> scene.stateOf(peer.index()))
        .allMatch(state -> state != null && test.test(state));
  }

  private boolean allReaders(Predicate<ReaderState> test) {
    return scene.peers().stream()
        .map(peer -> scene.stateOf(peer.index()))
        .allMatch(state -> state != null && test.test(state));
  }

  /** The readers are ready, and the writers in Creating, since the peers report Waiting. */
  void creating() {
    if (untouched || !unspoiled || !readersAre(state -> state == ReaderState.RECEIVING_AND_READY)) {
      waiting();
    }
    speak();
    reach(
        () -> readersAre(state -> state == ReaderState.RECEIVING_AND_READY),
        "its readers in ReceivingAndReady");
  }

  /** The peers begin to send, not yet ready. */
  private void speak() {
    untouched = false;
    scene.peers().forEach(peer -> peer.behave(false, ReaderState.WAITING));
  }

  /** Data flows both ways. */
  public void producing() {
    scene.peers().stream()
        .filter(peer -> peer.sending != Peer.Sending.NOTHING && peer.valid)
        .forEach(peer -> peer.behave(true, ReaderState.CONSUMING));
    if (!isProducing() || !holdsSteady()) {
      creating();
      spoil();
      scene.peers().forEach(peer -> peer.reports = ReaderState.RECEIVING_AND_READY);
      scene.hold(2);
      reach(() -> scene.allWriters(Output.DATA), "its writers producing");
      // A writer without data shows nothing of its start, and needs the same time for it.
      scene.hold(2);
      scene.peers().forEach(peer -> peer.behave(true, ReaderState.CONSUMING));
      reach(this::isProducing, "its readers in Consuming");
      scene.hold(2);
    }
  }

  private boolean isProducing() {
    return exchange.isRunning()
        && scene.allWriters(Output.DATA)
        && readersAre(state -> state == ReaderState.CONSUMING)
        && scene.peers().stream()
            .allMatch(peer -> peer.valid && peer.sending == Peer.Sending.NEW_NUMBERS);
  }

  private boolean holdsSteady() {
    scene.hold(3);
    return isProducing();
  }

  /** The case is about to let the writers leave Creating, or the readers ReceivingAndReady. */
  void spoil() {
    untouched = false;
    unspoiled = false;
  }

  private void reach(BooleanSupplier goal, String what) {
    if (!scene.holdUntil(goal, 2 * SETTLE)) {
      spoil();
      throw new CaseEnded.Disturbed(
          "the device did not get to have "
              + what
              + (exchange.wasUndisturbed(4 * SETTLE) ? "" : ": " + exchange.disturbance()));
    }
  }

  /** The known-good exchange: null if the device hears its peers, or shows a fault of its own. */
  public @Nullable String establish() {
    String trouble = "";
    for (int attempt = 0; attempt < 3; attempt++) {
      exchange.clear();
      try {
        if (!(exchange.isRunning() && !untouched && readersAre(ReaderState::expectsMessages))) {
          creating();
        }
        return null;
      } catch (CaseEnded.Failed failed) {
        // A reader that never leaves Waiting may just not be the one that the profile describes.
        if (failed.kind() != CaseEnded.Failed.Kind.BROKE_DOWN
            && (failed.blamed() != MON_READER_RECEIVE
                || !readersAre(state -> state == ReaderState.WAITING))) {
          spoil();
          return null;
        }
        trouble =
            "expected "
                + failed.evidence().expected()
                + ", but saw "
                + failed.evidence().observed();
      } catch (CaseEnded.Disturbed | CaseEnded.Skipped ended) {
        trouble =
            trouble.isEmpty() || ended instanceof CaseEnded.Disturbed ? ended.reason() : trouble;
      }
      if (!bench.watch().hasHeardDevice() || bench.control().exit() != null) {
        break;
      }
      spoil();
    }
    return trouble;
  }
}
