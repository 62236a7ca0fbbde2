package org.uadpspec.fuzz.triage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.fuzz.finding.Differences;
import org.uadpspec.fuzz.finding.Finding;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Input;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.fuzz.session.Session;
import org.uadpspec.fuzz.session.Symptom;
import org.uadpspec.wire.framing.Datagram;

/** Turns a symptom into a finding, or shows that it is none. */
public final class Triage {
  /** A device mostly breaks within a burst of the input that did it. */
  private static final int NEAR = 256;

  private static final int FAR = 4096;

  /** How long a symptom that comes late is waited for. */
  public static final long LINGER = 1500 * Durations.MILLISECOND;

  private static final long SEQUENCE_TIME = 20 * Durations.SECOND;
  private static final int CONFIRMATIONS = 2;
  private static final int TRIES = 3;

  /** So many messages may add as much again to the time that a slow device needs. */
  private static final double MESSAGES_PER_PATIENCE = 8;

  private static final double MOST_PATIENCE = 20;

  /** While shrinking; the result is confirmed with the full patience. */
  private static final double HASTE = 0.4;

  /** What came of a symptom. */
  public sealed interface Outcome {}

  /** A new fault; {@code culprit} is the input at which it showed. */
  public record Found(Finding finding, Input culprit) implements Outcome {}

  /** A fault that is known already. */
  public record Again(Input culprit) implements Outcome {}

  /** It did not happen again, or not reliably. */
  public record Vanished() implements Outcome {}

  /** Good messages alone do the same. */
  public record Unprovoked(Symptom symptom) implements Outcome {}

  private record Suspects(Symptom symptom, List<Input> inputs) {}

  private final Session session;
  private final Trials trials;
  private final KnownFaults known;
  private final long bytesTime;
  private final long deadline;

  /**
   * Sets the limits of all investigations.
   *
   * @param bytesTime how long the bytes of one finding are shrunk
   * @param deadline when all shrinking ends
   */
  public Triage(Session session, Trials trials, KnownFaults known, long bytesTime, long deadline) {
    this.session = session;
    this.trials = trials;
    this.known = known;
    this.bytesTime = bytesTime;
    this.deadline = deadline;
  }

  /**
   * Looks for the cause among the inputs since the device started.
   *
   * @param cold whether they were the first messages that it got
   */
  public Outcome investigate(Symptom seen, List<Input> history, boolean cold) {
    trials.begin(cold);
    for (int tries = 0; tries < TRIES && !history.isEmpty(); tries++) {
      session.setPatience(1);
      Suspects suspects = reproduce(seen, history);
      if (suspects == null) {
        break;
      }
      Outcome outcome = pursue(suspects.symptom(), suspects.inputs());
      // On a busy machine, a stall that means nothing may have come before what was seen.
      if (!(outcome instanceof Vanished) || suspects.symptom().kind() == seen.kind()) {
        return outcome;
      }
    }
    return new Vanished();
  }

  /** Lets a symptom pass that is no fault; the device is restarted all the same. */
  public void dismiss() {
    trials.begin(false);
  }

  /** Leaves the device working, for the campaign to go on. */
  public void recover() {
    trials.end();
  }

  private @Nullable Suspects reproduce(Symptom seen, List<Input> history) {
    // What it publishes, or crashes on publishing, shows only if no later input replaces it.
    boolean corrupt = seen.kind() == Symptom.Kind.CORRUPT;
    List<Supplier<@Nullable Suspects>> ways = new ArrayList<>();
    ways.add(() -> narrow(last(history, NEAR), corrupt));
    if (history.size() > NEAR) {
      ways.add(() -> narrow(last(history, FAR), false));
    }
    // The checks between slices may be what prevents it, or it may come late.
    ways.add(() -> whole(last(history, FAR), 0));
    if (seen.kind() == Symptom.Kind.CRASH) {
      ways.add(() -> narrow(last(history, NEAR), true));
    }
    if (history.size() > FAR) {
      ways.add(() -> narrow(history, false));
    }
    ways.add(() -> whole(last(history, NEAR), LINGER));
    Suspects suspects = null;
    // A crash is a fault whatever caused it, and is worth a longer search than the others.
    long until =
        seen.kind() == Symptom.Kind.CRASH
            ? deadline
            : Math.min(deadline, session.now() + bytesTime);
    for (int i = 0;
        suspects == null && i < (corrupt ? 1 : ways.size()) && (i < 2 || session.now() < until);
        i++) {
      suspects = ways.get(i).get();
    }
    return suspects;
  }

  private static List<Input> last(List<Input> inputs, int count) {
    return inputs.subList(Math.max(0, inputs.size() - count), inputs.size());
  }

