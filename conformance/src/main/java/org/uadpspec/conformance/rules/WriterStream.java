package org.uadpspec.conformance.rules;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.DSM_FLAGS_STABLE;
import static org.uadpspec.spec.catalogue.Requirement.ID_WRITER_VALID;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_DSM_STEP;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_KEEPALIVE_NEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Timing;
import org.uadpspec.conformance.rules.ObservedDataSet.Continuity;
import org.uadpspec.conformance.rules.SequenceCounter.Step;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;

/** The messages of one DataSetWriter: their sequence numbers, and the rules that need history. */
@Checks({SEQ_KEEPALIVE_NEXT})
final class WriterStream {
  private static final int ENOUGH = 3;

  private final @Nullable WriterGroup group;
  private final @Nullable DataSetWriter writer;
  private final List<Rule<ObservedDataSet>> rules = new ArrayList<>(3);
  private final StableFlags flags = new StableFlags(DSM_FLAGS_STABLE);
  private SequenceSteps steps = new SequenceSteps(SEQ_DSM_STEP);

  /** How many messages may have been lost as the device started; -1 if its start was not seen. */
  private long lostAtStart;

  private @Nullable DataSetMessage last;
  private long lastBreaks = -1;
  private boolean afterKeepAlive;
  private long keepAlivesConfirmed;
  private long keepAlivesContradicted;
  private @Nullable Evidence contradiction;
  private Step step = Step.FIRST;

  /** The same id in another group of this publisher, if one has taken it since. */
  private boolean displaced;

  WriterStream(@Nullable WriterGroup group, int dataSetWriterId, Timing timing, long lostAtStart) {
    this.group = group;
    this.writer = group == null ? null : group.writer(dataSetWriterId);
    this.lostAtStart = lostAtStart;
    rules.add(new Deltas());
    rules.add(new Versions());
    if (group == null || writer == null) {
      return;
    }
    Integer keyFrameCount = writer.keyFrameCount();
    if (keyFrameCount != null && keyFrameCount > 0 && !writer.monitored()) {
      rules.add(new KeyFrames(keyFrameCount, group.publishingInterval(), timing));
    }
    Long keepAliveTime = group.keepAliveTime();
    if (keepAliveTime != null && keepAliveTime > 0 && !Objects.equals(keyFrameCount, 1)) {
      rules.add(new KeepAlives(keepAliveTime, group.publishingInterval(), timing));
    }
  }

  void displace() {
    displaced = true;
  }

  /** Whether the last message had the number after the one before it. */
  boolean followedOn() {
    return step == Step.NEXT;
  }

  ObservedDataSet accept(ObservedMessage carrier, int index, Findings findings) {
    DataSetMessage message = carrier.dataSetMessages().get(index);
    DataSetMessageHeader header = message.header();
    boolean lossless = carrier.isUnbrokenSince(lastBreaks);
    boolean broken = lastBreaks >= 0 && carrier.breaks() != lastBreaks;
    lastBreaks = carrier.breaks();
    // Behind a clear valid bit the number means nothing, except to the monitoring extension.
    boolean meaningful =
        (header.valid() || message.statusBlock() != null) && !header.type().isAction();
    boolean numbered = meaningful && header.has(DataSetMessageHeader.SEQUENCE_NUMBER);
    boolean keepAlive = header.type() == DataSetMessageType.KEEP_ALIVE;
    // A keep-alive shows the next number without taking it.
    int taken = keepAlive ? (header.sequenceNumber() - 1) & 0xffff : header.sequenceNumber();
    step = numbered ? steps.counter().observe(taken, carrier.time()) : Step.FIRST;
    Continuity continuity =
        lossless ? Continuity.UNBROKEN : broken ? Continuity.BROKEN : Continuity.UNKNOWN;
    if (numbered && step != Step.FIRST) {
      continuity = step == Step.NEXT || step == Step.SAME ? Continuity.UNBROKEN : Continuity.BROKEN;
      continuity = keepAlive && step != Step.SAME ? Continuity.BROKEN : continuity;
    }
    ObservedDataSet seen = new ObservedDataSet(carrier, index, message, writer, continuity);
    if (displaced) {
      displaced = false;
      findings.fail(
          ID_WRITER_VALID,
          () -> seen.at("", "one group for each DataSetWriterId", "the same id in two groups"));
    }
    boolean repeated = numbered && !keepAlive && step == Step.SAME && repeats(message);
    if (numbered && !repeated) {
      judgeNumber(seen, keepAlive, lossless, findings);
    } else if (!meaningful) {
      finishSteps(findings);
    }
    if (!step.isOutOfOrder() && !repeated) {
      checkFlags(seen, findings);
      for (int i = 0; i < rules.size(); i++) {
        rules.get(i).check(seen, findings);
      }
      last = keepAlive ? last : message;
    }
    return seen;
  }

