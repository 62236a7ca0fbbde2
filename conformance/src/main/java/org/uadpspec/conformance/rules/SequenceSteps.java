package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.SEQ_DSM_STEP;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_GROUP_STEP;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_START_ZERO;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_WRAP;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.rules.SequenceCounter.Step;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Requirement;

/** Judges the steps of a group's or a writer's 16-bit sequence number. */
@Checks({SEQ_GROUP_STEP, SEQ_DSM_STEP, SEQ_WRAP})
@Checks(value = SEQ_START_ZERO, needs = "control.launch, in a live test")
final class SequenceSteps {
  private static final String LOSS = "Frames that the capture lost or reordered would explain it";
  private static final int ENOUGH = 8;

  /** How often the count may go back without a pause before restarts cease to explain it. */
  private static final int MOST_SETBACKS = 2;

  /** Builds evidence that marks the number. */
  interface Marker {
    Evidence mark(Object expected, Object observed);
  }

  private final Requirement requirement;
  private final SequenceCounter counter = new SequenceCounter(16);
  private long steps;
  private long gaps;
  private long gapsWithoutLoss;
  private long late;
  private long advance;

  private long setbacks;
  private long earlyWraps;
  private @Nullable Evidence firstOdd;

  /** A number that came again in another message: a fault unless the count goes on from it. */
  private @Nullable Evidence reused;

  /** A 1 after 65535 with no time for a 0 in between: a fault unless the 0 comes late. */
  private @Nullable Evidence skippedZero;

  SequenceSteps(Requirement requirement) {
    this.requirement = requirement;
  }

  SequenceCounter counter() {
    return counter;
  }

  /**
   * Judges one step of the counter.
   *
   * @param lossless whether another counter proves that no message is missing or misplaced
   */
  void judge(Step step, int number, boolean lossless, Marker marker, Findings findings) {
    Evidence again = reused;
    reused = null;
    if (step == Step.NEXT) {
      steps++;
      advance++;
      findings.pass(requirement);
      if (number == 0) {
        findings.pass(SEQ_WRAP);
      }
      if (again != null) {
        findings.fail(requirement, () -> again);
      }
    } else if (step != Step.FIRST) {
      judgeOdd(step, number, lossless, marker, findings);
    }
  }

  /** Other counters show that no message is missing in the gap just judged. */
  void noteNothingLost() {
    gapsWithoutLoss++;
  }

  private void judgeOdd(Step step, int number, boolean lossless, Marker marker, Findings findings) {
    long previous = counter.previous();
    Supplier<Evidence> evidence =
        () -> marker.mark(counter.expected(), number + " after " + previous);
    if (firstOdd == null) {
      firstOdd = evidence.get();
    }
    switch (step) {
      case SAME, WILD -> findings.fail(requirement, evidence);
      case GAP -> judgeGap(number, lossless, evidence, findings);
      case LATE -> {
        late++;
        skippedZero = number == 0 ? null : skippedZero;
        failOrExcuse(lossless, evidence, findings);
      }
      case STRAY -> {
        // A copy of so recent a message would have been recognised, so this one differs from it.
        if (requirement == SEQ_GROUP_STEP && counter.wasJustCurrent(number)) {
          reused = evidence.get();
        }
        failOrExcuse(lossless, evidence, findings);
      }
      case JUMP -> findings.failIf(++setbacks > MOST_SETBACKS, requirement, evidence);
      case RESTART -> judgeRestart(number, lossless, evidence, findings);
      case FIRST, NEXT -> throw new AssertionError(step);
    }
  }

  private void judgeGap(
      int number, boolean lossless, Supplier<Evidence> evidence, Findings findings) {
    long distance = counter.distanceTo(number);
    gaps++;
    advance += distance;
    if (distance > SequenceCounter.REMEMBERED) {
      // The count is back where it was, so what set it back were very late frames.
      setbacks = Math.max(0, setbacks - 1);
    }
    boolean skipsAtWrap = number < counter.previous() && distance == 2;
    if (skipsAtWrap && lossless) {
      findings.fail(SEQ_WRAP, evidence);
      return;
    }
    if (skipsAtWrap && number == 1 && counter.keepsTheBeat()) {
      skippedZero = evidence.get();
    }
    failOrExcuse(lossless, evidence, findings);
  }

  private void failOrExcuse(boolean proven, Supplier<Evidence> evidence, Findings findings) {
    findings.failIf(proven, requirement, proven ? evidence : () -> evidence.get().advising(LOSS));
  }

  private void judgeRestart(
      int number, boolean lossless, Supplier<Evidence> evidence, Findings findings) {
    long previous = counter.previous();
    boolean fullWidth = previous >= 0xff && Long.bitCount(previous + 1) == 1 && number <= 1;
    if (fullWidth && (++earlyWraps > 1 || !counter.followsPause())) {
      findings.fail(SEQ_WRAP, evidence);
    } else if (number == previous) {
      findings.failIf(lossless || ++setbacks > MOST_SETBACKS, requirement, evidence);
    } else if (counter.followsPause()) {
      findings.note("A sequence number began anew after a pause, which is taken for a restart.");
    } else {
      findings.failIf(
          ++setbacks > MOST_SETBACKS,
          requirement,
          () -> evidence.get().advising("A restart would explain it, but there was no pause"));
    }
  }

  /**
   * Judges the first number after the tester started the device.
   *
   * @param mostLost how many messages the device may have sent before its link was ready
   */
  static void judgeStart(int number, long mostLost, Marker marker, Findings findings) {
    if (number == 0) {
      findings.pass(SEQ_START_ZERO);
    } else if (number > mostLost) {
      findings.fail(SEQ_START_ZERO, () -> marker.mark(0, number));
    } else {
      findings.warn(
          SEQ_START_ZERO,
          () ->
              marker.mark(0, number).advising("Unless its first messages were lost as it started"));
    }
  }

  /**
   * Fails a counter that hardly ever steps by one, if loss cannot explain that.
   *
   * @param inFullView whether all the messages that take its numbers would show in this stream
   * @param shortestStep the least time that one step takes on average; 0 if unknown
   */
  void finish(boolean inFullView, long shortestStep, Findings findings) {
    Evidence wrap = skippedZero;
    if (wrap != null) {
      findings.fail(SEQ_WRAP, () -> wrap);
    }
    Evidence example = firstOdd;
    if (example == null) {
      return;
    }
    boolean outrunsTime =
        shortestStep > 0
            && counter.elapsed() > 0
            && advance > 2 + 1.5 * (double) counter.elapsed() / (double) shortestStep;
    boolean unexplained = inFullView && (outrunsTime || 2 * gapsWithoutLoss >= gaps);
    if (gaps >= ENOUGH && gaps > 4 * steps && unexplained) {
      findings.fail(
          requirement,
          () ->
              example.advising(
                  "%d of %d steps are like it, which loss does not explain"
                      .formatted(gaps, gaps + steps)));
    } else if (late >= ENOUGH && late > 4 * (steps + gaps)) {
      findings.fail(requirement, () -> example.advising("The number counts down"));
    }
  }
}
