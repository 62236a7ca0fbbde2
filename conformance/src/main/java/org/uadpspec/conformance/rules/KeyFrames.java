package org.uadpspec.conformance.rules;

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

/** A key frame comes at least every KeyFrameCount intervals, also while values rest. */
@Checks(value = KEYFRAME_PERIOD, needs = "keyFrameCount")
final class KeyFrames implements Rule<ObservedDataSet> {
  private static final int ENOUGH = 3;

  /** No scheduling hiccup lasts this long. */
  static final long BEYOND_A_HICCUP = Durations.SECOND;

  private final int keyFrameCount;

  /** The longest time between two key frames; 0 if the interval is unknown. */
  private final long period;

  private final long slack;
  private @Nullable Place place;
  private long lastKeyFrame;
  private int deltas;
  private int others;
  private boolean proven;
  private long periods;
  private long overdue;
  private @Nullable Evidence firstOverdue;

  KeyFrames(int keyFrameCount, @Nullable Long interval, Timing timing) {
    this.keyFrameCount = keyFrameCount;
    this.period = interval == null ? 0 : (long) Math.min(1e17, (double) keyFrameCount * interval);
    this.slack = interval == null ? 0 : interval / 2 + timing.slack(period);
  }

  @Override
  public void check(ObservedDataSet seen, Findings findings) {
    if (place == null) {
      place = seen.place();
      begin(seen);
    } else if (seen.continuity() == Continuity.BROKEN || !seen.header().valid()) {
      begin(seen);
    } else if (seen.continuity() == Continuity.UNKNOWN) {
      proven = false;
    }
    if (!seen.header().valid()) {
      return;
    }
    if (seen.type() == DataSetMessageType.KEY_FRAME) {
      keyFrame(seen, findings);
    } else if (seen.type() == DataSetMessageType.DELTA_FRAME && ++deltas == keyFrameCount) {
      Supplier<Evidence> evidence =
          () ->
              seen.at(
                  "DataSetFlags2",
                  "a key frame, as KeyFrameCount is " + keyFrameCount,
                  keyFrameCount == 1 ? "a delta frame" : "delta frame " + deltas + " in a row");
      if (proven || keyFrameCount == 1) {
        findings.fail(KEYFRAME_PERIOD, evidence);
      } else {
        noteOverdue(evidence);
        findings.warn(
            KEYFRAME_PERIOD, () -> evidence.get().advising("A lost key frame would explain it"));
      }
    } else if (++others >= ENOUGH
        && period > 0
        && proven
        && seen.time() - lastKeyFrame > 2 * period + slack) {
      findings.suspect(
          KEYFRAME_PERIOD,
          () ->
              seen.at(
                  "",
                  expected(),
                  "none for "
                      + Durations.format(seen.time() - lastKeyFrame)
                      + ", but other messages"));
    }
  }

  private void keyFrame(ObservedDataSet seen, Findings findings) {
    long waited = seen.time() - lastKeyFrame;
    if (waited > 0 || deltas > 0) {
      periods++;
      findings.pass(KEYFRAME_PERIOD);
    }
    // With a KeyFrameCount of 1 this is the interval, which has a rule of its own.
    if (keyFrameCount > 1 && period > 0 && waited > period + slack && deltas < keyFrameCount) {
      noteOverdue(() -> seen.at("", expected(), "one after " + Durations.format(waited)));
    }
    begin(seen);
  }

  private void noteOverdue(Supplier<Evidence> evidence) {
    if (overdue++ == 0) {
      firstOverdue = evidence.get();
    }
  }

  private void begin(ObservedDataSet seen) {
    lastKeyFrame = seen.time();
    deltas = 0;
    others = 0;
    proven = true;
  }

  private String expected() {
    return "a key frame at least every " + Durations.format(period);
  }

  @Override
  public void finish(Ending ending, Findings findings) {
    Evidence example = firstOverdue;
    if (example != null && overdue >= ENOUGH && 2 * overdue > periods) {
      findings.fail(
          KEYFRAME_PERIOD,
          () -> example.advising(overdue + " of " + periods + " key frames were overdue"));
    }
    Place first = place;
    long silence = ending.time() - lastKeyFrame;
    if (first != null && period > 0 && silence > 2 * period + BEYOND_A_HICCUP) {
      // In a capture, someone may have switched the writer off.
      findings.failIf(
          ending.live() || others >= ENOUGH,
          KEYFRAME_PERIOD,
          () -> first.evidence(expected(), "none in the last " + Durations.format(silence)));
    }
  }
}
