package org.uadpspec.conformance.rules;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.conformance.profile.Durations.MILLISECOND;
import static org.uadpspec.conformance.profile.Durations.SECOND;
import static org.uadpspec.spec.catalogue.Requirement.KEEPALIVE_SENT;

import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Timing;
import org.uadpspec.conformance.rules.ObservedDataSet.Continuity;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.wire.framing.Datagram;

/** A writer with nothing to say sends a keep-alive within KeepAliveTime. */
@Checks(value = KEEPALIVE_SENT, needs = "keepAliveTime, and a writer that falls silent")
final class KeepAlives implements Rule<ObservedDataSet> {
  /** Shorter silences may be the capturing machine's, which holds frames back in batches. */
  private static final long BEYOND_A_BATCH = 60 * MILLISECOND;

  private final long keepAliveTime;
  private final long latest;
  private final Habit overdue = new Habit();
  private final Mean silences = new Mean();
  private @Nullable Place place;
  private long lastTime = Datagram.NO_TIME;
  private long longSilences;

  /** A sign of a capture whose clock counts whole seconds. */
  private boolean anySimultaneous;

  KeepAlives(long keepAliveTime, @Nullable Long interval, Timing timing) {
    this.keepAliveTime = keepAliveTime;
    // It goes out with the first cycle after the time is up.
    this.latest =
        keepAliveTime + requireNonNullElse(interval, keepAliveTime) + timing.slack(keepAliveTime);
  }

  @Override
  public void check(ObservedDataSet seen, Findings findings) {
    place = place == null ? seen.place() : place;
    boolean timed = seen.carrier().hasTime() && lastTime != Datagram.NO_TIME;
    long silence = seen.time() - lastTime;
    lastTime = seen.time();
    if (!timed) {
      return;
    }
    // A lost keep-alive leaves a gap only in the group's numbers.
    boolean lossless = seen.carrier().isCounted() && seen.groupContinuity() == Continuity.UNBROKEN;
    anySimultaneous |= silence == 0;
    if (silence <= latest) {
      silences.add(silence);
      if (seen.type() == DataSetMessageType.KEEP_ALIVE) {
        overdue.keep();
        findings.pass(KEEPALIVE_SENT);
      }
    } else if (lossless
        || (!seen.carrier().isCounted() && seen.continuity() != Continuity.BROKEN)) {
      silences.add(silence);
      boolean tick = anySimultaneous && silence % SECOND == 0;
      longSilences += lossless && !tick && silence > latest + BEYOND_A_BATCH ? 1 : 0;
      overdue.breach(() -> seen.at("", expected(), "silence for " + Durations.format(silence)));
    }
  }

  private String expected() {
    return "a message at least every " + Durations.format(keepAliveTime);
  }

  @Override
  public void finish(Ending ending, Findings findings) {
    boolean proven =
        (overdue.isUsual() && longSilences >= 3)
            || (overdue.isBeyondChance() && silences.withoutLargest() > keepAliveTime);
    overdue.report(proven, KEEPALIVE_SENT, findings);
    Place first = place;
    if (first == null || lastTime == Datagram.NO_TIME || ending.time() == Datagram.NO_TIME) {
      return;
    }
    long silence = ending.time() - lastTime;
    if (silence > 2 * latest + KeyFrames.BEYOND_A_HICCUP / 2) {
      findings.failIf(
          ending.live(),
          KEEPALIVE_SENT,
          () -> first.evidence(expected(), "silence for the last " + Durations.format(silence)));
    }
  }
}
