package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.SEQ_DSM_STEP;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_KEEPALIVE_NEXT;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.rules.ObservedDataSet.Continuity;
import org.uadpspec.conformance.rules.SequenceCounter.Step;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;

/** A writer numbers its messages. A keep-alive shows the next number without taking it. */
@Checks({SEQ_KEEPALIVE_NEXT})
final class WriterNumbers {
  private static final int NONE = -1;

  private final long interval;
  private final SequenceSteps steps = new SequenceSteps(SEQ_DSM_STEP);
  private final Habit keepAlives = new Habit();
  private final Habit afterKeepAlives = new Habit();
  private long lostAtStart;
  private @Nullable DataSetMessage last;

  /** The number that the next message should show, by the latest one. */
  private int next = NONE;

  private boolean afterKeepAlive;

  /** Whether the group's numbers show that nothing was lost since {@link #last}. */
  private boolean lossless;

  private boolean followedOn;

  /**
   * Starts before the first message.
   *
   * @param interval the least time between two messages; 0 if unknown
   * @param lostAtStart how many messages a starting device may have lost; -1 if no start was seen
   */
  WriterNumbers(long interval, long lostAtStart) {
    this.interval = interval;
    this.lostAtStart = lostAtStart;
  }

  boolean followedOn() {
    return followedOn;
  }

  /**
   * Judges the number, and tells whether messages are missing before it. Null stands for a message
   * that is no part of the writer's history: a late one, or a delta frame that came before.
   */
  @Nullable Continuity follow(ObservedDataSet seen, Findings findings) {
    DataSetMessageHeader header = seen.header();
    followedOn = false;
    lossless &= seen.continuity() == Continuity.UNBROKEN;
    // Behind a clear valid bit the number means nothing, except to the monitoring extension.
    if ((!header.valid() && seen.message().statusBlock() == null) || seen.type().isAction()) {
      steps.counter().forget();
      last = null;
      next = NONE;
      afterKeepAlive = false;
      return seen.continuity();
    }
    if (!header.has(DataSetMessageHeader.SEQUENCE_NUMBER)) {
      boolean doubtful = seen.carrier().mayBeCopy() && seen.isDeltaFrame();
      return doubtful ? Continuity.BROKEN : seen.continuity();
    }
    SequenceSteps.Marker marker =
        (expected, observed) -> seen.at("SequenceNumber", expected, observed);
    if (lostAtStart >= 0) {
      SequenceSteps.judgeStart(header.sequenceNumber(), lostAtStart, marker, findings);
      lostAtStart = -1;
    }
    return seen.type() == DataSetMessageType.KEEP_ALIVE
        ? followKeepAlive(seen, findings)
        : followData(seen, marker, findings);
  }

  private Continuity followKeepAlive(ObservedDataSet seen, Findings findings) {
    int number = seen.header().sequenceNumber();

    int due = next;
    if (number != due && seen.carrier().mayBeCopy()) {
      return Continuity.BROKEN;
    }
    next = number;
    afterKeepAlive = true;
    if (due == NONE) {
      return seen.continuity();
    }
    return compare(seen, due, keepAlives, findings) ? Continuity.UNBROKEN : Continuity.BROKEN;
  }

  private @Nullable Continuity followData(
      ObservedDataSet seen, SequenceSteps.Marker marker, Findings findings) {
    DataSetMessage message = seen.message();
    int number = message.header().sequenceNumber();
    if (repeatsLast(message)) {
      return seen.isDeltaFrame() ? null : seen.continuity();
    }
    if (seen.carrier().mayBeCopy() && steps.counter().isJustBehind(number)) {
      return null;
    }
    Step step = steps.counter().observe(number, seen.time());
    followedOn = step == Step.NEXT;
    // A number that keep-alives took is their fault, and not also the step's.
    boolean taken = afterKeepAlive && step == Step.GAP && number == ((next + 1) & 0xffff);
    if (afterKeepAlive && (step == Step.FIRST || followedOn || taken)) {
      compare(seen, next, afterKeepAlives, findings);
    }
    if (!taken) {
      steps.judge(step, number, lossless, marker, findings);
    }
    afterKeepAlive = false;
    next = step.isOutOfOrder() ? NONE : (number + 1) & 0xffff;
    if (step.isOutOfOrder()) {
      return null;
    }
    last = message;

    lossless = true;
    if (step == Step.FIRST) {
      return seen.continuity();
    }
    return followedOn ? Continuity.UNBROKEN : Continuity.BROKEN;
  }

  /** With no new data, a publisher may send its last message again. */
  private boolean repeatsLast(DataSetMessage message) {
    return last != null
        && last.header().sequenceNumber() == message.header().sequenceNumber()
        && last.body().equals(message.body())
        && Objects.equals(last.statusBlock(), message.statusBlock());
  }

  private static boolean compare(ObservedDataSet seen, int due, Habit habit, Findings findings) {
    int number = seen.header().sequenceNumber();
    if (number == due) {
      habit.keep();
      findings.pass(SEQ_KEEPALIVE_NEXT);
      return true;
    }
    Supplier<Evidence> evidence =
        () ->
            seen.at(
                "SequenceNumber",
                due + ", as a keep-alive shows the next number and takes none",
                number);
    boolean offByOne = Math.abs((short) (number - due)) == 1;
    if (offByOne) {
      habit.breach(evidence);
    }
    // A writer that was switched off and on shows 0 again.
    if (seen.continuity() == Continuity.UNBROKEN && (offByOne || number != 0)) {
      findings.fail(SEQ_KEEPALIVE_NEXT, evidence);
    }
    return false;
  }

  void finish(Findings findings) {
    steps.finish(true, interval, findings);
    keepAlives.report(keepAlives.isBeyondChance(), SEQ_KEEPALIVE_NEXT, findings);
    afterKeepAlives.report(afterKeepAlives.isBeyondChance(), SEQ_KEEPALIVE_NEXT, findings);
  }
}
