package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.TIME_INTERVAL;
import static org.uadpspec.spec.catalogue.Requirement.TIME_ONE_PER_CYCLE;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Timing;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.NetworkMessageHeader;

/**
 * A group publishes at its interval. The rate and the bulk of the gaps decide, so that a stall and
 * the burst that makes up for it fail nobody. One writer of the group marks the cycles.
 */
@Checks(
    value = {TIME_INTERVAL, TIME_ONE_PER_CYCLE},
    needs = "publishingInterval")
final class Interval implements Rule<ObservedMessage> {
  private static final int ENOUGH = 5;

  /** Of the many short stretches between a run's restarts, chance alone would spoil one. */
  private static final int ENOUGH_BETWEEN_RESTARTS = 200;

  private static final int UNLISTED = -1;

  private final WriterGroup group;
  private final long interval;
  private final Timing timing;
  private final Blur blur;
  private final Gaps gaps;
  private @Nullable Integer lead;
  private @Nullable Place place;
  private long lastTime;
  private long lastBreaks;
  private int lastNumber = -1;
  private boolean interrupted;
  private boolean lossesShow = true;

  Interval(WriterGroup group, long interval, Timing timing) {
    this.group = group;
    this.interval = interval;
    this.timing = timing;
    this.blur = new Blur(interval, timing);
    this.gaps = new Gaps(interval, timing, blur);
  }

  @Override
  public boolean judgesReassembled() {
    return true;
  }

  @Override
  public void check(ObservedMessage seen, Findings findings) {
    if (!seen.hasTime()) {
      interrupted = true;
      return;
    }
    if (seen.header().has(NetworkMessageHeader.CHUNK)) {
      return;
    }
    List<Integer> ids = seen.writerIds();
    if (lead == null) {
      lead = chooseLead(ids);
    }
    int position = lead == null ? -1 : ids.indexOf(lead);
    boolean unlistedFirst =
        Objects.equals(lead, UNLISTED) && seen.header().group().networkMessageNumber() <= 1;
    if (position < 0 && !unlistedFirst) {
      return;
    }
    List<DataSetMessage> messages = seen.dataSetMessages();
    DataSetMessageHeader header =
        position >= 0 && position < messages.size() ? messages.get(position).header() : null;
    if (header != null
        && header.valid()
        && header.typeCode() > DataSetMessageType.DELTA_FRAME.code()) {
      return;
    }
    if (header != null && ids.lastIndexOf(lead) != position) {
      findings.fail(
          TIME_ONE_PER_CYCLE,
          () ->
              seen.at(
                  "PayloadHeader.DataSetWriterIds", "one message of writer " + lead, "several"));
    }
    boolean numbered =
        header != null && header.valid() && header.has(DataSetMessageHeader.SEQUENCE_NUMBER);
    cycle(seen, header != null && numbered ? header.sequenceNumber() : -1);
  }

  /** A writer that sends in every cycle if there is one, else any cyclic one that shows up. */
  private @Nullable Integer chooseLead(List<Integer> ids) {
    if (ids.isEmpty()) {
      return group.writers().stream().anyMatch(DataSetWriter::isAcyclic) ? null : UNLISTED;
    }
    boolean anySteady = group.writers().stream().anyMatch(Interval::isSteady);
    for (int id : ids) {
      DataSetWriter writer = group.writer(id);
      if (writer == null
          ? group.writers().isEmpty()
          : anySteady ? isSteady(writer) : !writer.isAcyclic()) {
        return id;
      }
    }
    return null;
  }

  private static boolean isSteady(@Nullable DataSetWriter writer) {
    return writer != null && Objects.equals(writer.keyFrameCount(), 1);
  }

  private void cycle(ObservedMessage seen, int number) {
    boolean byNumber = number >= 0 && lastNumber >= 0 && number != lastNumber;
    int distance = (short) (number - lastNumber);
    if (byNumber && distance < 0 && seen.mayBeCopy()) {
      return;
    }
    long gap = seen.time() - lastTime;
    if (place == null) {
      place = seen.place();
    } else if (gap >= 0) {
      lossesShow &= byNumber || seen.isCounted();
      blur.add(gap, seen);
      if (!interrupted && (byNumber ? distance == 1 : seen.breaks() == lastBreaks)) {
        gaps.add(gap, seen.datagram().frame());
      } else {
        gaps.skip(gap);
      }
    }
    interrupted = false;
    lastTime = seen.time();
    lastBreaks = seen.breaks();
    lastNumber = number;
  }

  @Override
  public void finish(Ending ending, Findings findings) {
    Place first = place;
    int enough = ending.restarted() ? ENOUGH_BETWEEN_RESTARTS : ENOUGH;
    if (first == null || gaps.count() < enough) {
      String reason = "fewer than " + enough + " consecutive cycles were seen";
      findings.skip(TIME_INTERVAL, reason);
      findings.skip(TIME_ONE_PER_CYCLE, reason);
      return;
    }
    Place where =
        new Place(
            gaps.firstOddFrame() == 0 ? first.frame() : gaps.firstOddFrame(), first.subject());
    String every = "a message every " + Durations.format(interval);
    Supplier<Evidence> rate =
        () ->
            where
                .evidence(
                    every + ", within " + Timing.formatShare(timing.tolerance()), gaps.describe())
                .advising("--tolerance, or timing.tolerance in the profile, sets the limit");
    judge(TIME_ONE_PER_CYCLE, !gaps.isFasterThan(1.5), true, rate, findings);
    judge(TIME_INTERVAL, gaps.holdsRate(), gaps.surelyMissesRate(), rate, findings);
    judge(
        TIME_INTERVAL,
        gaps.holdsBulk(),
        gaps.surelyMissesBulk(),
        () ->
            where
                .evidence(
                    every
                        + ", three in four gaps within "
                        + Durations.format(timing.slack(interval)),
                    gaps.describeBulk())
                .advising("--jitter and --tolerance, or timing in the profile, set the limit"),
        findings);
    checkSilentCycles(rate, findings);
  }

  /** {@code sure} tells whether a breach is beyond what the capture's times may have made. */
  private void judge(
      Requirement requirement,
      boolean holds,
      boolean sure,
      Supplier<Evidence> evidence,
      Findings findings) {
    if (holds || (sure && !blur.mayMistakeCopies())) {
      findings.expect(requirement, holds, evidence);
    } else {
      findings.inconclusive(requirement, () -> evidence.get().advising(blur.advice()));
    }
  }

  /** A cycle without news may pass in silence, but that cannot be the rule for key frames alone. */
  private void checkSilentCycles(Supplier<Evidence> rate, Findings findings) {
    DataSetWriter writer = lead == null ? null : group.writer(lead);
    double used = gaps.shareOfCyclesUsed();
    boolean steady =
        isSteady(writer) || (writer == null && group.layout() == HeaderLayout.PERIODIC_FIXED);
    if (steady && used < (lossesShow ? 0.9 : 0.6)) {
      if (used < 0.6 && (lossesShow || gaps.hardlyEverOneCycle())) {
        boolean sure = gaps.surelyUsesLessThan(lossesShow || blur.width() < interval ? 0.6 : 0.3);
        judge(TIME_INTERVAL, false, sure, rate, findings);
      } else {
        findings.warn(TIME_INTERVAL, rate);
      }
    } else if ((writer == null || writer.keyFrameCount() == null)
        && gaps.hardlyEverOneCycle()
        && used < 0.6) {
      findings.warn(
          TIME_INTERVAL,
          () -> rate.get().advising("With keyFrameCount: 1 in the profile this is a failure"));
    }
  }
}
