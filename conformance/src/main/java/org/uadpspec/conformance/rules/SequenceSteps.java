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

  /** Builds evidence that marks the number. */
  interface Marker {
    Evidence mark(Object expected, Object observed);
  }

  private final Requirement requirement;
  private final SequenceCounter counter = new SequenceCounter(16);
  private long steps;
  private long gaps;
  private long late;
  private long advance;
  private long firstTime;
  private long lastTime;
  private @Nullable Evidence firstOdd;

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
  void judge(Step step, int number, long time, boolean lossless, Marker marker, Findings findings) {
    lastTime = time;
    if (step == Step.NEXT) {
      steps++;
      advance++;
      findings.pass(requirement);
      if (number == 0) {
        findings.pass(SEQ_WRAP);
      }
    } else if (step == Step.FIRST) {
      firstTime = time;
    } else {
      judgeOdd(step, number, lossless, marker, findings);
    }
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
      case GAP -> {
        boolean skipsAtWrap = number < previous && counter.distanceTo(number) == 2;
        if (skipsAtWrap && (lossless || (gaps == 0 && counter.followsAtOnce()))) {
          findings.fail(SEQ_WRAP, evidence);
        } else {
          failOrExcuse(lossless, evidence, findings);
        }
        gaps++;
        advance += counter.distanceTo(number);
      }
      case LATE -> {
        late++;
        failOrExcuse(lossless, evidence, findings);
      }
      case STRAY -> {
        // A copy of so recent a message would have been recognised, so this one differs from it.
        boolean recent =
            previous - number > 0
                && previous - number <= 16
                && counter.ageOf(number) < RecentMessages.MEMORY / 2;
        failOrExcuse(lossless || (recent && requirement == SEQ_GROUP_STEP), evidence, findings);
      }
      case JUMP -> findings.suspect(requirement, evidence);
      case RESTART -> restarted(number, evidence, findings);
      case FIRST, NEXT -> throw new AssertionError(step);
    }
  }

  private void failOrExcuse(boolean proven, Supplier<Evidence> evidence, Findings findings) {
    findings.failIf(proven, requirement, proven ? evidence : () -> evidence.get().advising(LOSS));
  }

  private void restarted(int number, Supplier<Evidence> evidence, Findings findings) {
    long previous = counter.previous();
    if (counter.followsPause()) {
      findings.note("A sequence number began anew after a pause, which is taken for a restart.");
    } else if (previous >= 0xff && Long.bitCount(previous + 1) == 1 && number <= 1) {
      findings.fail(SEQ_WRAP, evidence);
    } else {
      findings.suspect(
          requirement, () -> evidence.get().advising("No pause before it suggests a restart"));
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
    } else {
      findings.failIf(
          number > mostLost,
          SEQ_START_ZERO,
          () ->
              marker
                  .mark(0, number)
                  .advising(
                      number > mostLost
                          ? ""
                          : "Unless its first messages were lost as it started"));
    }
  }

  /**
   * Fails a counter that hardly ever steps by one, if loss cannot explain that.
   *
   * @param shortestStep the least time that one step takes on average; 0 if unknown
   * @param nothingLost whether other counters show that no message was lost
   */
  void finish(long shortestStep, boolean nothingLost, Findings findings) {
    Evidence example = firstOdd;
    if (example == null) {
      return;
    }
    boolean outrunsTime =
        shortestStep > 0
            && advance > 2 + 1.5 * (double) (lastTime - firstTime) / (double) shortestStep;
    if (gaps >= ENOUGH && gaps > 4 * steps && (outrunsTime || nothingLost)) {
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
