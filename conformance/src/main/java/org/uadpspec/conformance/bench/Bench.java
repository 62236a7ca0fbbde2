package org.uadpspec.conformance.bench;

import static org.uadpspec.spec.catalogue.Requirement.ENC_BOOL_ONE;
import static org.uadpspec.spec.catalogue.Requirement.ENC_CONTAINMENT;
import static org.uadpspec.spec.catalogue.Requirement.ENC_NAN;
import static org.uadpspec.spec.catalogue.Requirement.ENC_UTF8;
import static org.uadpspec.spec.catalogue.Requirement.ENC_VARIANT_DIMS;
import static org.uadpspec.spec.catalogue.Requirement.ENC_VARIANT_ID;
import static org.uadpspec.spec.catalogue.Requirement.KEY_FIELD_TYPES;
import static org.uadpspec.spec.catalogue.Requirement.UDP_MTU;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.control.MonitoringAccess;
import org.uadpspec.conformance.opcua.client.DeviceClient;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.rules.Watch;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.Link;

/**
 * A device on a link, with all that passes recorded and watched by the passive rules. It runs on
 * one thread and never sleeps: to wait is to listen, on the link's own clock.
 */
public final class Bench {
  /** How often a wait looks at the process, and so how finely its own lateness is measured. */
  private static final long SLICE = 10 * Durations.MILLISECOND;

  private static final long SLICE_FOR_POLLING = Durations.MILLISECOND;

  private final Profile profile;
  private final Link link;
  private final Rig rig;
  private final Findings findings;
  private final Random random;
  private final Watch watch;
  private final List<Subscriber> subscribers = new ArrayList<>();
  private final Punctuality punctuality = new Punctuality();
  private final WitnessFeed witnesses;
  private final Lifecycle device;
  private final long slice;
  private final long seed;
  private Consumer<Datagram> tap = datagram -> {};
  private Consumer<Message> listener = message -> {};
  private @Nullable Overheard overheard;
  private @Nullable Background background;

  private String label = "";
  private long droppedBefore;
  private long lastHeard = Long.MIN_VALUE;

  private long received;

  public Bench(Profile profile, Rig rig, Findings findings, long seed) {
    this.profile = profile;
    this.link = rig.link();
    this.rig = rig;
    this.seed = seed;
    this.findings = findings;
    this.random = new Random(seed);
    this.watch = new Watch(profile, findings, this::heard);
    this.witnesses = new WitnessFeed(profile, rig.control(), rig.server());
    this.device = new Lifecycle(this, rig.control(), witnesses, punctuality);
    this.slice = witnesses.needsPolling() ? SLICE_FOR_POLLING : SLICE;
    if (profile.transport().subscribes() != null) {
      profile.readers().forEach(this::addSubscriber);
    }
  }

  private void addSubscriber(DataSetReader reader) {
    Source source =
        subscribers.stream()
            .filter(other -> other.reader().sharesGroupWith(reader))
            .map(Subscriber::source)
            .findFirst()
            .orElseGet(() -> new Source(reader, profile, random, now()));
    subscribers.add(new Subscriber(this, reader, source, witnesses.add(subscribers.size())));
  }

  public Profile profile() {
    return profile;
  }

  public Link link() {
    return link;
  }

  public DeviceControl control() {
    return rig.control();
  }

  /** Starts the device, restarts it, and waits for it. */
  public Lifecycle device() {
    return device;
  }

  /** The client of the device's OPC UA server; null unless the profile names one. */
  public @Nullable DeviceClient server() {
    return rig.server();
  }

  public Findings findings() {
    return findings;
  }

  public Watch watch() {
    return watch;
  }

  /** The states and methods of the monitoring extension; null if the device offers none. */
  public @Nullable MonitoringAccess monitoring() {
    return rig.monitoring();
  }

  public void runInBackground(@Nullable Background activity) {
    background = activity;
  }

  public @Nullable Background background() {
    return background;
  }

  /** A device may echo whatever garbage it is sent; until the case ends, that is not its fault. */
  public void expectGarbage() {
    findings.overlook(
        EnumSet.of(
            KEY_FIELD_TYPES,
            ENC_BOOL_ONE,
            ENC_NAN,
            ENC_UTF8,
            ENC_VARIANT_ID,
            ENC_VARIANT_DIMS,
            ENC_CONTAINMENT,
            UDP_MTU));
  }

  public long seed() {
    return seed;
  }

  /** Seeded, so that a run can be repeated. */
  public Random random() {
    return random;
  }

  /** The device's readers, if it can be sent to. */
  public List<Subscriber> subscribers() {
    return subscribers;
  }

  public long now() {
    return link.clock().now();
  }

  /** Skips the case unless the condition holds; the reason names the key that would claim it. */
  public void require(boolean condition, String reason) {
    if (!condition) {
      throw new CaseEnded.Skipped(reason);
    }
  }

  /** Names what is happening, for the comments of the frames that follow, and clears the slate. */
  public void begin(String name) {
    label = name;
    findings.overlook(Set.of());
    overheard = null;
    tap = datagram -> {};
    long time = now();
    punctuality.begin(time);
    droppedBefore = link.dropped();
    witnesses.begin(time);
    rig.recorder().flush();
  }