  private @Nullable Suspects whole(List<Input> inputs, long linger) {
    trials.dwell(false);
    trials.linger(linger);
    Symptom symptom = trials.test(inputs);
    return symptom == null ? null : new Suspects(symptom, inputs);
  }

  /** The inputs up to the one at which the device breaks, without those that proved needless. */
  private @Nullable Suspects narrow(List<Input> inputs, boolean dwelling) {
    trials.dwell(dwelling);
    Trials.Hit hit = trials.locate(inputs);
    if (hit == null) {
      return null;
    }
    List<Input> slice = inputs.subList(hit.from(), hit.to());
    Suspects within =
        slice.size() > 1 && slice.size() < inputs.size() ? narrow(slice, dwelling) : null;
    return within != null ? within : new Suspects(hit.symptom(), inputs.subList(0, hit.to()));
  }

  private Outcome pursue(Symptom symptom, List<Input> suspects) {
    Shrinker shrinker = new Shrinker(session, trials, symptom, known);
    Input last = suspects.get(suspects.size() - 1);
    if (symptom.kind() == Symptom.Kind.CRASH
        && known.isCertainlyKnown(symptom)
        && last.drafts().size() == 1
        && known.recognise(symptom, List.of(last))) {
      return new Again(last);
    }
    session.setPatience(symptom.kind().isLateness() ? HASTE : 1);
    List<Input> needed =
        shrinker.sequence(suspects, Math.min(deadline, session.now() + SEQUENCE_TIME));
    if (known.recognise(symptom, needed)) {
      known.avoid(last);
      return new Again(last);
    }
    List<Input> shrunk = shrinker.bytes(needed, Math.min(deadline, session.now() + bytesTime));
    for (List<Input> inputs : Stream.of(shrunk, needed, suspects).distinct().toList()) {
      Outcome outcome = confirm(symptom, inputs, last);
      if (outcome instanceof Found) {
        known.add(symptom, needed, inputs);
        known.avoid(last);
      }
      if (!(outcome instanceof Vanished)) {
        return outcome;
      }
    }
    return new Vanished();
  }

  /** The inputs must show it again and again, and as many good messages must not. */
  private Outcome confirm(Symptom symptom, List<Input> inputs, Input culprit) {
    int count = inputs.stream().mapToInt(input -> input.drafts().size()).sum();
    session.setPatience(Math.min(MOST_PATIENCE, Math.max(1, count / MESSAGES_PER_PATIENCE)));
    List<Input> control = Collections.nCopies(count, good(culprit));
    for (int i = 0; i < CONFIRMATIONS && !symptom.isProof(); i++) {
      Symptom unprovoked = trials.onFresh(control);
      if (unprovoked != null) {
        return unprovoked.resembles(symptom) ? new Unprovoked(unprovoked) : new Vanished();
      }
      if (!resembles(trials.onAny(inputs), symptom)) {
        return new Vanished();
      }
    }
    Finding finding = record(symptom, inputs, good(culprit));
    return finding == null ? new Vanished() : new Found(finding, culprit);
  }

  private Input good(Input like) {
    return Input.of(session.target(like.reader()).good(Target.ORDINARY));
  }

  /** The least that a replay must send: the inputs alone, or with good messages around them. */
  private @Nullable Finding record(Symptom symptom, List<Input> inputs, Input good) {
    List<Input> opened = Stream.concat(Stream.of(good), inputs.stream()).toList();
    List<Input> closed = Stream.concat(opened.stream(), Stream.of(good)).toList();
    for (List<Input> whole : List.of(inputs, opened, closed)) {
      List<Datagram> tape = new ArrayList<>();
      Symptom shown = trials.asReplay(whole, symptom.kind(), tape);
      if (shown != null && shown.resembles(symptom)) {
        return finding(shown, Finding.Standing.REPRODUCED, whole, tape);
      }
    }
    List<Datagram> tape = new ArrayList<>();
    Symptom shown = trials.taped(opened, tape);
    return shown != null && shown.resembles(symptom)
        ? finding(shown, Finding.Standing.REPRODUCED_WHEN_RUNNING, opened, tape)
        : null;
  }

  private Finding finding(
      Symptom shown, Finding.Standing standing, List<Input> inputs, List<Datagram> tape) {
    int reader = inputs.get(inputs.size() - 1).reader();
    List<Draft> drafts = inputs.stream().flatMap(input -> input.drafts().stream()).toList();
    return new Finding(
        shown, standing, reader, tape, Differences.of(session.target(reader), drafts));
  }

  private static boolean resembles(@Nullable Symptom shown, Symptom expected) {
    return shown != null && shown.resembles(expected);
  }
}
