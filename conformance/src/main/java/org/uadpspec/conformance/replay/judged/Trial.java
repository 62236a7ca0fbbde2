package org.uadpspec.conformance.replay.judged;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.SUB_SURVIVES;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.Diagnosis;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.replay.Outcome;
import org.uadpspec.conformance.replay.ReplayTarget;
import org.uadpspec.conformance.replay.model.ReaderModel;
import org.uadpspec.conformance.run.Coverage;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.conformance.witness.Testimony;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.Clock;
import org.uadpspec.wire.link.LinkException;

/**
 * A device on the bench as the target of a replay. Nothing but the replay is sent until {@link
 * #conclude}, so that the device meets the capture as it was.
 */
public final class Trial implements ReplayTarget {
  /** A device may publish a moment before its readers listen. */
  private static final long SETTLING = 100 * Durations.MILLISECOND;

  private static final long SLICE = 10 * Durations.MILLISECOND;
  private static final long LEAST_PATIENCE = Durations.SECOND;

  /** A reader on the bench, and its model. */
  record Reader(Subscriber subscriber, ReaderModel model) {
    long responseTime() {
      return subscriber.contact().responseTime();
    }

    boolean isWatched() {
      return !subscriber.testimony().isSteady() || subscriber.testimony().hasLookedSince(0);
    }

    long patience() {
      return Math.max(LEAST_PATIENCE, 4 * responseTime());
    }
  }

  private final Profile profile;
  private final Findings findings;
  private final Bench bench;
  private final List<Reader> readers = new ArrayList<>();
  private Consumer<Message> onMessage = message -> {};
  private boolean modelling = true;
  private long lastHeard = Long.MIN_VALUE;
  private long lastFrame;
  private long lastCapturedFrame;
  private long lastSent;
  private boolean ended;
  private boolean broken;

  public Trial(Profile profile, Rig rig) {
    this.profile = profile;
    findings = new Findings(profile.edition());
    bench = new Bench(profile, rig, findings, 1);
    bench.listen(this::heard);
    for (Subscriber subscriber : bench.subscribers()) {
      ReaderModel model =
          new ReaderModel(subscriber.reader(), profile, rig.control().launches(), findings);
      subscriber.testimony().listen(sighting -> saw(model, sighting));
      readers.add(new Reader(subscriber, model));
      rehearse(subscriber);
    }
  }

  /** Loads the model's code, which would otherwise make the second message late. */
  private void rehearse(Subscriber subscriber) {
    byte[] message = subscriber.preview(Stimulus.keyFrame("that is not sent")).bytes().toArray();
    new ReaderModel(subscriber.reader(), profile, true, new Findings(profile.edition()))
        .sent(Datagram.of(0, Address.Mac.UNKNOWN, Address.Mac.UNKNOWN, message), 0);
  }

  private void heard(Message message) {
    lastHeard = message.datagram().time();
    onMessage.accept(message);
  }

  private void saw(ReaderModel model, Testimony.Sighting sighting) {
    if (modelling) {
      model.saw(sighting);
    }
  }

  /** Has the device's messages and findings told as they come, until the replay ends. */
  public void observe(Consumer<Message> messages, Findings.Listener listener) {
    onMessage = messages;
    findings.listen(listener);
  }

  /** Starts the device if the rig can, and waits for it. Returns why it is not there, or null. */
  public @Nullable String start() {
    bench.begin("replay");
    bench.device().start();
    try {
      boolean publishes = profile.transport().publishes() != null && profile.publisher() != null;
      if (publishes) {
        bench.await(
            () -> bench.watch().hasHeardDevice() || bench.control().exit() != null,
            profile.control().startupTime());
      } else if (bench.control().launches()) {
        bench.device().awaitSignOfLife();
      }
      if (bench.control().exit() != null
          || (publishes && !bench.watch().hasHeardDevice() && isCyclic())) {
        return "Nothing was replayed. " + Diagnosis.ofPublisher(bench);
      }
      // A server's client takes a while to connect.
      bench.await(
          () -> readers.stream().allMatch(Reader::isWatched) || bench.control().exit() != null,
          profile.control().startupTime());
      long shortest =
          profile.readers().stream()
              .mapToLong(
                  reader -> requireNonNullElse(reader.messageReceiveTimeout(), Long.MAX_VALUE) / 4)
              .min()
              .orElse(SETTLING);
      bench.idle(Math.min(SETTLING, shortest));
    } catch (CaseEnded.Interrupted stopped) {
      Thread.currentThread().interrupt();
    }
    return null;
  }

  private boolean isCyclic() {
    return cycle() > 0;
  }

