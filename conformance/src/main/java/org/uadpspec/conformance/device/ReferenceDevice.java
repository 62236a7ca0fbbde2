package org.uadpspec.conformance.device;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.control.MonitoringAccess;
import org.uadpspec.conformance.opcua.server.ServedDevice;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.configuration.PubSubState;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.value.Value;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.Clock;
import org.uadpspec.wire.link.Sender;
import org.uadpspec.wire.link.Station;

/**
 * The device that a profile describes, on any link. Sound, it is a peer to test against; with a
 * {@link Fault}, it shows that the suite can fail.
 */
public final class ReferenceDevice implements Station, ServedDevice {
  private static final PublisherId USUAL_ID = PublisherId.of(PublisherId.Type.UINT16, 1);

  private final Clock clock;
  private final Faults faults;
  private final Application application;
  private final Extension extension;
  private final Outbox outbox;
  private final List<PublishingGroup> groups = new ArrayList<>();
  private final List<Reader> readers = new ArrayList<>();
  private final @Nullable Responder responder;
  private final Decoder probes = new Decoder(List.of());
  private final Consumer<Breakdown> onCrash;
  private final List<Tripwires> tripwires = new ArrayList<>();
  private final List<DataSetReader> configured;
  private volatile boolean pauseWanted;
  private volatile long pauseAsked;
  private boolean paused;
  private final Strain strain;
  private final LongConsumer boot;
  private boolean dead;

  /**
   * Builds the device.
   *
   * @param out takes the lines that it prints: state changes, and values for an output witness
   * @param onCrash is told when a fault has crashed it
   */
  public ReferenceDevice(
      Profile profile,
      Faults faults,
      Sender sender,
      long seed,
      Consumer<String> out,
      Consumer<Breakdown> onCrash) {
    this.clock = sender.clock();
    this.configured = profile.readers();
    this.faults = faults;
    this.onCrash = onCrash;
    if (faults.hasTraps()) {
      profile.readers().forEach(reader -> tripwires.add(new Tripwires(reader, faults)));
    }
    this.application = new Application(profile, out);
    this.outbox = new Outbox(sender, faults, profile.transport().publishes() != null);
    this.extension = new Extension(profile, faults, clock);
    Random random = new Random(seed);
    PublisherId id = requireNonNullElse(profile.publisherId(), USUAL_ID);
    this.strain = new Strain(faults);
    this.boot =
        now -> {
          groups.clear();
          readers.clear();
          profile
              .writerGroups()
              .forEach(
                  group ->
                      groups.add(
                          new PublishingGroup(id, group, profile, outbox, faults, random, now)));
          profile
              .readers()
              .forEach(
                  reader ->
                      readers.add(
                          new Reader(
                              reader,
                              profile,
                              application,
                              extension,
                              outbox,
                              faults,
                              random,
                              now)));
        };
    boot.accept(clock.now());
    this.responder = profile.answersProbes() ? new Responder(profile, id, outbox, faults) : null;
  }

  /** The states and methods of its monitored parts, for a server on any thread to offer. */
  @Override
  public MonitoringAccess monitoring() {
    return extension;
  }

  @Override
  public @Nullable Value target(DataSetReader reader, int field) {
    return application.taken(reader, field);
  }

  @Override
  public PubSubState state(DataSetReader reader) {
    return readers.get(configured.indexOf(reader)).state();
  }

  @Override
  public void pausePlainReaders(boolean wanted) {
    pauseAsked = clock.now();
    pauseWanted = wanted;
  }

  @Override
  public void receive(Datagram datagram) {
    if (dead || strain.isRestarting()) {
      return;
    }
    long now = clock.now();
    try {
      for (Tripwires traps : tripwires) {
        if (!traps.lets(datagram, now)) {
          return;
        }
      }
      if (responder != null) {
        responder.receive(probes.decode(datagram.payload(), datagram.mayBePadded()).message(), now);
      }
      boolean taken = false;
      for (Reader reader : readers) {
        taken |= reader.receive(datagram, now);
        if (taken && faults.has(Fault.SIBLING_STARVED)) {
          return;
        }
      }
      strain.bear(datagram, taken, now);
    } catch (Breakdown breakdown) {
      dead = true;
      if (!breakdown.isHang()) {
        onCrash.accept(breakdown);
      }
    }
  }

  @Override
  public long nextWake() {
    long next = Math.min(outbox.nextDue(), extension.nextWake());
    for (PublishingGroup group : groups) {
      next = Math.min(next, group.nextCycle());
    }
    for (Reader reader : readers) {
      next = Math.min(next, reader.nextWake());
    }
    next = Math.max(next, strain.busyUntil());
    return dead ? NEVER : paused == pauseWanted ? next : Math.min(next, pauseAsked);
  }

  @Override
  public void wake(long now) {
    if (strain.isRestarting()) {
      strain.restarted();
      boot.accept(now);
    }
    if (paused != pauseWanted) {
      paused = !paused;
      readers.forEach(reader -> reader.pause(paused, now));
    }
    readers.forEach(reader -> reader.wake(now));
    extension.wake(now);
    outbox.flush(now);
    for (PublishingGroup group : groups) {
      if (now >= group.nextCycle()) {
        group.publish(application, extension, now);
      }
    }
  }
}
