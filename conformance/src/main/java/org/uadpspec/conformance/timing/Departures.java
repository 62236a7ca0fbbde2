package org.uadpspec.conformance.timing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.TIMING_GATE;
import static org.uadpspec.spec.catalogue.Requirement.TIMING_OFFSET;
import static org.uadpspec.spec.catalogue.Requirement.TIMING_PRIORITY;

import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.TimingLimits;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.wire.framing.Datagram;

/** When in the cycle, and with which priority, the frames of one WriterGroup leave. */
final class Departures {
  private static final int ENOUGH = 8;

  private final @Nullable WriterGroup group;
  private final Profile profile;
  private final TimingLimits.@Nullable Gate gate;
  private final Histogram phases = new Histogram(3);
  private final Histogram offsetErrors = new Histogram(3);
  private final Histogram overruns = new Histogram(3);
  private long worstOffsetFrame;
  private long worstOverrunFrame;
  private long rightPriority;
  private long wrongPriority;
  private @Nullable Datagram firstWrong;
  private int largestFrame;

  Departures(@Nullable WriterGroup group, Profile profile) {
    this.group = group;
    this.profile = profile;
    this.gate = profile.timing().limits().gate();
  }

  void add(Message message) {
    Datagram datagram = message.datagram();
    largestFrame = Math.max(largestFrame, FrameSizes.of(datagram));
    Long interval = group == null ? null : group.publishingInterval();
    if (group != null && interval != null && profile.timing().sharedClock()) {
      offset(group, interval, message);
    }
    if (gate != null) {
      Long cycle = gate.cycle() == null ? interval : gate.cycle();
      if (cycle != null && profile.timing().sharedClock()) {
        long sinceOpening = Math.floorMod(datagram.time() - gate.open(), cycle);
        long overrun = Math.max(0, Math.min(sinceOpening - gate.length(), cycle - sinceOpening));
        worstOverrunFrame = overrun > overruns.getMaxValue() ? datagram.frame() : worstOverrunFrame;
        overruns.recordValue(overrun);
      }
      // A UDP socket never shows a tag, and a network card may strip it.
      if (gate.priority() != null && datagram.vlan() != null) {
        if (datagram.vlan().priority() == gate.priority()) {
          rightPriority++;
        } else if (wrongPriority++ == 0) {
          firstWrong = datagram;
        }
      }
    }
  }

  private void offset(WriterGroup configured, long interval, Message message) {
    long phase = Math.floorMod(message.datagram().time(), interval);
    phases.recordValue(phase);
    GroupHeader header = message.header().group();
    int offsets = configured.publishingOffset().size();
    if (offsets == 1 || (offsets > 1 && header.has(GroupHeader.NETWORK_MESSAGE_NUMBER))) {
      int number = Math.max(1, header.networkMessageNumber());
      long error = Math.abs(configured.offsetError(number, phase, interval));
      if (error > offsetErrors.getMaxValue()) {
        worstOffsetFrame = message.datagram().frame();
      }
      offsetErrors.recordValue(error);
    }
  }

  int largestFrame() {
    return largestFrame;
  }

  void judge(String name, Limits limits, Findings findings) {
    if (phases.getTotalCount() > 0) {
      findings.exhibit(
          Exhibit.Histogram.of("Offset in the cycle: " + name, Exhibit.Unit.NANOSECONDS, phases));
    }
    long interval = group == null ? 0 : requireNonNullElse(group.publishingInterval(), 0L);
    long slack = profile.timing().slack(interval);
    if (offsetErrors.getTotalCount() < ENOUGH || 3 * slack > interval) {
      findings.skip(
          TIMING_OFFSET,
          "needs publishingOffset, timing.sharedClock, and timing.jitter below a third of the interval");
    } else {
      limits.spread(
          TIMING_OFFSET, name, "messages miss their offset", offsetErrors, slack, worstOffsetFrame);
    }
    judgeGate(name, limits, findings);
    Datagram wrong = firstWrong;
    if (gate != null && wrong != null) {
      findings.fail(
          TIMING_PRIORITY,
          () ->
              Evidence.of(
                  wrong.frame(),
                  name,
                  "priority " + gate.priority(),
                  "priority "
                      + requireNonNull(wrong.vlan()).priority()
                      + ", in "
                      + wrongPriority
                      + " frames"));
    } else if (rightPriority > 0) {
      findings.pass(TIMING_PRIORITY);
    } else {
      findings.skip(
          TIMING_PRIORITY, "needs timing.gate.priority, and frames whose VLAN tag can be seen");
    }
  }

  private void judgeGate(String name, Limits limits, Findings findings) {
    if (gate == null || overruns.getTotalCount() < ENOUGH) {
      findings.skip(TIMING_GATE, "needs timing.gate with a cycle, and timing.sharedClock");
    } else if (limits.noise().floor() > gate.length()) {
      findings.inconclusive(
          TIMING_GATE,
          () ->
              Evidence.of(
                  0,
                  name,
                  "timestamps finer than the gate's " + Durations.format(gate.length()),
                  "a noise floor of " + Durations.format(limits.noise().floor())));
    } else {
      limits.ceiling(TIMING_GATE, name, "frames miss the gate", overruns, 0, worstOverrunFrame);
    }
  }
}
