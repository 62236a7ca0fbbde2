package org.uadpspec.conformance.netload;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.netload.frames.Site;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.BulkOutlet;
import org.uadpspec.wire.link.Clock;
import org.uadpspec.wire.link.LinkException;
import org.uadpspec.wire.link.NetworkUrl;
import org.uadpspec.wire.link.Nic;
import org.uadpspec.wire.link.SimulatedNetwork;
import org.uadpspec.wire.load.Flood;

/** The sending side of a netload run: its outlets, and the thread that floods them. */
public final class Generator implements AutoCloseable {
  private final Wiring wiring;
  private final Function<NetworkUrl, BulkOutlet> opener;
  private final Function<Flood, Runnable> starter;
  private final Map<NetworkUrl, BulkOutlet> sockets = new ConcurrentHashMap<>();
  private @Nullable BulkOutlet frames;
  private @Nullable Forwarding forwarding;
  private String whyNoFrames;
  private Executor builder = task -> new Thread(task, "netload-builder").start();
  private CompletableFuture<?> building = CompletableFuture.completedFuture(true);
  private Crowd crowd = new Crowd(Crowd::surplusOfThisMachine);
  private Runnable joiner = () -> {};

  private Generator(
      Wiring wiring, Function<NetworkUrl, BulkOutlet> opener, Function<Flood, Runnable> starter) {
    this.wiring = wiring;
    this.opener = opener;
    this.starter = starter;
    this.whyNoFrames = wiring.whyNoFrames();
  }

  /**
   * Opens the outlets. Nothing is sent yet.
   *
   * @param forwardTo the interface at the device's second port, if it has one
   */
  public static Generator open(
      Wiring wiring, @Nullable String forwardTo, boolean allowDefaultRoute) {
    String name = wiring.profile().transport().interfaceName();
    Generator generator =
        new Generator(
            wiring, url -> BulkOutlet.udp((NetworkUrl.Udp) url, name), Generator::onThread);
    if (forwardTo != null) {
      Nic second = Nic.named(forwardTo);
      if (wiring.nic() == null || second.equals(wiring.nic())) {
        throw new LinkException(
            "--forward-to needs another Ethernet interface at the device's first port: --interface");
      }
      Wiring.guard(allowDefaultRoute ? null : second);
      generator.forwarding = Forwarding.between(wiring.nic(), second);
    }
    try {
      generator.frames = wiring.nic() == null ? null : BulkOutlet.ethernet(wiring.nic());
    } catch (LinkException noRights) {
      generator.whyNoFrames = String.valueOf(noRights.getMessage());
    }
    return generator;
  }

  /** Floods a simulated network, in virtual time. */
  static Generator simulated(
      SimulatedNetwork network, Profile profile, @Nullable Forwarding forwarding, Crowd crowd) {
    Generator generator =
        new Generator(
            Wiring.simulated(profile),
            url -> BulkOutlet.of(network.open(null, url)::send),
            flood -> network.attach(null, null, sender -> flood)::detach);
    generator.forwarding = forwarding;
    generator.builder = Runnable::run;
    generator.crowd = crowd;
    return generator;
  }

  private static Runnable onThread(Flood flood) {
    Thread thread = new Thread(() -> flood.run(Clock.system()), "netload");
    thread.setDaemon(true);
    thread.start();
    return () -> {
      boolean interrupted = false;
      // The outlet's memory must outlive the thread.
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    };
  }

  Loads loads(Plan plan, @Nullable Datagram heard) {
    return new Loads(plan, wiring, heard, whyNoFrames);
  }

  boolean hasWireSpeed(Loads.Built built) {
    return wiring.hasWireSpeed(built.socket() == null);
  }

  Crowd crowd() {
    return crowd;
  }

  @Nullable Forwarding forwarding() {
    return forwarding;
  }

  /** A flood that has not started yet. */
  record Ready(Loads.Built built, Flood flood) {}

  /** Builds a flood beside the caller, who has a cycle to keep. */
  CompletableFuture<Ready> prepare(Supplier<Loads.Built> load, long length) {
    CompletableFuture<Ready> ready =
        CompletableFuture.supplyAsync(
            () -> {
              Loads.Built built = load.get();
              BulkOutlet outlet =
                  built.socket() == null
                      ? requireNonNull(frames)
                      : sockets.computeIfAbsent(built.socket(), opener);
              return new Ready(built, new Flood(outlet, built.load(), length));
            },
            builder);
    building = ready;
    return ready;
  }

  /**
   * Starts a flood, which goes on beside the caller until its time is up or until {@link #stop}.
   */
  void start(Flood flood) {
    Runnable join = starter.apply(flood);
    joiner =
        () -> {
          flood.stop();
          join.run();
        };
  }

  void stop() {
    joiner.run();
    joiner = () -> {};
  }

  /** Whether a datagram is load, which the tester hears where it shares a group with the device. */
  boolean isLoad(Datagram datagram) {
    return datagram.source().equals(Site.STRANGER)
        || sockets.values().stream().anyMatch(outlet -> outlet.isSourceOf(datagram));
  }

  @Override
  public void close() {
    stop();
    // Its outcome no longer matters, but it may still be writing to an outlet.
    building.handle((ready, failure) -> true).join();
    sockets.values().forEach(BulkOutlet::close);
    if (frames != null) {
      frames.close();
    }
    if (forwarding != null) {
      forwarding.close();
    }
  }
}
