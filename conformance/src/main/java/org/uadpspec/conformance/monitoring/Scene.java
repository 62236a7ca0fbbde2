package org.uadpspec.conformance.monitoring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_RECEIVE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Background;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.control.MonitoringAccess;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Monitoring;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Output;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.WriterState;

/**
 * Brings a monitored device into the state from which a case starts, by the shortest way: going on
 * from where it is, by its methods, or by a restart. The oracle judges every cycle of the way.
 */
public final class Scene implements Background {
  /** Long enough for any legal device to act, and for the oracle to object if it does not. */
  static final int SETTLE = 7;

  private static final String NEEDS_RESET =
      "needs control.launch, control.restart or control.opcua, to bring the device back to its start";

  private final Bench bench;
  private final Monitoring parts;
  private final Measurements measurements = new Measurements();
  private final Exchange exchange;

  /** Whether the device is as it started, or has heard only peers that are not ready. */
  private boolean untouched = true;

  private boolean unspoiled = true;
  @Nullable List<Step> shrunk;

  private Scene(Bench bench) {
    this.bench = bench;
    this.parts = bench.profile().monitoring();
    this.exchange = new Exchange(bench, measurements);
  }

  /**
   * Sets the peers up on the bench; null if the device has no monitoring reader to play them for.
   */
  public static @Nullable Scene attach(Bench bench) {
    if (bench.subscribers().stream().noneMatch(subscriber -> subscriber.reader().isMonitoring())) {
      return null;
    }
    Scene scene = new Scene(bench);
    bench.runInBackground(scene);
    scene.peers().forEach(peer -> peer.subscriber().witnessByState(new StateProbe(scene, peer)));
    return scene;
  }

  /** The scene of a bench; skips the case if the device's cycles cannot be followed. */
  static Scene of(Bench bench) {
    bench.require(
        bench.background() instanceof Scene,
        "needs monitoring in a reader, and transport.subscribes");
    Scene scene = (Scene) requireNonNull(bench.background());
    bench.require(
        !scene.parts.writers().isEmpty(),
        "needs monitored: true in a writer, which reports the reader's state");
    Stream<WriterGroup> groups =
        Stream.concat(
            scene.parts.readers().stream().map(DataSetReader::group),
            scene.parts.writers().stream().map(Monitoring.Writer::group));
    bench.require(
        groups.allMatch(
            group ->
                requireNonNullElse(group.publishingInterval(), scene.exchange.interval())
                    == scene.exchange.interval()),
        "needs one publishingInterval for all monitored writers and readers, to count cycles by");
    scene.exchange.clear();
    return scene;
  }

  Bench bench() {
    return bench;
  }

  Monitoring parts() {
    return parts;
  }

  Exchange exchange() {
    return exchange;
  }

  Measurements measurements() {
    return measurements;
  }

  List<Peer> peers() {
    return exchange.peers();
  }

  @Override
  public long due() {
    return exchange.due();
  }

  @Override
  public void tick() {
    exchange.tick();
  }

  @Override
  public void heard(Message message) {
    exchange.heard(message);
  }

  @Override
  public void deviceRestarted() {
    exchange.deviceRestarted();
    untouched = true;
    unspoiled = true;
  }

  /** Lets so many cycles pass. */
  void hold(int cycles) {
    holdUntil(() -> false, cycles);
  }

  /** Lets cycles pass until the condition holds, and tells whether it came to. */
  boolean holdUntil(BooleanSupplier condition, int most) {
    try {
      for (int i = 0; i < most && !condition.getAsBoolean(); i++) {
        exchange.step();
      }
    } catch (CaseEnded ended) {
      // The device may be anywhere now, and the peers in the middle of something.
      spoil();
      peers().forEach(peer -> peer.behave(false, ReaderState.WAITING));
      throw ended;
    }
    return condition.getAsBoolean();
  }

  /** Runs steps in which the oracle cannot know the cause of a violation, but the case does. */
  void blaming(Requirement cause, Runnable steps) {
    try {
      steps.run();
    } catch (CaseEnded.Failed failed) {
      throw failed.blaming(cause);
    }
  }

  /** When the device showed what the last cycle has shown: the middle of that cycle. */
  long shownAt() {
    return bench.now() - exchange.interval() / 2;
  }

  /** The peer sends nothing for exactly so many cycles. */
  void lose(Peer peer, int cycles) {
    peer.sending = Peer.Sending.NOTHING;
    hold(cycles);
    peer.sending = Peer.Sending.NEW_NUMBERS;
  }

  /** The state that the peer's reader showed in the last cycle; null if it showed none. */
  public @Nullable ReaderState stateOf(int reader) {
    return exchange.observer().reader(reader);
  }

  private boolean allReaders(Predicate<ReaderState> test) {
    return peers().stream()
        .map(peer -> stateOf(peer.index()))
        .allMatch(state -> state != null && test.test(state));
  }

  /** Whether every writer that has process data sends this. */
  boolean allWriters(Output output) {
    return IntStream.range(0, parts.writers().size())
        .filter(this::hasData)
        .allMatch(i -> exchange.observer().output(i) == output);
  }

  boolean hasData(int writer) {
    return parts.writers().get(writer).hasData();
  }

  boolean offers(Event method) {
    MonitoringAccess server = bench.monitoring();
    return server != null && server.offers(method);
  }

  void requireMethod(Event method) {
    bench.require(
        offers(method), "needs control.opcua, and a server that offers " + method.displayName());
  }

  /** Skips a case that may leave the device in Error, unless it can be got out again. */
  void requireWayBack() {
    bench.require(bench.control().canRestart() || offers(Event.RESET), NEEDS_RESET);
  }