  /**
   * The shortest interval in which the device must publish whatever happens; 0 if there is none.
   */
  long cycle() {
    return profile.writerGroups().stream()
        .filter(
            group ->
                group.writers().stream()
                    .anyMatch(
                        writer -> Objects.equals(writer.keyFrameCount(), 1) && !writer.monitored()))
        .mapToLong(group -> requireNonNullElse(group.publishingInterval(), 0L))
        .filter(interval -> interval > 0)
        .min()
        .orElse(0);
  }

  @Override
  public Clock clock() {
    return bench.link().clock();
  }

  @Override
  public long send(byte[] payload, long frame) {
    Datagram sent = bench.send(payload, "frame " + frame + " of the capture");
    lastFrame = sent.frame();
    lastCapturedFrame = frame;
    lastSent = sent.time();
    readers.forEach(reader -> reader.model().sent(sent, frame));
    return sent.time();
  }

  @Override
  public long sendFrame(byte[] frame) {
    throw new LinkException("a judged replay sends messages, not whole frames");
  }

  @Override
  public void waitUntil(long time) {
    try {
      await(() -> false, Math.max(0, time - bench.now()));
    } catch (CaseEnded.Interrupted stopped) {
      Thread.currentThread().interrupt();
    }
  }

  /** Listens and judges, for {@code nanos} or until {@code enough}, or until the device ends. */
  void await(BooleanSupplier enough, long nanos) {
    long deadline = bench.now() + nanos;
    boolean alive = !ended;
    long until;
    do {
      until = Math.min(deadline, bench.now() + SLICE);
      bench.idle(until - bench.now());
      noteExit();
      // All that arrived before this time has been read, however late the tester is.
      for (Reader reader : readers) {
        if (modelling && !ended) {
          reader
              .model()
              .settle(
                  until,
                  reader.subscriber().testimony().isSteady(),
                  reader.responseTime(),
                  reader.patience());
        }
      }
    } while (until < deadline && !enough.getAsBoolean() && !(alive && ended));
  }

  private void noteExit() {
    DeviceControl.Exit exit = bench.control().exit();
    if (exit == null || ended) {
      return;
    }
    ended = true;
    // Ctrl-C reaches a launched device too, and may do so first. This wait then ends the run.
    bench.idle(SETTLING);
    if (exit.code() != 0 && lastFrame > 0) {
      brokeDown(SUB_SURVIVES, "the process ended with " + exit, bench.device().lastWords());
    }
  }

  /** Fails the device for what it did at or before the last message. */
  void brokeDown(Requirement requirement, String how, String advice) {
    broken = true;
    String expected =
        "the device goes on after frame "
            + lastCapturedFrame
            + " of the capture and those before it";
    findings.fail(
        requirement, () -> Evidence.of(lastFrame, profile.name(), expected, how).advising(advice));
  }

  @Override
  public boolean isGone() {
    return ended;
  }

  @Override
  public long refused() {
    return bench.link().refused();
  }

  Bench bench() {
    return bench;
  }

  List<Reader> readers() {
    return readers;
  }

  long lastHeard() {
    return lastHeard;
  }

  long lastSent() {
    return lastSent;
  }

  void stopModelling() {
    modelling = false;
  }

  /** The report of a device that {@link #start} did not find. */
  public Report abandon(String obstacle, String source, Selection selection) {
    bench.watch().judge().finish();
    return report(obstacle, source, selection);
  }

  /** Lets the last values show, makes sure that the device still works, and reports. */
  public Report conclude(Outcome outcome, String source, Selection selection) {
    observe(message -> {}, (requirement, verdict, evidence) -> {});

    try {
      if (Thread.interrupted()) {
        return abandon("", source, selection).asInterrupted();
      }
      String obstacle = new Closing(this).run(outcome);
      if (obstacle == null && !ended && !broken) {
        bench.watch().judge().finishLive(bench.now());
      } else {
        bench.watch().judge().finish();
      }
      return report(obstacle, source, selection);
    } catch (CaseEnded.Interrupted stopped) {
      Thread.interrupted();
      return abandon("", source, selection).asInterrupted();
    }
  }

  private Report report(@Nullable String obstacle, String source, Selection selection) {
    bench.watch().judgeIdentity();
    if (bench.link().dropped() > 0) {
      findings.note("The tester dropped " + bench.link().dropped() + " frames.");
    }
    for (Requirement requirement : Requirement.values()) {
      if (Coverage.hasCase(requirement) && !Coverage.hasRule(requirement)) {
        findings.skip(requirement, "the replay did not exercise it");
      }
    }
    return findings.report(
        profile.name(),
        source,
        bench.watch().counts(bench.frames()),
        Coverage.results(findings, selection),
        obstacle == null || obstacle.isEmpty() ? null : obstacle);
  }
}
