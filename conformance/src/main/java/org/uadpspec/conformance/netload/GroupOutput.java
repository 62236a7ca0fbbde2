package org.uadpspec.conformance.netload;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_CYCLE;

import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.timing.CycleMarks;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.WriterGroup;

/** The messages of one of the device's writer groups: whether they come, and begin anew. */
final class GroupOutput {
  /** No cycle takes more sequence numbers than this. */
  private static final int NUMBERS_IN_A_CYCLE = 16;

  private final Vital vital;
  private final CycleMarks marks;
  private final long interval;
  private final boolean cycleKnown;
  private long lastTime;
  private int lastNumber = CycleMarks.UNNUMBERED;

  private GroupOutput(
      @Nullable WriterGroup group, long cycle, boolean cycleKnown, @Nullable Long watchdog) {
    String name =
        group == null || group.writerGroupId() == null
            ? "the output"
            : "the output of writer group " + group.writerGroupId();
    this.vital = new Vital(name, LOAD_CYCLE, cycle, watchdog, 0);
    this.marks = new CycleMarks(group);
    this.interval = group == null ? 0 : requireNonNullElse(group.publishingInterval(), 0L);
    this.cycleKnown = cycleKnown;
  }

  /** Null for a group that need not send anything. {@code group} is null if none is described. */
  static @Nullable GroupOutput of(@Nullable WriterGroup group, @Nullable Long watchdog) {
    if (group == null || group.publishingInterval() == null || group.writers().isEmpty()) {
      return new GroupOutput(
          group,
          group == null ? 0 : requireNonNullElse(group.publishingInterval(), 0L),
          false,
          watchdog);
    }
    long interval = group.publishingInterval();
    boolean fixed = group.layout() == HeaderLayout.PERIODIC_FIXED;
    if (!fixed && group.writers().stream().allMatch(writer -> writer.keyFrameCount() == null)) {
      return new GroupOutput(group, interval, false, watchdog);
    }
    long longestSilence =
        LongStream.concat(
                group.writers().stream()
                    .mapToLong(
                        writer ->
                            fixed
                                ? interval
                                : interval * requireNonNullElse(writer.keyFrameCount(), 0)),
                LongStream.of(requireNonNullElse(group.keepAliveTime(), 0L)))
            .filter(time -> time > 0)
            .min()
            .orElse(0);
    return longestSilence == 0
        ? null
        : new GroupOutput(
            group,
            Math.max(interval, longestSilence),
            true,
            longestSilence > interval ? null : watchdog);
  }

  Vital vital() {
    return vital;
  }

  /** Takes what the profile leaves open from the baseline. */
  void learn() {
    if (!cycleKnown && !(interval > 0 && marks.isSteady() && vital.worst() <= vital.limit())) {
      vital.learnCycle();
    }
  }

  /** Takes a data message. Null unless its sequence number shows that the device has restarted. */
  @Nullable String accept(Message message) {
    long time = message.datagram().time();
    vital.beat(time, message.datagram().frame());
    if (!marks.marks(message) || marks.number() == CycleMarks.UNNUMBERED) {
      return null;
    }
    int before = lastNumber;
    int number = marks.number();
    long cycles = (time - lastTime) / Math.max(1, interval > 0 ? interval : vital.cycle()) + 2;
    lastNumber = number;
    lastTime = time;
    // A step that neither lost messages nor a swap of two can explain, to a number near the start.
    boolean anew =
        before != CycleMarks.UNNUMBERED
            && ((number - before) & 0xffff) > NUMBERS_IN_A_CYCLE * cycles
            && ((before - number) & 0xffff) > 3
            && number <= NUMBERS_IN_A_CYCLE * cycles;
    return anew ? "its sequence numbers began anew, with " + number + " after " + before : null;
  }

  boolean isNumbered() {
    return marks.number() != CycleMarks.UNNUMBERED;
  }

  void deviceRestarted() {
    lastNumber = CycleMarks.UNNUMBERED;
  }
}
