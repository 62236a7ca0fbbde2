package org.uadpspec.fuzz.session;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.witness.Testimony;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.configuration.PubSubState;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;

/** Looks at all the ways in which the device can show a fault. */
final class Oracles {
  private static final long REPORT_PATIENCE = 5 * Durations.SECOND;
  private static final int MOST_UNABSORBED = 32;

  private final Bench bench;
  private final Pulse pulse;
  private final Transcript transcript = new Transcript();
  private final Set<PubSubState> states = EnumSet.noneOf(PubSubState.class);
  private final List<Message> heard = new ArrayList<>();
  private @Nullable Prohibition prohibition;

  /** A value that a reader must not show from this time on. */
  private record Prohibition(Subscriber reader, Requirement requirement, long since) {}

  Oracles(Bench bench) {
    this.bench = bench;
    this.pulse = new Pulse(bench.profile(), bench.findings());
    bench.overhearOutput(transcript::add);
  }

  Pulse pulse() {
    return pulse;
  }

  /** Forgets the device's former life. */
  void reset() {
    heard.clear();
    bench.overhear(this::hear);
    pulse.reset();
    transcript.clear();
    prohibition = null;
  }

  private void hear(Message message) {
    heard.add(message);
    if (heard.size() == MOST_UNABSORBED) {
      absorb();
    }
  }

  void prohibit(Subscriber reader, Requirement requirement) {
    if (prohibition == null) {
      prohibition = new Prohibition(reader, requirement, bench.now());
    }
  }

  boolean isProhibiting() {
    return prohibition != null;
  }

  /** Takes in what has been heard. */
  void absorb() {
    PublisherId own = bench.profile().publisherId();
    for (Message message : heard) {
      PublisherId id = message.header().publisherId();
      if (message.header().type() == NetworkMessageHeader.Type.DATA
          && (own == null || id == null || own.equals(id) || id.isRetyped(own))) {
        pulse.accept(message);
      }
    }
    heard.clear();
  }

  /** What shows without asking the device anything. */
  @Nullable Symptom symptom(long silenceLimit) {
    absorb();
    if (bench.control().exit() != null || transcript.hasReport()) {
      return crash();
    }
    Symptom symptom = pulse.symptom(bench.now(), silenceLimit);
    if (symptom != null && symptom.kind() == Symptom.Kind.HANG) {
      // If it is we who were held up, its messages are waiting for us.
      long now = bench.now();
      bench.idle(0);
      absorb();
      symptom = pulse.symptom(now, silenceLimit);
    }
    symptom = symptom == null ? taken() : symptom;
    return symptom == null ? null : described(symptom);
  }

  Symptom described(Symptom symptom) {
    return symptom.with(transcript.lines());
  }

  private Symptom crash() {
    bench.await(() -> transcript.reportEnded() || bench.control().exit() != null, REPORT_PATIENCE);
    // This waits for the last lines of a process that has ended.
    bench.control().lastOutput();
    bench.idle(0);
    return transcript.crash(bench.control().exit());
  }

  private @Nullable Symptom taken() {
    if (prohibition == null) {
      return null;
    }
    Subscriber reader = prohibition.reader();
    String value = reader.text(reader.watchedField(), Target.FORBIDDEN);
    Testimony.Sighting shown =
        reader.testimony().firstShowing(reader.watchedField(), value, prohibition.since());
    // A value that comes with a Bad status has not been taken for good.
    return shown == null || !shown.good()
        ? null
        : Symptom.of(
            Symptom.Kind.TAKEN,
            prohibition.requirement(),
            "a witness showed the value " + value + " of a message that is to be ignored");
  }

  /** Notes that the device is well, and tells whether it has been in a new state. */
  boolean acquit() {
    prohibition = null;
    boolean news = transcript.acquit();
    news |= pulse.takeNews();
    for (Subscriber reader : bench.subscribers()) {
      PubSubState state = reader.testimony().state();
      news |= state != null && states.add(state);
    }
    return news;
  }
}
