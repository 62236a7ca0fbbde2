package org.uadpspec.conformance.monitoring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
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
import org.uadpspec.conformance.profile.Monitoring;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Output;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.ReaderState;

/** A monitored device and its peers on the bench: lets cycles pass, and tells what they showed. */
public final class Scene implements Background {
  /** Long enough for any legal device to act, and for the oracle to object if it does not. */
  static final int SETTLE = 7;

  private final Bench bench;
  private final Monitoring parts;
  private final Measurements measurements = new Measurements();
  private final Exchange exchange;
  private final Steering steering;

  @Nullable List<Step> shrunk;

  private Scene(Bench bench) {
    this.bench = bench;
    this.parts = bench.profile().monitoring();
    this.exchange = new Exchange(bench, measurements);
    this.steering = new Steering(this, bench, exchange);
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

  public Steering steering() {
    return steering;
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
    steering.deviceRestarted();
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
      steering.spoil();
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

  void silencePeers() {
    peers().forEach(peer -> peer.sending = Peer.Sending.NOTHING);
  }

  /** The peer sends nothing for exactly so many cycles. */
  void lose(Peer peer, int cycles) {
    peer.sending = Peer.Sending.NOTHING;
    hold(cycles);
    peer.sending = Peer.Sending.NEW_NUMBERS;
  }

  /** The state that the peer's reader showed in the last cycle; null if it showed none. */
  @Nullable ReaderState stateOf(int reader) {
    return exchange.observer().reader(reader);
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

  List<Part> all() {
    return parts.setup().parts();
  }

  /** Whether the tester knows when the device publishes, or has no need to. */
  public boolean isInStep() {
    return exchange.isLocked() || parts.writers().isEmpty();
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

  /** Adds coverage, latency and the timeline to the findings. */
  public void report() {
    if (exchange.isRunning()) {
      measurements.cover(exchange.oracle().covered());
    }
    measurements.report(bench.findings());
  }
}
