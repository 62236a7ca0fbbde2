package org.uadpspec.conformance.rules;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.KEEPALIVE_SENT;

import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Timing;
import org.uadpspec.conformance.rules.ObservedDataSet.Continuity;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.message.DataSetMessageType;

/** A writer with nothing to say sends a keep-alive within KeepAliveTime. */
@Checks(value = KEEPALIVE_SENT, needs = "keepAliveTime, and a writer that falls silent")
final class KeepAlives implements Rule<ObservedDataSet> {
  private static final int ENOUGH = 3;

  private final long keepAliveTime;
  private final long latest;
  private @Nullable Place place;
  private long lastTime;
  private long keepAlives;
  private long inTime;
  private long overdue;
  private long longest;
  private @Nullable Evidence worst;

  KeepAlives(long keepAliveTime, @Nullable Long interval, Timing timing) {
    this.keepAliveTime = keepAliveTime;
    // It goes out with the first cycle after the time is up.
    this.latest =
        keepAliveTime + requireNonNullElse(interval, keepAliveTime) + timing.slack(keepAliveTime);
  }

  @Override
  public void check(ObservedDataSet seen, Findings findings) {
    boolean keepAlive = seen.type() == DataSetMessageType.KEEP_ALIVE;
    keepAlives += keepAlive ? 1 : 0;
    long silence = seen.time() - lastTime;
    lastTime = seen.time();
    if (place == null) {
      place = seen.place();
    } else if (silence <= latest && keepAlive) {
      inTime++;
      findings.pass(KEEPALIVE_SENT);
    } else if (silence > latest && seen.continuity() != Continuity.BROKEN) {
      overdue++;
      if (silence > longest) {
        longest = silence;
        worst = seen.at("", expected(), "silence for " + Durations.format(silence));
      }
    }
  }

  private String expected() {
    return "a message at least every " + Durations.format(keepAliveTime);
  }

  @Override
  public void finish(Ending ending, Findings findings) {
    long limit = 2 * latest + KeyFrames.BEYOND_A_HICCUP / 2;
    Evidence example = worst;
    if (example != null) {
      // A lost keep-alive leaves no gap in the writer's numbers, so only a pattern proves much.
      boolean proven =
          (overdue >= ENOUGH && overdue > inTime) || (keepAlives == 0 && longest > limit);
      if (proven || keepAlives == 0) {
        findings.failIf(proven, KEEPALIVE_SENT, () -> example);
      }
    }
    Place first = place;
    long silence = ending.time() - lastTime;
    if (first != null && silence > limit) {
      findings.failIf(
          ending.live(),
          KEEPALIVE_SENT,
          () -> first.evidence(expected(), "silence for the last " + Durations.format(silence)));
    }
  }
}
