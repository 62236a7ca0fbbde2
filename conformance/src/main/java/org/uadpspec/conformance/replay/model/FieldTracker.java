package org.uadpspec.conformance.replay.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.witness.Testimony;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * Follows one field through one witness. Its state is the set of messages from which the shown
 * value may have come; a change is a breach only if no message could legally have caused it.
 */
final class FieldTracker {
  private static final int MOST_ENTRIES = 20_000;
  private static final int MOST_ANCHORS = 8;
  private static final int MOST_REMEMBERED = 4096;
  private static final int LONGEST_KEY = 80;

  /** What a device shows by itself: at its start, after a timeout, or for a Bad status. */
  private static final Set<String> DEFAULTS = Set.of("0", "", "null", "[]");

  private record Entry(Offer offer, @Nullable String value, Reach.Ruling ruling) {}

  private final String subject;
  private final int field;
  private final Memory memory;
  private final Conclusions conclusions;

  /** What was sent after the earliest message that the shown value may have come from. */
  private final Deque<Entry> entries = new ArrayDeque<>();

  /** Values that it would be right to show, though they are none of the entries'. */
  private final Set<String> innocent = new LinkedHashSet<>();

  private final Set<String> ownValues = new HashSet<>(DEFAULTS);
  private final Deque<Entry> unconfirmed = new ArrayDeque<>();
  private final Overdue overdue;
  private List<Reach> reaches;
  private @Nullable String shown;
  private long shownSince = Long.MIN_VALUE;
  private long lastGoodLook = Long.MIN_VALUE;
  private boolean good = true;
  private boolean anchored;

  private boolean anyValueGoes;

  FieldTracker(
      String subject,
      int field,
      boolean justStarted,
      Memory memory,
      long interval,
      Conclusions conclusions) {
    overdue = new Overdue(subject, field, interval, conclusions);
    this.subject = subject;
    this.field = field;
    this.memory = memory;
    this.conclusions = conclusions;
    reaches = List.of(Reach.unanchored(justStarted, memory.proven()));
  }

  /** A value in bounded space. */
  static String key(String value) {
    return value.length() <= LONGEST_KEY
        ? value
        : value.substring(0, LONGEST_KEY) + "... (" + Integer.toHexString(value.hashCode()) + ")";
  }

  void offered(Offer offer) {
    Entry entry = new Entry(offer, offer.values().get(field), mildest(offer));
    entries.addLast(entry);
    if (entries.size() > MOST_ENTRIES) {
      forget(entries.removeFirst());
    }
    Offer.Barred bar = bar(entry);
    if (entry.value() != null && entry.value().equals(shown)) {
      // Even a stale message may be what the reader shows, if it had forgotten its numbers.
      overdue.clear();
    }
    if (bar != null
        && entry.value() != null
        && !entry.value().equals(shown)
        && !ownValues.contains(entry.value())) {
      unconfirmed.addLast(entry);
      if (unconfirmed.size() > MOST_REMEMBERED) {
        unconfirmed.removeFirst();
      }
    } else if (bar == null
        && (entry.value() != null || offer.standing() instanceof Offer.Unreadable)) {
      // It may hide a wrong value before the witness looks.
      unconfirmed.clear();
      boolean due =
          offer.standing() instanceof Offer.Claimed && entry.ruling() instanceof Reach.Fresh;
      if (entry.value() == null || (shown == null && ownValues.contains(entry.value()))) {
        overdue.clear();
      } else if (!entry.value().equals(shown)) {
        overdue.add(offer, due);
      }
    }
  }

  /** What the numbers say of an offer, by the anchor that demands least of the reader. */
  private Reach.Ruling mildest(Offer offer) {
    List<Reach.Ruling> rulings = reaches.stream().map(reach -> reach.meet(offer)).toList();
    Reach.Ruling first = rulings.get(0);
    return rulings.stream().allMatch(ruling -> ruling.getClass() == first.getClass())
        ? first
        : new Reach.Possible();
  }

  private static Offer.@Nullable Barred bar(Entry entry) {
    return entry.offer().standing() instanceof Offer.Barred barred
        ? barred
        : entry.ruling() instanceof Reach.Stale stale ? stale.barred() : null;
  }

  private void forget(Entry entry) {
    if (entry.value() != null && !(entry.offer().standing() instanceof Offer.Barred)) {
      innocent.remove(entry.value());
      innocent.add(entry.value());
    }
    anyValueGoes |= entry.offer().standing() instanceof Offer.Unreadable;
    if (innocent.size() > MOST_REMEMBERED) {
      innocent.remove(innocent.iterator().next());
    }
  }