  public String label() {
    return label;
  }

  /** How the tester itself has failed since {@link #begin}, if it has. */
  @Nullable String ownFault(long tolerableLateness) {
    long late = punctuality.lateness(now());
    if (late > tolerableLateness) {
      return "the tester ran " + Durations.format(late) + " late";
    }
    return loss();
  }

  /** What the device has shown since {@link #begin} and the tester has missed, if anything. */
  @Nullable String loss() {
    long dropped = link.dropped() - droppedBefore;
    if (dropped > 0) {
      return "the tester dropped " + dropped + " frames";
    }
    long lines = witnesses.lostLines();
    return lines > 0 ? "the tester dropped " + lines + " lines of output" : null;
  }

  /** How the tester's machine has been too busy to keep time during the run, if it has. */
  public @Nullable String overload() {
    return punctuality.overload();
  }

  /** How the OPC UA server has left the tester without news since {@link #begin}, if it has. */
  @Nullable String blindSpell(long tolerable) {
    return witnesses.blindSpell(now(), tolerable);
  }

  /** Sends one datagram; {@code what} goes into its frame's comment. */
  public Datagram send(byte[] payload, String what) {
    return rig.recorder().record(link.send(payload), Frame.Direction.OUTBOUND, label + ": " + what);
  }

  /** Listens until the condition holds, or for {@code nanos} at most. Nothing is sent meanwhile. */
  public boolean await(BooleanSupplier condition, long nanos) {
    long deadline = now() + nanos;
    while (!condition.getAsBoolean()) {
      long before = now();
      long due = background == null ? Long.MAX_VALUE : background.due();
      long until = Math.min(Math.min(deadline, due), before + slice);
      Datagram datagram = link.receive(until);
      long after = now();
      punctuality.woke(
          before, until, datagram == null ? until : Math.min(until, datagram.time()), after);
      if (isStopped() || Thread.currentThread().isInterrupted()) {
        throw new CaseEnded.Interrupted();
      }
      witnesses.poll(after);
      if (datagram != null) {
        take(datagram);
      }
      if (background != null && after >= due && (datagram == null || datagram.time() >= due)) {
        background.tick();
      }
      // What arrived in time counts, however late the tester gets to it.
      if (datagram == null ? after >= deadline : datagram.time() > deadline) {
        return condition.getAsBoolean();
      }
    }
    return true;
  }

  /** Listens for {@code nanos}, and sends nothing. */
  public void idle(long nanos) {
    await(() -> false, nanos);
  }

  /** Listens as {@link #await} does, and keeps every reader but {@code starved} from timing out. */
  public boolean awaitFeeding(BooleanSupplier condition, long nanos, @Nullable Subscriber starved) {
    long deadline = now() + nanos;
    do {
      long next = Math.min(deadline, feedAllBut(starved));
      if (await(condition, next - now())) {
        return true;
      }
    } while (now() < deadline);
    return false;
  }

  /** Feeds the readers that are due, and returns when the next one is. */
  long feedAllBut(@Nullable Subscriber starved) {
    long next = Long.MAX_VALUE;
    for (Subscriber subscriber : subscribers) {
      if (starved == null || !subscriber.isFedWith(starved)) {
        next = Math.min(next, subscriber.feedIfDue());
      }
    }
    return next;
  }

  /** Keeps these messages of the device, until the case ends or asks for others. */
  public Overheard keep(Predicate<Message> wanted) {
    overheard = new Overheard(wanted);
    return overheard;
  }

  /** Passes on all that arrives until the case ends, whoever has sent it. */
  public void overhear(Consumer<Message> ear) {
    Decoder decoder = profile.decoder();
    tap = datagram -> ear.accept(Message.of(datagram, decoder));
  }

  /** Passes on every line that the device prints from now on. */
  public void overhearOutput(Consumer<String> listener) {
    witnesses.tapOutput(listener);
  }

  private void take(Datagram datagram) {
    received++;
    Datagram numbered = rig.recorder().record(datagram, Frame.Direction.INBOUND, null);
    watch.accept(numbered);
    tap.accept(numbered);
  }

  private void heard(Message message) {
    lastHeard = message.datagram().time();
    witnesses.heard(message);
    if (background != null) {
      background.heard(message);
    }
    if (overheard != null) {
      overheard.offer(message);
    }
    listener.accept(message);
  }

  /** Has each message of the device told as it arrives. */
  public void listen(Consumer<Message> changed) {
    listener = changed;
  }

  /** Whether the device has published since this time. */
  public boolean hasHeardSince(long time) {
    return lastHeard >= time;
  }

  /** How many datagrams have arrived, from anyone. */
  public long received() {
    return received;
  }

  /** How many of the last frames the evidence file had no room for. */
  public long unrecorded() {
    return rig.recorder().unwritten();
  }

  public long frames() {
    return rig.recorder().frames();
  }

  /** Whether the run has been asked to end early. */
  boolean isStopped() {
    return rig.stop().getAsBoolean();
  }
}
