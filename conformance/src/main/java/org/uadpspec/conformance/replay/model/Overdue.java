package org.uadpspec.conformance.replay.model;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.spec.catalogue.Requirement;

/** The good messages in a row of which a reader has shown none. Loss can explain a few. */
final class Overdue {
  private static final int SUSPICIOUS = 3;
  private static final int CONVINCING = 6;

  private final String subject;
  private final int field;
  private final long interval;
  private final Conclusions conclusions;
  private final List<Offer> missed = new ArrayList<>();
  private long previous = Long.MIN_VALUE / 2;
  private int told;

  Overdue(String subject, int field, long interval, Conclusions conclusions) {
    this.subject = subject;
    this.field = field;
    this.interval = interval;
    this.conclusions = conclusions;
  }

  /** Takes an offer of another value than the shown one; {@code due} if it must be taken. */
  void add(Offer offer, boolean due) {
    // A device need not have room for what comes faster than its reader is set up for.
    boolean spaced = offer.origin().time() - previous >= interval / 2;
    previous = offer.origin().time();
    if (due && spaced && missed.size() < CONVINCING) {
      missed.add(offer);
    }
  }

  void clear() {
    missed.clear();
    previous = Long.MIN_VALUE / 2;
    told = 0;
  }

  /** Whether waiting could lead to a finding. */
  boolean isOwed() {
    return missed.size() >= nextCount() && told < CONVINCING;
  }

  private int nextCount() {
    return told == 0 ? SUSPICIOUS : CONVINCING;
  }

  /** Reports them once the witness is known to have shown {@code shown} for long enough. */
  void settle(long knownUntil, long patience, @Nullable String shown, boolean tookOneBefore) {
    if (!isOwed() || missed.get(nextCount() - 1).origin().time() + patience > knownUntil) {
      return;
    }
    told = nextCount();
    Offer first = missed.get(0);
    Evidence evidence =
        Evidence.of(
            first.origin().frame(),
            subject,
            "the value %s of %s is shown, or that of a later message"
                .formatted(first.values().get(field), first.origin()),
            "%s or more good messages in a row were not taken; the witness still showed %s %s later"
                .formatted(
                    told,
                    requireNonNullElse(shown, "nothing"),
                    Durations.format(knownUntil - first.origin().time())));
    // After one lost message, a reader may wait for the next key frame.
    boolean deltas =
        missed.stream().anyMatch(offer -> claim(offer) == Requirement.SUB_DELTA_APPLIED);
    // A reader that took this layout before has stumbled over the numbers.
    boolean numbers = tookOneBefore && claim(first) == Requirement.SUB_LAYOUT_ACCEPTED;
    conclusions.missed(
        numbers ? Requirement.SEQ_ACCEPT_NEWER : claim(first),
        told == CONVINCING && !deltas,
        evidence);
  }

  private static Requirement claim(Offer offer) {
    return ((Offer.Claimed) offer.standing()).requirement();
  }
}
