package org.uadpspec.conformance.replay.model;

import static org.uadpspec.spec.catalogue.Requirement.SEC_REPLAY;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_IGNORE_INVALID;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_IGNORE_OLDER;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.message.SequenceWindow;

/**
 * All the sequence numbers that a reader may have got to since it took one message. Any later
 * message may have been lost, so this is a range from that message's numbers on.
 */
final class Reach {
  /** What the numbers of a message say of it. */
  sealed interface Ruling {}

  /** Newer than whatever the reader may have taken. */
  record Fresh() implements Ruling {}

  /** Newer than something that the reader may have taken, or it may have no record. */
  record Possible() implements Ruling {}

  /** Newer than nothing that the reader may have taken since {@code base}. */
  record Stale(Offer.Barred barred, Offer.Origin base) implements Ruling {}

  private static final class Counter {
    final long base;
    final long mask;
    long furthest;
    boolean inReach;
    boolean fresh;

    Counter(long base, int bits) {
      this.base = base;
      mask = (1L << bits) - 1;
    }

    boolean exists() {
      return base != Offer.Numbers.NONE;
    }

    void meet(long number) {
      long window = (mask + 1) / 4;
      long distance = (number - base) & mask;
      inReach =
          !exists() || furthest + window > mask || (distance > 0 && distance <= furthest + window);
      fresh = !exists() || (distance > furthest && distance <= window);
      furthest = exists() && inReach ? Math.max(furthest, distance) : furthest;
    }
  }

  private final long memory;
  private @Nullable Offer base;
  private List<Counter> counters = List.of();

  /** Whether any number may be taken. */
  private boolean boundless = true;

  /** Whether it is known which numbers must be taken. */
  private boolean certain;

  private Reach(long memory) {
    this.memory = memory;
  }

  /**
   * Of a reader that has taken {@code offer}, and keeps its numbers for {@code memory} at least.
   */
  static Reach after(Offer offer, long memory) {
    Reach reach = new Reach(memory);
    reach.start(offer);
    reach.boundless = false;
    reach.certain = true;
    return reach;
  }

  /** Of a reader that has just started, or else of one about which nothing is known. */
  static Reach unanchored(boolean justStarted, long memory) {
    Reach reach = new Reach(memory);
    reach.certain = justStarted;
    return reach;
  }

  private void start(Offer offer) {
    base = offer;
    Offer.Numbers numbers = offer.numbers();
    counters =
        List.of(
            new Counter(numbers.dataSet(), 16),
            new Counter(numbers.group(), 16),
            new Counter(numbers.nonce(), 32));
  }

  /** Takes the next offer into account. */
  Ruling meet(Offer offer) {
    if (!offer.addressed()) {
      return new Possible();
    }
    if (offer.standing() instanceof Offer.Unreadable
        || (base != null && !countsAlike(base.numbers(), offer.numbers()))) {
      boundless = true;
      certain = false;
      return new Possible();
    }
    // A reader that has met another MajorVersion may be in Error for good reason.
    certain &=
        !(offer.standing() instanceof Offer.Barred barred
            && barred.requirement() == Requirement.VER_MAJOR_MATCH);
    Offer from = base;
    if (from == null) {
      start(offer);
      return certain ? new Fresh() : new Possible();
    }
    Offer.Numbers numbers = offer.numbers();
    Counter dataSet = counters.get(0);
    Counter group = counters.get(1);
    Counter nonce = counters.get(2);
    dataSet.meet(numbers.dataSet());
    group.meet(numbers.group());
    nonce.meet(numbers.nonce());
    if (dataSet.fresh && group.fresh && nonce.fresh) {
      return certain ? new Fresh() : new Possible();
    }
    // Had the reader no record, it would now count on from here.
    boolean allInReach = dataSet.inReach && group.inReach && nonce.inReach;
    certain &= allInReach || (!boundless && offer.origin().time() - from.origin().time() < memory);
    if (boundless) {
      return new Possible();
    }
    if (!nonce.inReach) {
      return stale(SEC_REPLAY, "the nonce number", numbers.nonce(), nonce, from);
    }
    // A reader may go by either number.
    if ((dataSet.exists() && dataSet.inReach)
        || (group.exists() && group.inReach)
        || !(dataSet.exists() || group.exists())) {
      certain &= allInReach;
      return new Possible();
    }
    Counter counter = dataSet.exists() ? dataSet : group;
    long number = dataSet.exists() ? numbers.dataSet() : numbers.group();
    boolean older =
        SequenceWindow.of16((int) counter.base, (int) number) == SequenceWindow.OLDER_OR_SAME;
    return stale(
        older ? SEQ_IGNORE_OLDER : SEQ_IGNORE_INVALID,
        "the sequence number",
        number,
        counter,
        from);
  }

  private static Ruling stale(
      Requirement requirement, String what, long number, Counter counter, Offer from) {
    String has =
        "%s %s, after the reader took %s in %s"
            .formatted(what, number, counter.base, from.origin());
    return new Stale(new Offer.Barred(requirement, has), from.origin());
  }

  private static boolean countsAlike(Offer.Numbers a, Offer.Numbers b) {
    return a.sender().equals(b.sender())
        && (a.dataSet() < 0) == (b.dataSet() < 0)
        && (a.group() < 0) == (b.group() < 0)
        && (a.nonce() < 0) == (b.nonce() < 0);
  }
}