  /** With no new data, a publisher may send its last message again. */
  private boolean repeats(DataSetMessage message) {
    return last != null
        && last.body().equals(message.body())
        && Objects.equals(last.statusBlock(), message.statusBlock());
  }

  private void judgeNumber(
      ObservedDataSet seen, boolean keepAlive, boolean lossless, Findings findings) {
    int number = seen.header().sequenceNumber();
    SequenceSteps.Marker marker =
        (expected, observed) -> seen.at("SequenceNumber", expected, observed);
    if (lostAtStart >= 0) {
      SequenceSteps.judgeStart(number, lostAtStart, marker, findings);
      lostAtStart = -1;
    }
    boolean offByOne =
        keepAlive
            ? step == Step.NEXT || steps.counter().previous() == number
            : step == Step.GAP && steps.counter().distanceTo(number) == 2;
    if (step != Step.FIRST && step != Step.RESTART && (keepAlive || afterKeepAlive)) {
      if (step == (keepAlive ? Step.SAME : Step.NEXT)) {
        keepAlivesConfirmed++;
        findings.pass(SEQ_KEEPALIVE_NEXT);
      } else if (keepAlive || offByOne) {
        contradict(marker, number, lossless, offByOne, findings);
        afterKeepAlive = keepAlive;
        return;
      }
    }
    afterKeepAlive = keepAlive;
    if (!keepAlive || step == Step.FIRST) {
      steps.judge(step, number, seen.time(), lossless, marker, findings);
    }
  }

  private void contradict(
      SequenceSteps.Marker marker,
      int number,
      boolean lossless,
      boolean offByOne,
      Findings findings) {
    Supplier<Evidence> evidence =
        () ->
            marker.mark(
                steps.counter().expected()
                    + ", as a keep-alive shows the next number and takes none",
                number);
    if (offByOne && keepAlivesContradicted++ == 0) {
      contradiction = evidence.get();
    }
    findings.failIf(lossless, SEQ_KEEPALIVE_NEXT, evidence);
  }

  private void checkFlags(ObservedDataSet seen, Findings findings) {
    DataSetMessageHeader header = seen.header();
    if (!header.valid()
        || header.typeCode() > DataSetMessageType.EVENT.code()
        || seen.isHeartbeat()) {
      return;
    }
    int masked =
        header.flags() & (DataSetMessageHeader.MEMBERS | DataSetMessageHeader.FIELD_ENCODING);
    if (flags.flap(masked, seen.carrier().header().group().groupVersion(), findings)) {
      findings.fail(
          DSM_FLAGS_STABLE,
          () ->
              seen.at(
                  "DataSetFlags1",
                  "one header throughout",
                  "a change back from "
                      + describe((int) flags.former())
                      + " to "
                      + describe(masked)));
    }
  }

  private static String describe(int flags) {
    return "("
        + DataSetMessageHeader.of(flags).encoding()
        + "; "
        + DataSetMessageContent.names(flags)
        + ")";
  }

  private void finishSteps(Findings findings) {
    boolean cyclic = group != null && writer != null && !writer.isAcyclic();
    steps.finish(
        group != null && cyclic ? requireNonNullElse(group.publishingInterval(), 0L) : 0,
        false,
        findings);
    steps = new SequenceSteps(SEQ_DSM_STEP);
  }

  void finish(Ending ending, Findings findings) {
    finishSteps(findings);
    Evidence example = contradiction;
    if (example != null
        && keepAlivesContradicted >= ENOUGH
        && 2 * keepAlivesContradicted >= keepAlivesConfirmed) {
      findings.fail(
          SEQ_KEEPALIVE_NEXT,
          () ->
              example.advising(
                  "It happens " + keepAlivesContradicted + " times, which loss does not explain"));
    }
    rules.forEach(rule -> rule.finish(ending, findings));
  }
}