  void saw(Testimony.Sighting sighting) {
    good = sighting.good();
    if (!good) {
      return;
    }
    lastGoodLook = sighting.time();
    String value = key(sighting.value());
    if (value.equals(shown)) {
      return;
    }
    boolean first = shown == null;
    shown = value;
    shownSince = sighting.latest();
    List<Entry> sent =
        entries.stream()
            .filter(entry -> entry.offer().origin().time() <= sighting.latest())
            .toList();
    List<Entry> sources = sent.stream().filter(entry -> value.equals(entry.value())).toList();
    List<Entry> legal =
        sources.stream()
            .filter(entry -> isLegal(entry, sighting.latest(), memory.likely()))
            .toList();
    boolean anything =
        anyValueGoes
            || sent.stream()
                .anyMatch(entry -> entry.offer().standing() instanceof Offer.Unreadable);
    if (sources.isEmpty()
        && !innocent.contains(value)
        && !anything
        && ownValues.size() < MOST_REMEMBERED) {
      ownValues.add(value);
    }
    if (first && sources.isEmpty()) {
      // Its first value, which says nothing of its numbers.
      return;
    }
    if (anything || ownValues.contains(value) || sources.isEmpty()) {
      // Only the next value that is surely a message's can tell where the reader stands.
      rebase(List.of(), anything ? legal : List.of());
    } else if (!legal.isEmpty()) {
      credit(legal);
      rebase(legal, legal);
    } else if (!blame(sources.get(sources.size() - 1), sighting, first)) {
      rebase(List.of(), List.of());
    }
  }

  private static boolean isLegal(Entry entry, long seen, long remembered) {
    // By when the value showed, and not by when it was sent: the device may have been held up.
    return !(entry.offer().standing() instanceof Offer.Barred)
        && !(entry.ruling() instanceof Reach.Stale stale
            && seen - stale.base().time() < remembered);
  }

  private void credit(List<Entry> legal) {
    conclusions.listening();
    Entry source = legal.get(0);
    if (legal.size() == 1 && source.offer().standing() instanceof Offer.Claimed claimed) {
      Offer.Numbers numbers = source.offer().numbers();
      if (claimed.requirement() != Requirement.SEQ_ACCEPT_NEWER) {
        conclusions.kept(claimed.requirement());
      }
      if (anchored
          && source.ruling() instanceof Reach.Fresh
          && Math.max(numbers.dataSet(), numbers.group()) >= 0) {
        conclusions.kept(Requirement.SEQ_ACCEPT_NEWER);
      }
    }
  }

  /** Returns false if something else than a fault could explain the value. */
  private boolean blame(Entry source, Testimony.Sighting sighting, boolean first) {
    boolean outright = source.offer().standing() instanceof Offer.Barred;
    // An earlier message may have been overtaken, and a first value may be the device's own.
    if ((outright && innocent.contains(source.value()))
        || (first && (sighting.frame() != 0 || sighting.isPolled()))) {
      return false;
    }
    Offer.Barred bar = requireNonNull(bar(source));
    boolean proven = !isLegal(source, sighting.latest(), memory.proven());
    Offer.Origin origin = source.offer().origin();
    Evidence evidence =
        Evidence.of(
            origin.frame(),
            subject,
            origin + " is ignored, since it has " + bar.has(),
            "its value "
                + source.value()
                + (sighting.frame() == 0 ? " showed" : " came back in frame " + sighting.frame()));
    conclusions.taken(
        bar.requirement(),
        proven,
        proven
            ? evidence
            : evidence.advising(
                "With the reader's keepAliveTime in the profile, this would be certain"));
    rebase(outright ? List.of() : List.of(source), List.of(source));
    return true;
  }

  /**
   * Goes on from the messages that the reader may hold; with none, from an unknown state.
   *
   * @param passed messages that the reader has come to, so that the earlier ones are history
   */
  @SuppressWarnings("ReferenceEquality") // Two sends may be equal in all but their place.
  private void rebase(List<Entry> anchors, List<Entry> passed) {
    while (!passed.isEmpty() && entries.peekFirst() != passed.get(0)) {
      forget(entries.removeFirst());
    }
    anchored = !anchors.isEmpty() && anchors.size() <= MOST_ANCHORS;
    anyValueGoes &= passed.isEmpty();
    List<Entry> later = new ArrayList<>(entries);
    entries.clear();
    unconfirmed.clear();
    overdue.clear();
    reaches = anchored ? new ArrayList<>() : List.of(Reach.unanchored(false, memory.proven()));
    for (Entry entry : later) {
      if (reaches.isEmpty()) {
        forget(entry);
      } else {
        offered(entry.offer());
      }
      if (anchored && anchors.stream().anyMatch(anchor -> anchor == entry)) {
        reaches.add(Reach.after(entry.offer(), memory.proven()));
      }
    }
  }

  /**
   * Draws what follows from the witness having shown no change.
   *
   * @param steady whether the witness speaks in every cycle, so that only its word counts
   */
  void settle(long now, boolean steady, long responseTime, long patience) {
    long knownUntil = !good ? Long.MIN_VALUE : steady ? lastGoodLook : now;
    while (!unconfirmed.isEmpty()
        && unconfirmed.getFirst().offer().origin().time() + responseTime <= knownUntil) {
      Entry entry = unconfirmed.removeFirst();
      if (entry.offer().origin().time() > shownSince
          && !isLegal(entry, entry.offer().origin().time(), memory.likely())) {
        conclusions.kept(requireNonNull(bar(entry)).requirement());
      }
    }
    overdue.settle(knownUntil, patience, shown, anchored);
  }

  boolean isOwed() {
    return overdue.isOwed();
  }
}