  /** Calls a method on these parts, and waits until the calls have returned. */
  void call(List<Part> called, Event method) {
    untouched = false;
    unspoiled = false;
    called.forEach(part -> exchange.call(part, method));
    holdUntil(() -> !exchange.isCalling(), 4 * SETTLE);
  }

  List<Part> all() {
    return parts.setup().parts();
  }

  /**
   * The device as it starts: its peers have not been heard, and no Start method has been called.
   */
  void fresh() {
    if (!untouched) {
      requireWayBack();
      boolean restartIsBetter = !exchange.isExact() && bench.control().launches();
      if (restartIsBetter || !(exchange.isRunning() && backByMethods())) {
        bench.restart();
      }
    }
    if (!exchange.isRunning()) {
      join();
    }
  }

  private boolean backByMethods() {
    if (offers(Event.NOT_OPERATIONAL) && offers(Event.OPERATIONAL)) {
      peers().forEach(peer -> peer.behave(false, ReaderState.WAITING));
      hold(2);
      call(all(), Event.NOT_OPERATIONAL);
      peers().forEach(peer -> peer.sending = Peer.Sending.NOTHING);
      hold(3);
      call(all(), Event.OPERATIONAL);
    } else if (offers(Event.RESET) && !bench.control().canRestart()) {
      peers().forEach(peer -> peer.behave(false, ReaderState.ERROR));
      hold(SETTLE);
      peers().forEach(peer -> peer.sending = Peer.Sending.NOTHING);
      hold(SETTLE + peers().stream().mapToInt(Peer::toleratedLosses).max().orElse(0));
      call(all(), Event.RESET);
      call(all(), Event.LEAVE_STOPPED);
    } else {
      return false;
    }
    hold(3);
    untouched =
        allReaders(state -> state == ReaderState.PREPARE || state == ReaderState.WAITING)
            && !allWriters(Output.DATA);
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
    holdUntil(
        () ->
            allReaders(
                state ->
                    state.code()
                        >= (parts.selfStarting() ? ReaderState.WAITING : ReaderState.PREPARE)
                            .code()),
        (int) Math.min(10_000, Math.min(limit, 2 * Durations.SECOND) / exchange.interval() + 2));
    // By now it has had its time: from here on, not having started is a fault.
    if (server == null) {
      all().forEach(part -> exchange.oracle().command(part, Event.OPERATIONAL));
    }
    hold(2);
  }

  /** Whether the tester knows when the device publishes, or has no need to. */
  public boolean isInStep() {
    return exchange.isLocked() || parts.writers().isEmpty();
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
      all().forEach(part -> exchange.oracle().command(part, Event.START));
    } else {
      bench.require(offers(Event.START), "needs control.opcua, as the device is not selfStarting");
      call(all(), Event.START);
    }
    hold(2);
    holdUntil(exchange::isLocked, SETTLE);
    reach(
        () ->
            peers().stream()
                .allMatch(
                    peer -> stateOf(peer.index()) == ReaderState.WAITING || !isReported(peer)),
        "its readers in Waiting");
    unspoiled = true;
  }

  private boolean isReported(Peer peer) {
    return bench.monitoring() != null
        || parts.writers().stream().anyMatch(writer -> writer.reports().contains(peer.index()));
  }

  private boolean readersAre(Predicate<ReaderState> test) {
    return peers().stream()
        .filter(this::isReported)
        .map(peer -> stateOf(peer.index()))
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
  void speak() {
    untouched = false;
    peers().forEach(peer -> peer.behave(false, ReaderState.WAITING));
  }

  /** Data flows both ways. */
  public void producing() {
    peers().stream()
        .filter(peer -> peer.sending != Peer.Sending.NOTHING && peer.valid)
        .forEach(peer -> peer.behave(true, ReaderState.CONSUMING));
    if (!isProducing() || !holdsSteady()) {
      creating();
      spoil();
      peers().forEach(peer -> peer.reports = ReaderState.RECEIVING_AND_READY);
      hold(2);
      reach(() -> allWriters(Output.DATA), "its writers producing");
      // A writer without data shows nothing of its start, and needs the same time for it.
      hold(2);
      peers().forEach(peer -> peer.behave(true, ReaderState.CONSUMING));
      reach(this::isProducing, "its readers in Consuming");
      hold(2);
    }
  }

  /**
   * Stops sending and judging. Returns, for each monitoring reader, what completes its messages.
   */
  public Map<Subscriber, UnaryOperator<Stimulus>> handOver() {
    bench.runInBackground(null);
    Map<Subscriber, UnaryOperator<Stimulus>> reporters = new HashMap<>();
    peers().forEach(peer -> reporters.put(peer.subscriber(), peer::reporting));
    return reporters;
  }

  private boolean isProducing() {
    return exchange.isRunning()
        && allWriters(Output.DATA)
        && readersAre(state -> state == ReaderState.CONSUMING)
        && peers().stream()
            .allMatch(peer -> peer.valid && peer.sending == Peer.Sending.NEW_NUMBERS);
  }

  private boolean holdsSteady() {
    hold(3);
    return isProducing();
  }

  /** The case is about to let the writers leave Creating, or the readers ReceivingAndReady. */
  void spoil() {
    untouched = false;
    unspoiled = false;
  }

  private void reach(BooleanSupplier goal, String what) {
    if (!holdUntil(goal, 2 * SETTLE)) {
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

  /** Adds coverage, latency and the timeline to the findings. */
  public void report() {
    if (exchange.isRunning()) {
      measurements.cover(exchange.oracle().covered());
    }
    measurements.report(bench.findings());
  }
}
