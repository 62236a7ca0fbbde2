package org.uadpspec.conformance.rules;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.KEYFRAME_PERIOD;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Timing;
import org.uadpspec.conformance.rules.ObservedDataSet.Continuity;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.wire.framing.Datagram;

/** A key frame comes at least every KeyFrameCount intervals, also while values rest. */
@Checks(value = KEYFRAME_PERIOD, needs = "keyFrameCount")
final class KeyFrames implements Rule<ObservedDataSet> {
  /** No scheduling hiccup lasts this long. */
  static final long BEYOND_A_HICCUP = Durations.SECOND;

  /** A stall may swallow one period, and a coarse clock another. */
  private static final int MOST_LAPSES = 2;

  private final int keyFrameCount;
  private final long interval;

  /** The longest time between two key frames; 0 if the interval is unknown. */
  private final long period;

  private final long slack;
  private final Habit overdue = new Habit();
  private final Mean waits = new Mean();
  private @Nullable Place place;
  private long lastKeyFrame = Datagram.NO_TIME;
  private int deltas;

  /** How many periods have each ended with another message than a key frame, and when the last. */
  private int lapses;

  private long lastLapse;
  private boolean lossesShow = true;

  KeyFrames(int keyFrameCount, @Nullable Long interval, Timing timing) {
    this.keyFrameCount = keyFrameCount;
    this.interval = requireNonNullElse(interval, 0L);
    this.period = (long) Math.min(1e17, (double) keyFrameCount * (double) this.interval);
    this.slack = this.interval / 2 + timing.slack(period);
  }

  @Override
  public void check(ObservedDataSet seen, Findings findings) {
    boolean afresh =
        place == null || seen.continuity() == Continuity.BROKEN || !seen.header().valid();
    place = place == null ? seen.place() : place;
    if (afresh) {
      begin(seen);
    } else {
      lossesShow &= seen.continuity() == Continuity.UNBROKEN;
    }
    if (!seen.header().valid()) {
      return;
    }
    if (seen.type() == DataSetMessageType.KEY_FRAME) {
      if (!afresh) {
        checkKeyFrame(seen, findings);
      }
    } else if (seen.isDeltaFrame() && ++deltas % keyFrameCount == 0) {
      tooManyDeltas(seen, findings);
    } else if (isTimed(seen.time()) && seen.time() - lastLapse > period + slack) {
      lapse(seen, findings);
    }
  }

  private void checkKeyFrame(ObservedDataSet seen, Findings findings) {
    long waited = isTimed(seen.time()) ? seen.time() - lastKeyFrame : 0;
    findings.pass(KEYFRAME_PERIOD);
    waits.add(waited);
    // With a KeyFrameCount of 1 this is the interval, which has a rule of its own.
    if (keyFrameCount > 1 && deltas < keyFrameCount) {
      if (waited > period + slack) {
        overdue.breach(() -> seen.at("", expected(), "one after " + Durations.format(waited)));
      } else {
        overdue.keep();
      }
    }
    begin(seen);
  }

  private void tooManyDeltas(ObservedDataSet seen, Findings findings) {
    Supplier<Evidence> evidence =
        () ->
            seen.at(
                "DataSetFlags2",
                "a key frame, as KeyFrameCount is " + keyFrameCount,
                keyFrameCount == 1 ? "a delta frame" : "delta frame " + deltas + " in a row");
    if (lossesShow || keyFrameCount == 1) {
      findings.fail(KEYFRAME_PERIOD, evidence);
    } else {
      overdue.breach(evidence);
    }
  }

  private void lapse(ObservedDataSet seen, Findings findings) {
    lastLapse = seen.time();
    if (++lapses > MOST_LAPSES) {
      String none = "none for " + Durations.format(seen.time() - lastKeyFrame);
      Supplier<Evidence> evidence = () -> seen.at("", expected(), none + ", but other messages");
      if (lossesShow) {
        findings.fail(KEYFRAME_PERIOD, evidence);
      } else {
        overdue.breach(evidence);
      }
    }
  }

  private boolean isTimed(long time) {
    return period > 0 && time != Datagram.NO_TIME && lastKeyFrame != Datagram.NO_TIME;
  }

  private void begin(ObservedDataSet seen) {
    lastKeyFrame = seen.time();
    lastLapse = lastKeyFrame;
    deltas = 0;
    lapses = 0;
  }

  private String expected() {
    return "a key frame at least every " + Durations.format(period);
  }

  @Override
  public void finish(Ending ending, Findings findings) {
    // Batched timestamps stretch some waits and shorten others, so the mean has to agree.
    boolean always = overdue.isUsual() && !overdue.hasExceptions();
    boolean proven =
        lossesShow
            ? (always || overdue.isBeyondChance()) && waits.withoutLargest() > period + interval / 2
            : overdue.isBeyondChance();
    overdue.report(proven, KEYFRAME_PERIOD, findings);
    Place first = place;
    long silence = isTimed(ending.time()) ? ending.time() - lastKeyFrame : 0;
    if (first != null && silence > 2 * period + BEYOND_A_HICCUP) {
      // In a capture, someone may have switched the writer off.
      findings.failIf(
          ending.live(),
          KEYFRAME_PERIOD,
          () -> first.evidence(expected(), "none in the last " + Durations.format(silence)));
    }
  }
}
